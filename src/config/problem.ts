interface Value {
  value: string;
}
interface Key {
  key: string;
}
interface Name {
  name: string;
}
interface Limit {
  limit: number;
}
interface Suggestion {
  suggestion?: string | undefined;
}
/** How a value was read and how else it could be, each written so that it leaves no doubt. */
interface Readings extends Value {
  read: string;
  other: string;
}
interface Emoji extends Value {
  meaning: string;
  allowed: string;
}

/** Each thing that can be wrong with a config, and what its message needs. */
interface Details {
  'too-large': Limit;
  'file-encoding': object;
  'file-format': { format: string };
  'file-binary': object;
  'too-deep': Limit;
  'too-many-events': Limit;
  'too-many-dates': Limit;
  'too-many-reminders': Limit;
  'too-long': Key & Value & Limit;
  'no-events': object;
  'no-tag': object;
  'ignored-line': Value;
  'ignored-remark': Value;
  'as-description': Value;
  'when-above': object;
  'when-above-default': object;
  'json-missing': Value & { expected: string };
  'json-syntax': Value;
  'unknown-key': Value & Suggestion;
  'ignored-key': Value & Suggestion;
  'repeated-key': Key;
  'empty-value': Key;
  'missing-name': object;
  'missing-key': Key & Name & { example: string };
  conflict: Key & { other: string };
  'bad-value': Key & Value & Suggestion & { example: string };
  'bad-choice': Key & Value & Suggestion & { choices: string };
  'bad-number': Key & Value & { min: number; max: number };
  'bad-amount': Key & Value;
  'price-doubt': Key & Value;
  'bad-timezone': Value & Suggestion;
  'ambiguous-timezone': Value & { choices: string };
  'no-timezone': object;
  'zone-doubt': Readings;
  'bad-duration': Key & Value;
  'duration-range': Key & Value & { min: string; max: string };
  'bad-date': Value;
  'no-such-date': Value;
  'ambiguous-date': Value & { dayFirst: string; monthFirst: string };
  'wrong-weekday': Value;
  'missing-year': Value;
  'bad-time': Value;
  'missing-time': Value;
  'time-range': Value;
  'value-doubt': Readings;
  'time-or-date': Value & { read: string };
  'midnight-doubt': Value;
  'nth-doubt': Value & { nth: number };
  'parity-doubt': Value;
  'relative-date': Value & { read: string };
  'reminders-doubt': Value;
  'minutes-doubt': Value;
  'after-start': Key & Name;
  'day-before': Key & Name;
  'lasts-twice': Name;
  'bounds-differ': Value;
  'bad-when': Value & Suggestion;
  'needs-from': Value;
  backwards: Value;
  'minimum-over-capacity': { minimum: number; capacity: number };
  'decide-needs-minimum': Name;
  'desks-need-queue': Name;
  'idle-without': Key & Name & { example: string };
  'needs-slots': Key;
  'slots-hours': Name;
  'slot-length': Name;
  'break-outside': Value;
  'too-many-roles': Limit;
  'role-twice': Name;
  'role-no-emoji': Name;
  'role-emoji-taken': Name & Value & { other: string };
  'role-emoji-off': Name & Value & { allowed: string };
  'role-number-doubt': Value & { other: string };
  'roles-no-turns': object;
  'before-opens': Key & Name;
  'skip-replaced': Name;
  'not-a-reaction': Emoji;
  'reaction-off': Emoji;
  'reactions-off': object;
  'reaction-shared': Value & { meaning: string; other: string };
  'reactions-limit': Limit & { count: number };
  'formula-syntax': Value;
  'formula-name': Value & Suggestion & { word: string; choices: string };
  'formula-logic': Value;
  'formula-value': Value & { t: number };
  'series-ended': Name & Value & { t: number };
  'step-range': Name & Value & { t: number };
  'offset-range': Name & Value & { t: number };
  'too-many-steps': Name & Limit;
  'too-much-work': Name & Limit;
  'too-many-skips': Name;
  'no-future': Name;
  'not-once': Value;
  'past-date': Value;
  'one-event': object;
}

export type ProblemCode = keyof Details;
export type Cause = { [Code in ProblemCode]: { code: Code } & Details[Code] }[ProblemCode];
export type Problem = Cause & { line: number };

class Refusal extends Error {
  constructor(readonly reason: Cause) {
    super(reason.code);
  }
}

/** Gives up on a value. The readers of values do not know their line: `attempt` adds it. */
export function refuse(cause: Cause): never {
  throw new Refusal(cause);
}

/** Runs a reader. If it refuses, the problem is noted and there is no result. */
export function attempt<T>(line: number, problems: Problem[], read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    problems.push({ ...error.reason, line });
    return undefined;
  }
}

/** More than this means that the text is no config at all. */
const MOST_PROBLEMS = 100;

/** By line, and each once: a mistake in a default is met again in every event. */
export function inOrder(problems: Problem[]): Problem[] {
  const distinct = new Map(problems.map((problem) => [JSON.stringify(problem), problem]));
  return [...distinct.values()].sort((a, b) => a.line - b.line).slice(0, MOST_PROBLEMS);
}

/** What reading a config has found so far. */
export interface Findings {
  errors: Problem[];
  warnings: Problem[];
}

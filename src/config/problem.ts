import { problems } from '../languages/en/problems.js';

type FieldsIn<Text> = Text extends `${string}{${infer Field}}${infer Rest}`
  ? Field | FieldsIn<Rest>
  : never;

/** A problem's fields follow from its English text. Any problem can also have these. */
interface Optional {
  key?: string | undefined;
  value?: string | undefined;
  suggestion?: string | undefined;
  /** A key that the event lacks, for which the draft adds a line. */
  needs?: string | undefined;
  /** How many days before the start the draft has sign-up open. */
  days?: number;
}

type ProblemCode = Exclude<keyof typeof problems, 'did-you-mean'>;
export type Cause = Optional &
  {
    [Code in ProblemCode]: { code: Code } & Record<
      FieldsIn<(typeof problems)[Code]>,
      string | number
    >;
  }[ProblemCode];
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

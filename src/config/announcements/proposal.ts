import type { Language } from '../../languages/index.js';
import { KEYS, type Key } from '../keys/index.js';
import { attempt, type Problem } from '../problem.js';
import type { Reading } from '../values/reading.js';
import { toWall } from '../wall-clock.js';

/** Stands in a value for what only the writer can know. */
export const FILL_IN = '…';

/** One line of a draft. Unless it has something to fill in, its value reads with no doubt. */
export interface Proposal {
  key: Key;
  value: string;
}

export interface Guessing {
  language: Language;
  timezone: string;
  now: number;
  /** The text of the event's `from`, if it has one. */
  from?: string | undefined;
  /** The text of the event's `when`. */
  when?: string | undefined;
}

function readingOf(key: string, { language, timezone, now }: Guessing) {
  return { key, timezone, now: () => toWall(now, timezone), dayFirst: language !== 'en' };
}

/** The likeliest reading, if there is any. `doubts` is given what the strict reader would ask. */
export function guess<T>(
  key: string,
  guessing: Guessing,
  read: (reading: Reading) => T,
  doubts: string[] = [],
): T | undefined {
  const doubt: Reading['doubt'] = ({ code }) => void doubts.push(code);
  return attempt(0, [], () => read({ ...readingOf(key, guessing), guess: true, doubt }));
}

/** Whether the strict reader takes a line as it stands. */
export function isClear({ key, value }: Proposal, guessing: Guessing, word?: string): boolean {
  const problems: Problem[] = [];
  const doubt: Reading['doubt'] = (cause) => void problems.push({ ...cause, line: 0 });
  const entry = {
    key,
    word,
    line: 0,
    text: value,
    reading: { ...readingOf(key, guessing), doubt },
  };
  attempt(0, problems, () => KEYS[key].read([entry], problems));
  return problems.length === 0;
}

/** Proposes lines for one value. `word` is the spelling of its key. */
export type Mend = (
  value: string,
  guessing: Guessing,
  key: Key,
  word: string | undefined,
) => (Proposal | undefined)[] | undefined;

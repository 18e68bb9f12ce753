import type { Cause } from '../problem.js';

/** One value as it was written. Only JSON has values with fields. */
export interface Entry {
  key: string;
  line: number;
  text: string;
  fields?: Entry[];
  /** In the plain form: the spelling of its key as the tables have it. */
  word?: string | undefined;
  /** It was not written under this key: a remark or a zone in `when`, or a line with no known key. */
  extra?: boolean;
}

/** What a reader of a value knows besides its text. */
export interface Reading {
  key: string;
  /** The wall-clock time at which the line was first seen. Without it, a date needs its year. */
  now?: (() => number) | undefined;
  /** Whether the config is in a language that puts the day before the month. */
  dayFirst?: boolean | undefined;
  /** The zone of the event. Its country says what `$` is, and how people write times. */
  timezone?: string | undefined;
  /** The value is read for a draft, so each doubt is settled in the likeliest way. */
  guess?: boolean;
  /** The value is only being tried, so a refusal needs no suggestion. */
  quiet?: boolean;
  /** Tells the writer of a reading that could be wrong. */
  doubt: (cause: Cause) => void;
}

export type Reader<T> = (value: string, key: string, reading: Reading) => T;

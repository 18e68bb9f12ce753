type Seven = [string, string, string, string, string, string, string];

/**
 * All that one language adds to the reader. Case, accents and apostrophes mean nothing in it.
 * Unless a field says otherwise, it holds patterns for whole words, with spaces between them.
 */
export interface Vocabulary {
  /** From Monday. */
  weekdays: Seven;
  /** The letters of a timetable, which run together as in `MWF`. Each is one pattern. */
  initials?: Seven;
  /** From January. */
  months: string[];
  /** From first to fourth. */
  ordinals: string[];
  /** From one to twelve. */
  numbers: string[];
  /** From today. */
  nearDays: string[];
  words: Record<Word, string>;
  /** Set phrases, one pattern each, under the English words that they stand for. Read in order. */
  phrases: Record<string, string>;
  /** Places that the table of zones lacks in this language, with `|` between their patterns. */
  places: Record<string, string>;
}

/** Keys that give a part of `when`. `start` is a time or a first date, as its value shows. */
export type KeyPart = 'day' | 'time' | 'every' | 'start';

export type Word =
  | ('day' | 'week' | 'month' | 'year' | 'hour' | 'minute' | 'second')
  /** Short forms that only a duration has. */
  | ('shortDay' | 'shortWeek')
  | ('every' | 'other' | 'last' | 'next' | 'this' | 'even' | 'odd' | 'except')
  /** `plural` is a weekday that repeats by itself, as "Tuesdays" does. */
  | ('workdays' | 'weekend' | 'plural' | 'ordinalEnding')
  | ('noon' | 'midnight' | 'morning' | 'afternoon' | 'evening' | 'night' | 'oclock')
  | ('at' | 'from' | 'to' | 'between' | 'and' | 'filler')
  | ('before' | 'after' | 'start')
  /** `counted` can stand beside a number of people, and `amount` in the key for one. */
  | ('yes' | 'no' | 'none' | 'counted' | 'atLeast' | 'amount' | 'not')
  | ('queue' | 'attendance' | 'slots' | 'first-come' | 'random' | 'fair')
  /** What can stand around the numbers in `3 of the last 5 games`. */
  | 'ofLast'
  /** `zone` can stand beside the name of a zone. */
  | ('tag' | 'zone' | 'continent')
  /** The names of this language, in all six. */
  | 'language';

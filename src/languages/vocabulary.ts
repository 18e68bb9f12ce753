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
  /** By a currency's code, or by the English name that several share, such as `dollar`. */
  currencies: Record<string, string>;
  /** Letters, and after a colon what they count as, to find a name that is spelt in Latin letters. Read in order. */
  latin?: string;
  /** Whether its writers mean the morning by `7:30`. */
  has24HourClock: boolean;
  /** Whether its writers count odd and even weeks from the start of a term. */
  countsTermWeeks?: true;
  cues: Cues;
  writing: Writing;
}

/** What shows the subject of a sentence. Each is one pattern, and can match several words. */
export type Cues = Record<
  /** Who pays an amount, and for what. `perVisit` is a lesson or a game, and `perPeriod` a month. */
  | ('each' | 'inAll' | 'perVisit' | 'perPeriod' | 'free' | 'price')
  /** `condition` limits the dates in a way that no calendar knows: "in summer", "if it is dry". */
  | ('holidays' | 'termTime' | 'condition' | 'cancelled' | 'firstDate' | 'lastDate')
  /** `placeLead` stands before the name of a place, and `venue` is a part of one. */
  | ('placeLead' | 'venue')
  /** `groups` are counted in place of people: teams, pairs. */
  | ('people' | 'groups' | 'staff' | 'most' | 'least')
  | ('signUp' | 'opens' | 'closes' | 'remind')
  /** `turns` shows a queue. Those who `missed` theirs can be `carried` to the next date. */
  | ('turns' | 'missed' | 'carried')
  /** `pay` tells how or whom, and `but` means "except" only after "everyone". */
  | ('pay' | 'but')
  | ('greeting' | 'activity' | 'takesPlace'),
  string
>;

/** How a draft writes a value. The reader must take each of these without a doubt. */
export interface Writing {
  weekly: (weekdays: string) => string;
  every: (count: number, period: 'day' | 'week' | 'month' | 'year') => string;
  /** The two weeks of a cycle, and the even and the odd weeks of the calendar. */
  cycle: [string, string];
  parity: [string, string];
  /** `nth` is from 1 to 4, or -1 for the last. Monday is weekday 0. */
  nth: (nth: number, name: string, weekday: number) => string;
  dateOfMonth: (date: number) => string;
  before: (span: string) => string;
  after: (span: string) => string;
  /** Between the start and the end of what lasts for days. */
  until: string;
  sameDay: string;
  each: string;
  inAll: string;
  attendance: string;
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
  /** `milestone` is a moment other than the start and the end, and `within` says nothing new. */
  | ('before' | 'after' | 'start' | 'end' | 'kickOff' | 'milestone' | 'within' | 'fraction')
  /** The weeks of a two-week cycle by their own names, and "week" in the singular. */
  | ('firstWeek' | 'secondWeek' | 'oneWeek')
  /** `counted` can stand beside a number of people, and `amount` in the key for one. */
  | ('yes' | 'no' | 'none' | 'counted' | 'atLeast' | 'amount' | 'not' | 'per')
  | ('queue' | 'attendance' | 'slots' | 'first-come' | 'random' | 'fair')
  /** The spellings of `cost` that usually name what one person pays. */
  | 'price'
  /** What can stand around the numbers in `3 of the last 5 games`. */
  | 'ofLast'
  /** `zone` says that the name beside it is a zone's. `beforeTown` can stand there too, and says nothing. */
  | ('tag' | 'zone' | 'beforeTown' | 'continent')
  /** The names of this language, in all six. */
  | 'language';

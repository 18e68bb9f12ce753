export type { Problem } from './problem.js';

export const LANGUAGES = ['en', 'uk', 'ru', 'de', 'es', 'it'] as const;
export type Language = (typeof LANGUAGES)[number];

export const MEANINGS = ['join', 'skip', 'done', 'guest', 'maybe', 'no'] as const;
export type Meaning = (typeof MEANINGS)[number];

/** Calendar days keep the wall-clock time; `ms` is elapsed time. */
export interface Span {
  days: number;
  ms: number;
}

/**
 * How long before a start something happens, or after it if the span is negative. With a `time`, it
 * is that time on the clock, `days` before the day of the start or on the last such `weekday`.
 */
export interface Lead extends Span {
  time?: number | undefined;
  weekday?: number | undefined;
}

/** Who gets a place before others do: these usernames, and whoever came `times` of the last `of`. */
export interface Regulars {
  usernames: string[];
  came?: { times: number; of: number } | undefined;
}

/** `digits` is how many decimals the currency's smallest unit has. */
export interface Currency {
  code: string;
  digits: number;
}

/** `amount` is in the currency's smallest unit: for `each` place, or else for all together. */
export interface Cost {
  amount: number;
  currency: Currency;
  each: boolean;
}

/** A part of a list with its own reaction, such as a position, a shift or a court. */
export interface Role {
  name: string;
  emoji: string;
  places?: number | undefined;
}

/** Counted from a day's midnight. The end can lie in the next day. */
export interface Break {
  time: number;
  end: number;
}

/** How a group reads dates and words. `timezone` is a name that Luxon takes. */
export interface Locale {
  language: Language;
  timezone: string;
}

/**
 * All of an event but its dates. Each occurrence stores a copy as JSON, so this shape is part of
 * the database format.
 */
export interface EventSettings extends Locale {
  name: string;
  description?: string | undefined;
  where?: string | undefined;
  heading?: string | undefined;
  kind: 'queue' | 'attendance' | 'slots';
  capacity?: number | undefined;
  minimum?: number | undefined;
  guests: number;
  order: 'first-come' | 'random' | 'fair';
  regulars?: Regulars | undefined;
  regularsUntil?: Lead | undefined;
  /** How long someone has to take a freed place. */
  confirm?: number | undefined;
  late?: Lead | undefined;
  slot?: number | undefined;
  /** How many people can book one time. */
  perSlot?: number | undefined;
  breaks?: Break[] | undefined;
  /** Only an attendance list has them. */
  roles?: Role[] | undefined;
  /** How many turns run at once. Stating it, even as 1, also has the turns timed. */
  desks?: number | undefined;
  /** When the date is declared on or called off, by whether it has its `minimum`. */
  decide?: Lead | undefined;
  closes?: Lead | undefined;
  lasts?: Span | undefined;
  /** `when` gave the end of the event, so posts show it. */
  showsEnd?: boolean | undefined;
  remind: Lead[];
  /** Every meaning, spelt as Telegram spells reactions. */
  reactions: Record<Meaning, string>;
  cost?: Cost | undefined;
  /** How to pay, in the organizer's words. */
  pay?: string | undefined;
  pin: boolean;
  /** A message of just `+`, `+1` or `-` counts anywhere in the chat, while one list is open. */
  typed?: boolean | undefined;
  /** A forum topic's title, or its id if it was given as a link. */
  topic?: string | number | undefined;
  /** Usernames in lower case, without the `@`. */
  organizers: string[];
  /** Groups as typed: `@name`, id, link or title. */
  alsoIn: string[];
}

export interface Config extends Locale {
  organizers: string[];
  /** Groups that may share a list with this one, as typed. */
  accepts: string[];
  /** The keys above the first event, over the built-in defaults. The name is empty. */
  defaults: EventSettings;
  events: Event[];
}

export interface Event extends Schedule {
  settings: EventSettings;
  /** A short hash of the schedule and the time zone. */
  key: string;
  line: number;
}

/** What decides an event's dates. A day is a local date, counted from 1 January 1970. */
export interface Schedule {
  dates: Calendar | Stepped;
  /** How long before its start an occurrence is posted. */
  offset: StepFormula;
  from: number | undefined;
  until: number | undefined;
  /** In order, and not touching one another. */
  skip: DayRange[];
}

export type DayRange = [first: number, last: number];

/** The dates of `when`. */
export interface Calendar {
  kind: 'calendar';
  rules: Rule[];
}

/**
 * One evenly spaced run of dates. `anchor` is a day, or a month counted from January of year 0.
 * `time` and `end` count from the day's midnight, and can reach into the next day.
 */
export type Rule = { time: number; end?: number | undefined; anchor: number } & (
  | { unit: 'once' }
  | { unit: 'day'; every: number }
  /** The anchor's weekday, in the calendar weeks whose number leaves this remainder by two. */
  | { unit: 'week'; parity: number }
  | { unit: 'month'; every: number; on: DayOfMonth }
);

/** A date that a short month lacks is its last day. Monday is weekday 0; `nth` -1 is the last. */
export type DayOfMonth = { date: number } | { nth: number; weekday: number };

/** The dates of `initial_date` and `periodicity`. */
export interface Stepped {
  kind: 'stepped';
  at: number;
  /** The wall-clock time that was asked for, even if a clock change skips it. */
  wall: number;
  timesOccurred: number;
  periodicity: StepFormula | undefined;
}

export interface Step extends Lead {
  months: number;
}

/** A `periodicity` or an `offset`. It holds functions, so store a config's text and not the config. */
export interface StepFormula {
  /** Nothing if a field has no finite value. */
  at: (t: number) => Step | undefined;
  varies: boolean;
  /** The work of one call, in arithmetic operations. */
  cost: number;
  text: string;
  line: number;
}

/** When each line whose dates depend on today was first read, by a hash of the line. */
export type FirstSeen = Record<string, number>;

export interface ParseContext {
  /** When the text was written. By default, the system's time. */
  now?: number | undefined;
  /** What an earlier reading gave, so that a line keeps the dates that it had then. */
  firstSeen?: FirstSeen | undefined;
  /** The edition of the keys when the text was accepted. By default, the newest. */
  edition?: number | undefined;
  /** Telegram's live set. By default, the standard one. */
  availableReactions?: string[] | undefined;
  /** What this group allows. */
  allowedReactions?: 'all' | string[] | undefined;
  reactionsLimit?: number | undefined;
  /** What the group allowed when the text was accepted, so that its roles keep their emoji. */
  allowedBefore?: string[] | undefined;
}

import { z } from 'zod';
import { LANGUAGES } from '../languages/index.js';

export type { Problem } from './problem.js';

export const MEANINGS = ['join', 'skip', 'done', 'guest', 'maybe', 'no'] as const;
export type Meaning = (typeof MEANINGS)[number];

/** Calendar days keep the wall-clock time; `ms` is elapsed time. */
export const Span = z.object({
  days: z.number(),
  ms: z.number(),
});
export type Span = z.infer<typeof Span>;

/**
 * How long before a start something happens, or after it if the span is negative. With a `time`, it
 * is that time on the clock, `days` before the day of the start or on the last such `weekday`.
 */
export const Lead = Span.extend({
  time: z.number().optional(),
  weekday: z.number().optional(),
});
export type Lead = z.infer<typeof Lead>;

/** Who gets a place before others do: these usernames, and whoever came `times` of the last `of`. */
export const Regulars = z.object({
  usernames: z.array(z.string()),
  came: z.object({ times: z.number(), of: z.number() }).optional(),
});
export type Regulars = z.infer<typeof Regulars>;

/** `digits` is how many decimals the currency's smallest unit has. */
export const Currency = z.object({
  code: z.string(),
  digits: z.number(),
});
export type Currency = z.infer<typeof Currency>;

/** `amount` is in the currency's smallest unit: for `each` place, or else for all together. */
export const Cost = z.object({
  amount: z.number(),
  currency: Currency,
  each: z.boolean(),
});
export type Cost = z.infer<typeof Cost>;

/** A part of a list with its own reaction, such as a position, a shift or a court. */
export const Role = z.object({
  name: z.string(),
  emoji: z.string(),
  places: z.number().optional(),
});
export type Role = z.infer<typeof Role>;

/** Counted from a day's midnight. The end can lie in the next day. */
export const Break = z.object({
  time: z.number(),
  end: z.number(),
});
export type Break = z.infer<typeof Break>;

/** How a group reads dates and words. `timezone` is a name that Luxon takes. */
export const Locale = z.object({
  language: z.enum(LANGUAGES),
  timezone: z.string(),
});
export type Locale = z.infer<typeof Locale>;

/**
 * All of an event but its dates. Each occurrence stores a copy as JSON, so this shape is part of
 * the database format.
 */
export const EventSettings = Locale.extend({
  name: z.string(),
  description: z.string().optional(),
  where: z.string().optional(),
  heading: z.string().optional(),
  kind: z.enum(['queue', 'attendance', 'slots']),
  capacity: z.number().optional(),
  minimum: z.number().optional(),
  guests: z.number(),
  order: z.enum(['first-come', 'random', 'fair']),
  regulars: Regulars.optional(),
  regularsUntil: Lead.optional(),
  /** How long someone has to take a freed place. */
  confirm: z.number().optional(),
  late: Lead.optional(),
  slot: z.number().optional(),
  /** How many people can book one time. */
  perSlot: z.number().optional(),
  breaks: z.array(Break).optional(),
  /** Only an attendance list has them. */
  roles: z.array(Role).optional(),
  /** How many turns run at once. Stating it, even as 1, also has the turns timed. */
  desks: z.number().optional(),
  /** When the date is declared on or called off, by whether it has its `minimum`. */
  decide: Lead.optional(),
  closes: Lead.optional(),
  lasts: Span.optional(),
  /** `when` gave the end of the event, so posts show it. */
  showsEnd: z.boolean().optional(),
  remind: z.array(Lead),
  /** Every meaning, spelt as Telegram spells reactions. */
  reactions: z.record(z.enum(MEANINGS), z.string()),
  cost: Cost.optional(),
  /** How to pay, in the organizer's words. */
  pay: z.string().optional(),
  pin: z.boolean(),
  /** A message of just `+`, `+1` or `-` counts anywhere in the chat, while one list is open. */
  typed: z.boolean().optional(),
  /** A forum topic's title, or its id if it was given as a link. */
  topic: z.union([z.string(), z.number()]).optional(),
  /** Usernames in lower case, without the `@`. */
  organizers: z.array(z.string()),
  /** Groups as typed: `@name`, id, link or title. */
  alsoIn: z.array(z.string()),
});
export type EventSettings = z.infer<typeof EventSettings>;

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
  rules: Recurrence[];
}

/**
 * One evenly spaced run of dates. `anchor` is a day, or a month counted from January of year 0.
 * `time` and `end` count from the day's midnight, and can reach into the next day.
 */
export type Recurrence = { time: number; end?: number | undefined; anchor: number } & (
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
  /** Telegram's live set. By default, the standard one. */
  availableReactions?: string[] | undefined;
  /** What this group allows. */
  allowedReactions?: 'all' | string[] | undefined;
  reactionsLimit?: number | undefined;
  /** What the group allowed when the text was accepted, so that its roles keep their emoji. */
  allowedBefore?: string[] | undefined;
}

import { z } from 'zod';
import type { EventSettings } from './keys/index.js';
import { DayOfMonth, type DayRange, type Locale, type StepFormula } from './value-types.js';

export { EventSettings } from './keys/index.js';
export type { Problem } from './problem.js';
export * from './value-types.js';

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

/** The dates of `when`. */
export interface Calendar {
  kind: 'calendar';
  rules: Recurrence[];
}

/**
 * One evenly spaced run of dates. `anchor` is a day, or a month counted from January of year 0.
 * `time` and `end` count from the day's midnight, and can reach into the next day.
 */
export const Recurrence = z
  .object({ time: z.number(), end: z.number().optional(), anchor: z.number() })
  .and(
    z.discriminatedUnion('unit', [
      z.object({ unit: z.literal('once') }),
      z.object({ unit: z.literal('day'), every: z.number() }),
      /** The anchor's weekday, in the calendar weeks whose number leaves this remainder by two. */
      z.object({ unit: z.literal('week'), parity: z.number() }),
      z.object({ unit: z.literal('month'), every: z.number(), on: DayOfMonth }),
    ]),
  );
export type Recurrence = z.infer<typeof Recurrence>;

/** The dates of `initial_date` and `periodicity`. */
export interface Stepped {
  kind: 'stepped';
  at: number;
  /** The wall-clock time that was asked for, even if a clock change skips it. */
  wall: number;
  timesOccurred: number;
  periodicity: StepFormula | undefined;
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
}

/** What the values of keys are read as. */
import { z } from 'zod';
import { LANGUAGES } from '../languages/index.js';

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

export type DayRange = [first: number, last: number];

/** A date that a short month lacks is its last day. Monday is weekday 0; `nth` -1 is the last. */
export const DayOfMonth = z.union([
  z.object({ date: z.number() }),
  z.object({ nth: z.number(), weekday: z.number() }),
]);
export type DayOfMonth = z.infer<typeof DayOfMonth>;

export interface Step extends Lead {
  months: number;
}

/** What a `StepFormula` is made from: a fixed lead, or a formula for each of some units. */
export const StepSource = z.union([
  z.object({ line: z.number(), lead: Lead }),
  z.object({ line: z.number(), fields: z.array(z.object({ key: z.string(), text: z.string() })) }),
]);
export type StepSource = z.infer<typeof StepSource>;

/** A `periodicity` or an `offset`. */
export interface StepFormula {
  source: StepSource;
  /** Nothing if a field has no finite value. */
  at: (t: number) => Step | undefined;
  varies: boolean;
  /** The work of one call, in arithmetic operations. */
  cost: number;
  text: string;
  line: number;
}

import { dateOf, dayIn, dayOf, monthOf } from '../config/days.js';
import { wallBefore } from '../config/leads.js';
import type { Lead, Span, Step } from '../config/types.js';
import { toInstant, toWall } from '../config/wall-clock.js';
import { DAY } from '../time.js';

const MEAN_MONTH = 30.4375 * DAY;
/** The most that a step or an offset may be. */
export const TWO_YEARS = 24 * MEAN_MONTH;
/** Fields that cancel each other out must still leave dates that can be computed. */
const WIDEST_FIELD = 100 * TWO_YEARS;

/** The same on whatever date the step is taken, so that a constant step is always in range or never. */
export function nominalLength({ months, days, ms }: Step): number {
  const widest = Math.max(Math.abs(months) * MEAN_MONTH, Math.abs(days) * DAY, Math.abs(ms));
  return widest <= WIDEST_FIELD ? months * MEAN_MONTH + days * DAY + ms : Infinity;
}

/** Lands on `date`, or on the last day of a month that lacks it. */
export function addMonths(wall: number, months: number, date?: number): number {
  if (months === 0) return wall;
  const day = dayOf(wall);
  return wall + (dayIn(monthOf(day) + months, date ?? dateOf(day)) - day) * DAY;
}

function shift(at: number, span: Span | Step, sign: number, timezone: string): number {
  const months = 'months' in span ? span.months : 0;
  if (months === 0 && span.days === 0) return at + sign * span.ms;
  const wall = addMonths(toWall(at, timezone), sign * months) + sign * span.days * DAY;
  return toInstant(wall, timezone) + sign * span.ms;
}

export function before(at: number, lead: Lead, timezone: string): number {
  if (lead.time === undefined) return shift(at, lead, -1, timezone);
  return toInstant(wallBefore(toWall(at, timezone), lead), timezone);
}

export function after(at: number, span: Span, timezone: string): number {
  return shift(at, span, 1, timezone);
}

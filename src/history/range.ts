import { attempt } from '../config/problem.js';
import { readDate } from '../config/values/dates.js';
import { toInstant } from '../config/wall-clock.js';
import { DAY } from '../time.js';

/** Instants, both inclusive. A missing end is open. */
export interface Range {
  from?: number;
  until?: number;
}

/** From the start of one typed date to the end of another. Nothing if either is not a date. */
export function dayRange(
  from: string | undefined,
  until: string | undefined,
  timezone: string,
): Range | undefined {
  const range: Range = {};
  for (const [end, typed] of [
    ['from', from],
    ['until', until],
  ] as const) {
    if (!typed?.trim()) continue;
    const day = attempt(0, [], () => readDate(typed, end));
    if (day === undefined) return undefined;
    range[end] =
      end === 'from' ? toInstant(day * DAY, timezone) : toInstant((day + 1) * DAY, timezone) - 1;
  }
  return range;
}

export const isWithin = (at: number, { from = -Infinity, until = Infinity }: Range): boolean =>
  from <= at && at <= until;

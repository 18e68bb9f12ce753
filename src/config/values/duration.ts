import { DAY, HOUR, MINUTE, SECOND } from '../../time.js';
import { MAX_NAME } from '../limits.js';
import { refuse } from '../problem.js';
import { withinLength } from '../text.js';
import type { Span } from '../types.js';
import { DURATION_UNITS, indexIn, NUMBERS, simplify, WORDS } from './words.js';

const LENGTHS = { week: 7 * DAY, day: DAY, hour: HOUR, minute: MINUTE, second: SECOND };
const UNITS = Object.keys(LENGTHS) as (keyof typeof LENGTHS)[];
const LONGEST_DAYS = 730;

export function lengthOf({ days, ms }: Span): number {
  return days * DAY + ms;
}

/** `lasts` and `slot` run forward and cannot be nothing; the other keys count back from the start. */
const runsForward = (key: string) => key === 'lasts' || key === 'slot';

function partsOf(value: string, key: string): string[] {
  return simplify(withinLength(value, key, MAX_NAME)).match(/\d+(?:[.,]\d+)?|\p{L}+|\S/gu) ?? [];
}

function isSeparator(part: string): boolean {
  return /^[,;&+]$/.test(part) || WORDS.and.test(part);
}

function sum(parts: string[], value: string, key: string): Span {
  const wrong = (): never => refuse({ code: 'bad-duration', key, value });
  const direction = runsForward(key) ? WORDS.after : WORDS.before;
  const span = { days: 0, ms: 0 };
  let count: number | undefined;
  let lastLength: number | undefined;
  for (const part of parts) {
    const unit = UNITS.find((name) => DURATION_UNITS[name].some((word) => word.test(part)));
    const spelt = indexIn(NUMBERS, part);
    if (/^\d/.test(part) || spelt !== undefined) {
      // In 1.000 the dot may group thousands.
      if (count !== undefined || /[.,]\d{3}/.test(part)) wrong();
      count = spelt === undefined ? Number(part.replace(',', '.')) : spelt + 1;
    } else if (unit) {
      // A unit by itself is one of it: "a day", "за годину".
      const length = (count ?? (lastLength ? wrong() : 1)) * LENGTHS[unit];
      const days = LENGTHS[unit] >= DAY ? Math.floor(length / DAY) : 0;
      span.days += days;
      span.ms += Math.round((length - days * DAY) / SECOND) * SECOND;
      [count, lastLength] = [undefined, LENGTHS[unit]];
    } else if (
      ![direction, WORDS.start, WORDS.filler, WORDS.at, /^(?:an?|for|\.)$/].some((word) =>
        word.test(part),
      ) &&
      !isSeparator(part)
    ) {
      wrong();
    }
  }
  // "1h30" leaves out its last unit; only "0" and "at the start" need none.
  if (count && lastLength === HOUR && count < 60) span.ms += count * MINUTE;
  else if (count) wrong();
  if (!lastLength && count !== 0 && !parts.some((part) => WORDS.start.test(part))) wrong();

  const shortest = runsForward(key) ? (key === 'slot' ? SECOND : MINUTE) : 0;
  if (!(lengthOf(span) >= shortest && lengthOf(span) <= LONGEST_DAYS * DAY)) {
    const min = { [SECOND]: '1 s', [MINUTE]: '1 min' }[shortest] ?? '0';
    refuse({ code: 'duration-range', key, value, min, max: `${LONGEST_DAYS} d` });
  }
  return span;
}

/** `3 days before`, `1h30`, `1,5 години`. Its parts add up. */
export function readDuration(value: string, key: string): Span {
  return sum(partsOf(value, key), value, key);
}

/** `1 day, 1 hour` is two durations, and `1 day 1 hour` is one. */
export function readDurations(value: string, key: string): Span[] {
  const groups: string[][] = [[]];
  for (const part of partsOf(value, key)) {
    if (isSeparator(part)) groups.push([]);
    else groups.at(-1)?.push(part);
  }
  const spans = groups.filter((parts) => parts.length > 0).map((parts) => sum(parts, value, key));
  return spans.length > 0 ? spans : refuse({ code: 'bad-duration', key, value });
}

import { DAY, HOUR, MINUTE, SECOND } from '../../time.js';
import { MAX_NAME } from '../limits.js';
import { refuse } from '../problem.js';
import { withinLength } from '../text.js';
import type { Span } from '../value-types.js';
import { INDEX_OF, LETTER, means, says, simplify } from '../words/lookup.js';
import type { Reading } from './reading.js';
import { GLUE, has, tokenise } from './tokens.js';

const UNITS = [
  { length: 7 * DAY, words: ['week', 'shortWeek'] },
  { length: DAY, words: ['day', 'shortDay'] },
  { length: HOUR, words: ['hour'] },
  { length: MINUTE, words: ['minute'] },
  { length: SECOND, words: ['second'] },
] as const;
const LONGEST_DAYS = 730;
const PART = new RegExp(`\\d+(?:[.,:]\\d+)?|${LETTER}+|\\S`, 'g');

export function lengthOf({ days, ms }: Span): number {
  return days * DAY + ms;
}

export function unitOf(part: string | undefined): number | undefined {
  return UNITS.find(({ words }) => means(part, ...words))?.length;
}

export function partsOf(value: string, key: string): string[] {
  return (
    simplify(withinLength(value, key, MAX_NAME).replace(/^(\d+)['’′](?!\d)/, '$1 min ')).match(
      PART,
    ) ?? []
  );
}

export function isSeparator(part: string): boolean {
  return /^[,;&+]$/.test(part) || means(part, 'and');
}

function isGlue(part: string): boolean {
  const glue = means(part, 'start', 'filler', 'at', 'from', 'this');
  return glue || /^(?:an?|al|for|[.()~])$/.test(part) || isSeparator(part);
}

/** Drops the words after a length that no table knows, as in `3 hours to answer`. */
export function withoutRemark(parts: string[], from: number): string[] {
  const isLoose = (part: string) =>
    /^\p{L}+$/u.test(part) &&
    !means(part, 'before', 'after', 'start', 'end', 'milestone', 'fraction', 'not', 'no') &&
    !says(part, 'condition') &&
    unitOf(part) === undefined &&
    tokenise(part, '').every((token) => has([token], 'unknown', ...GLUE));
  const remark = from < 0 ? [] : parts.slice(from + 1);
  return remark.every((part) => isGlue(part) || isLoose(part)) && remark.some(isLoose)
    ? parts.slice(0, from + 1)
    : parts;
}

/** Without a remark after the last unit. A unit alone may be vague, as in "a few hours". */
function lengthIn(parts: string[]): string[] {
  const last = parts.findLastIndex((part, at) => unitOf(part) && /^\d/.test(parts[at - 1] ?? ''));
  // "Up to 3 hours" is a length, but "1 hour to 2 hours" is two.
  const first = parts.findIndex((part) => /^\d/.test(part));
  return withoutRemark(parts, last).filter(
    (part, at) => at > first || !means(part, 'to') || part === '-',
  );
}

/** Adds up parts such as `1`, `h`, `30`. Of the words for a direction, only the one given may stand. */
export function sum(
  parts: string[],
  direction: 'before' | 'after',
  value: string,
  key: string,
): Span {
  const wrong = (): never => refuse({ code: 'bad-duration', key, value });
  const span = { days: 0, ms: 0 };
  let count: number | undefined;
  let lastUnit: number | undefined;
  for (const part of parts) {
    const unit = unitOf(part);
    const spelt = INDEX_OF.number(part);
    if (/^\d/.test(part) || spelt !== undefined) {
      // In 1.000 the dot may group thousands.
      if (count !== undefined || /[.,]\d{3}|:/.test(part)) wrong();
      count = spelt === undefined ? Number(part.replace(',', '.')) : spelt + 1;
    } else if (unit) {
      // A unit by itself is one of it: "a day", "за годину".
      const length = (count ?? (lastUnit ? wrong() : 1)) * unit;
      const days = unit >= DAY ? Math.floor(length / DAY) : 0;
      span.days += days;
      span.ms += Math.round((length - days * DAY) / SECOND) * SECOND;
      [count, lastUnit] = [undefined, unit];
    } else if (!means(part, direction) && !isGlue(part) && !(means(part, 'within') && !lastUnit))
      wrong();
  }
  // "1h30" leaves out its last unit; only "0" and "at the start" need none.
  if (count && lastUnit === HOUR && count < 60) span.ms += count * MINUTE;
  else if (count) wrong();
  if (!lastUnit && count !== 0 && !parts.some((part) => means(part, 'start'))) wrong();
  return span;
}

export function withinRange(span: Span, shortest: number, value: string, key: string): Span {
  if (lengthOf(span) >= shortest && lengthOf(span) <= LONGEST_DAYS * DAY) return span;
  const min = { [SECOND]: '1 s', [MINUTE]: '1 min' }[shortest] ?? '0';
  return refuse({ code: 'duration-range', key, value, min, max: `${LONGEST_DAYS} d` });
}

/** A length of time, of a minute or more: `2 hours`, `1h30`, `1:30`, `1,5 години`. */
export function readDuration(value: string, key: string): Span {
  const parts = partsOf(value.replace(/^(\d\d?):([0-5]\d) ?h?$/, '$1h $2m'), key);
  return withinRange(sum(lengthIn(parts), 'after', value, key), MINUTE, value, key);
}

/** The length of a turn, which can be seconds. A bare number is minutes. */
export function readTurn(value: string, key: string, reading: Reading): Span {
  const bare = /^\d+$/.test(value);
  // A round number is minutes, but `12` may count the turns.
  if (bare && Number(value) % 5 !== 0) reading.doubt({ code: 'minutes-doubt', value });
  const parts = partsOf(bare ? `${value} min` : value, key);
  // "10 min per person", but "min" is also short for "minimum".
  const lengths = parts.filter((part) => unitOf(part) ?? !(means(part, 'counted') || part === '/'));
  return withinRange(sum(lengthIn(lengths), 'after', value, key), SECOND, value, key);
}

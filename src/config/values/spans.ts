/** Two times that are one start and its end: `Sat 22:00 - Sun 06:00`, and perhaps `20:30/21:30`. */
import { DAY } from '../../time.js';
import { clockText, weekdayOnOrAfter } from '../days.js';
import { refuse } from '../problem.js';
import { dayOfDate } from './dates.js';
import type { Reading } from './reading.js';
import { timesIn, type Time } from './times.js';
import { beside, has, repeats, type Token } from './tokens.js';

const FRIDAY = 4;
const LONGEST_DAYS = 31;

/** One day and one time with no end, in either order. `last` is where they stop in the phrase. */
interface Point {
  day: Token;
  time: Time;
  last: number;
}

function pointBeside(tokens: Token[], link: number, side: 1 | -1): Point | undefined {
  const found: Token[] = [];
  let last = link;
  while (found.length < 2) {
    const token = tokens[(last += side)];
    if (!token) return undefined;
    const isGlue = has([token], 'filler', 'at', 'oclock', 'from', 'part', 'next');
    // The `a` of `fino a domenica a mezzogiorno` ties words together, as a comma does.
    if (
      !isGlue &&
      !/^(?:al?|alla)$/.test(token.text) &&
      !(found.length === 1 && token.text === ',')
    )
      found.push(token);
  }
  const [time] = timesIn(found);
  const day = found.find((token) => has([token], 'weekdays', 'date', 'near'));
  return day && time && time.end === undefined ? { day, time, last } : undefined;
}

function daysBetween(first: Token, last: Token, value: string, reading: Reading) {
  if (first.kind === 'near' && last.kind === 'near') return last.days - first.days;
  const [weekday, another] = last.kind === 'weekdays' ? last.weekdays : [];
  if (another !== undefined) return undefined;
  if (first.kind === 'weekdays' && first.weekdays.length === 1 && weekday !== undefined)
    return (weekday - (first.weekdays[0] ?? 0) + 7) % 7;
  if (first.kind !== 'date') return undefined;
  first.year ??= yearBefore(first, last);
  const start = dayOfDate(first, value, reading);
  if (last.kind === 'date') return dayOfDate(last, value, reading, start) - start;
  return weekday === undefined ? undefined : weekdayOnOrAfter(start, weekday) - start;
}

/** The year of a start that only its end states. */
function yearBefore(first: Token & { kind: 'date' }, last: Token): number | undefined {
  if (last.kind !== 'date' || last.year === undefined) return undefined;
  return last.year - (first.month > last.month ? 1 : 0);
}

/** In `Fri 10pm - 2am Saturday`, the last day only says when the night ends. */
function withoutLastDay(tokens: Token[], value: string, reading: Reading): Token[] {
  const at = tokens.findLastIndex(({ kind }) => kind === 'time');
  const [range] = timesIn(tokens.slice(at));
  const index = beside(tokens, at, 1, 'filler');
  const [first, last] = [
    tokens[beside(tokens, at, -1, 'filler', 'at', 'from', 'and')],
    tokens[index],
  ];
  const leads = has(tokens.slice(0, 1), 'time', 'at');
  if (!range?.end || leads || !first || first.kind !== last?.kind) return [...tokens];
  if (daysBetween(first, last, value, reading) === 1 && range.end > DAY)
    return tokens.toSpliced(index, 1);
  return refuse({ code: 'bad-when', value });
}

/** Makes one time, with an end, of each `DAY TIME to DAY TIME`. */
export function joinSpans(typed: Token[], value: string, reading: Reading): Token[] {
  const tokens = withoutLastDay(typed, value, reading);
  for (let at = 0; at < tokens.length; at++) {
    const link = tokens[at];
    if (link?.kind !== 'to') continue;
    const [from, to] = [pointBeside(tokens, at, -1), pointBeside(tokens, at, 1)];
    // In `5 March 18:00 - 7 March`, the end has no time.
    const next = tokens[beside(tokens, at, 1, 'filler')];
    if (
      from?.day.kind === 'date' &&
      next?.kind === 'date' &&
      !has(tokens.slice(at), 'time') &&
      !repeats(tokens) &&
      !has(tokens, 'weekdays')
    )
      refuse({ code: 'time-range', value });
    const isDash = /^-+$/.test(link.text);
    // Dashes also part the items of a list, as in `Mon 18:00 - Wed 19:00 - Fri 20:00`.
    const goesOn = (point: Point, side: 1 | -1) =>
      tokens[point.last + side]?.kind === 'to' &&
      pointBeside(tokens, point.last + side, side) !== undefined;
    if (!from || !to || (isDash && (goesOn(from, -1) || goesOn(to, 1)))) continue;
    const days = daysBetween(from.day, to.day, value, reading);
    if (days === undefined) continue;
    const end = days * DAY + to.time.time;
    const length = end - from.time.time;
    if (length <= 0) refuse({ code: 'backwards', value });
    if (days > LONGEST_DAYS) {
      if (isDash) continue;
      refuse({ code: 'bad-when', value });
    }
    if (isDash && days > 0 && (days > 1 || to.time.time >= from.time.time)) {
      const first = from.day.kind === 'weekdays' ? (from.day.weekdays[0] ?? 0) : undefined;
      const isWeekend = first === undefined || (first >= FRIDAY && first + days < 7);
      const isSpan = isWeekend && to.time.time !== from.time.time;
      // Nothing lasts from Monday evening until Thursday evening, week after week.
      if (!isWeekend && days > 1) continue;
      if (first !== undefined || !isSpan) reading.doubt({ code: 'one-or-two', value });
      if (first === undefined ? !isSpan : !(isSpan && reading.guess)) continue;
    }
    tokens[tokens.indexOf(from.time)] = { ...from.time, end } as Time;
    tokens.splice(at, to.last - at + 1);
  }
  return tokens;
}

/** Some write a range with a slash, and others two starts. Three times can only be starts. */
export function doubtSlashes(typed: Token[], reading: Reading): Token[] {
  const tokens = [...typed];
  const isStart = (at: number) => timesIn(tokens.slice(at, at + 1)).some(({ end }) => !end);
  const joins = (at: number) => tokens[at]?.text === '/' && isStart(at - 1) && isStart(at + 1);
  for (let at = 1; at < tokens.length; at++) {
    if (!joins(at) || joins(at - 2) || joins(at + 2)) continue;
    const [first, last] = timesIn(tokens.slice(at - 1, at + 2));
    if (!first || !last) continue;
    const times = [first.time, last.time].map(clockText);
    const [value, read, other] = [times.join('/'), times.join(', '), times.join('-')];
    reading.doubt({ code: 'value-doubt', value, read, other });
    const end = last.time + (last.time > first.time ? 0 : DAY);
    if (reading.guess) tokens.splice(at - 1, 3, { ...first, end } as Time);
  }
  return tokens;
}

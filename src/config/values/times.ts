/** Times of day: which half of the day they are in, and where they end. */
import { DAY, HOUR } from '../../time.js';
import { refuse } from '../problem.js';
import { means } from '../words/lookup.js';
import { withHours } from './hours.js';
import type { Reading } from './reading.js';
import { beside, has, type Token, type TokenOf } from './tokens.js';

/** Counted from the day's midnight. An end can lie in the next day. */
export interface Hours {
  time: number;
  end?: number | undefined;
}

export type Time = TokenOf<'time'> & Hours;

export const NOON = 12 * HOUR;

/** Gives "evening" to the time before it, or else to the next. "12 noon" is one time. */
function withDayParts(typed: Token[], value: string): Token[] {
  const tokens = typed.map((token) => ({ ...token }));
  return tokens.filter((token, at) => {
    const named = token.kind === 'time' && /^\D/.test(token.text) && token.part !== undefined;
    if (token.kind !== 'part' && !named) return true;
    const { part } = token;
    const before = tokens[beside(tokens, at, -1, 'filler', 'oclock')];
    if (before?.kind === 'time') {
      before.part ??= named && part === 'am' ? 'night' : part;
      return false;
    }
    if (named) return true;
    const owner =
      tokens.find(({ kind }, index) => index > at && kind === 'time') ??
      tokens.findLast(({ kind }) => kind === 'time');
    if (owner?.kind !== 'time') refuse({ code: 'missing-time', value });
    owner.part =
      owner.time === NOON && owner.part === 'am' && part === 'night' ? part : (owner.part ?? part);
    return false;
  });
}

/** The time on the 24-hour clock. */
export function applyPart({ time, part, text }: TokenOf<'time'>): number {
  if (part === undefined) return time;
  if (part === 'am' || part === 'morning') {
    if (time >= NOON + HOUR) refuse({ code: 'bad-time', value: text });
    return time % NOON;
  }
  if (time >= NOON + HOUR) return time;
  const small = time % NOON < (part === 'night' ? 6 * HOUR : HOUR);
  return (time % NOON) + (small && (part === 'night' || part === 'evening') ? 0 : NOON);
}

/** Whether the digits alone leave open which half of the day is meant. */
export function isOpen({ time, part, text }: TokenOf<'time'>): boolean {
  return part === undefined && time >= HOUR && time < NOON + HOUR && !text.startsWith('0');
}

const lengthOf = (start: number, end: number) => (end - start + DAY) % DAY;

/** Of the readings that a range allows, the shortest: `6-8pm` and `9 to 5`. */
function rangeOf(first: TokenOf<'time'>, last: TokenOf<'time'>, value: string): Time {
  let [start, end] = [applyPart(first), applyPart(last)];
  const isShorter = (a: number, b: number) =>
    lengthOf(a, b) > 0 && lengthOf(a, b) < (lengthOf(start, end) || DAY);
  if (isOpen(first) && last.part && isShorter((start + NOON) % DAY, end))
    start = (start + NOON) % DAY;
  const twelveHours = first.part !== undefined || start < NOON + HOUR || !/\D/.test(last.text);
  if (isOpen(last) && twelveHours && isShorter(start, (end + NOON) % DAY)) end = (end + NOON) % DAY;
  // Only from midnight to midnight is it clear that a whole day is meant.
  if (lengthOf(start, end) === 0 && start !== 0) refuse({ code: 'time-range', value });
  const settled = last.part ?? (last.time >= NOON + HOUR ? 'am' : undefined);
  const range = { time: start, end: start + (lengthOf(start, end) || DAY) };
  return { ...first, ...range, part: first.part ?? settled, text: `${first.text}-${last.text}` };
}

/** Makes one token of each time or range, with its part of the day applied. */
function joinRanges(tokens: Token[], value: string): (Token | Time)[] {
  const joined: (Token | Time)[] = [];
  for (let at = 0; at < tokens.length; at++) {
    const token = tokens[at];
    if (token?.kind !== 'time') {
      if (token) joined.push(token);
      continue;
    }
    const opener = tokens[beside(tokens, at, -1, 'at', 'filler')];
    const next = beside(
      tokens,
      at,
      1,
      'to',
      'at',
      'filler',
      'oclock',
      opener?.kind === 'between' ? 'and' : 'to',
    );
    const [last, link] = [tokens[next], tokens.slice(at + 1, next)];
    if (last?.kind === 'time' && (has(link, 'to', 'and') || opener?.kind === 'from')) {
      joined.push(rangeOf(token, last, value));
      at = next;
      continue;
    }
    // A dash, or the Spanish "a", can also just lead to the time.
    // In `10pm Sat to 6am Sun`, it leads to the end of a span.
    const mayEndSpan = has(joined, 'time') && has(tokens.slice(at), 'weekdays', 'date');
    if (opener?.kind === 'to' && !/^(?:-+|al?|alla)$/.test(opener.text) && !mayEndSpan)
      refuse({ code: 'time-range', value });
    joined.push({ ...token, time: applyPart(token) });
  }
  return joined;
}

/** In `4:30 and 6:30 pm`, one "pm" serves both times, as long as they stay in order. */
function shareAfternoon(tokens: (Token | Time)[]): void {
  const share = (at: number, side: 1 | -1) => {
    const [token, other] = [
      tokens[at],
      tokens[beside(tokens, at, side, 'and', 'at', 'filler', 'oclock')],
    ];
    if (token?.kind !== 'time' || other?.kind !== 'time' || !isOpen(token) || !other.part) return;
    const later = token.time + NOON;
    if (
      token.time < NOON &&
      (side === 1 ? later < other.time : other.time >= NOON && later > other.time)
    ) {
      const end = 'end' in token && typeof token.end === 'number' ? { end: token.end + NOON } : {};
      Object.assign(token, { time: later, part: 'pm', ...end });
    } else if (side === 1 && token.time < other.time) token.part = 'am';
  };
  for (let at = tokens.length - 1; at >= 0; at--) share(at, 1);
  for (let at = 0; at < tokens.length; at++) share(at, -1);
}

/** Leaves every time of the phrase as one token of the kind `time`. Dates must be settled before. */
export function settleTimes(typed: Token[], value: string, reading: Reading): Token[] {
  const tokens = joinRanges(withDayParts(withHours(typed, reading), value), value);
  shareAfternoon(tokens);
  return tokens;
}

export function timesIn(tokens: Token[]): Time[] {
  return tokens.filter((token): token is Time => token.kind === 'time');
}

/** Whether a time, as it was written, could belong to the night before its day or the night after. */
export function isAroundMidnight({ time, end, part, text }: Time): boolean {
  if (end === DAY || (end !== undefined && text.startsWith('0'))) return false;
  if (part === 'night' || part === 'evening') return time < 6 * HOUR;
  return time === 0 && (means(text, 'midnight') || part === 'am');
}

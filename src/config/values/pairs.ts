/** Settles whether `12.05` is five past twelve or the twelfth of May. */
import { DateTime } from 'luxon';
import { clockText } from '../days.js';
import type { Reading } from './reading.js';
import { beside, has, ofKind, repeats, timeOfDay, type Token, type TokenOf } from './tokens.js';

type Pair = TokenOf<'pair'>;

const canBeDate = ({ first, second }: Pair) => first >= 1 && second >= 1 && second <= 12;
const canBeTime = ({ first, text }: Pair) => first <= 23 && /\.\d\d$/.test(text);

/** What the whole phrase has. */
interface Phrase {
  /** It has a time that is no such pair, or needs none. */
  timed: boolean;
  /** It repeats, by days, weeks or months. */
  repeating: boolean;
  hasWeekday: boolean;
}

/** Whether the pair ends a range that starts with a time spelt the same way: `10.40 to 13.05`. */
function endsDottedRange(tokens: Token[], at: number, pair: Pair): boolean {
  const first = tokens[beside(tokens, at, -1, 'filler', 'to', 'at', 'oclock')];
  return tokens[at - 1]?.kind === 'to' && first?.kind === 'pair' && !pair.dotted;
}

function isDate(tokens: Token[], at: number, pair: Pair, phrase: Phrase): boolean {
  if (!canBeDate(pair) || !canBeTime(pair)) return canBeDate(pair);
  const [before, after] = [tokens[beside(tokens, at, -1, 'filler')], tokens[at + 1]];
  const previous = tokens[beside(tokens, at, -1, 'filler', 'to', 'and')];
  const next = tokens[beside(tokens, at, 1, 'filler', 'to', 'and')];
  if (before?.kind === 'at' || (before?.text === '-' && previous?.kind === 'time')) return false;
  if (endsDottedRange(tokens, at, pair)) return false;
  if (before?.kind === 'from' && after?.kind === 'to' && next?.kind === 'time') return false;
  // `12.01. - 23.03.2027` is a range of days, but `Tue 12.05 until 23.03.2027` has a time.
  const needsNoTime = pair.dotted || !(phrase.hasWeekday || phrase.repeating);
  if (after?.kind === 'to' && next?.kind === 'date' && needsNoTime && previous?.kind !== 'date')
    return true;
  // Every phrase needs a time, as the second pair of `12.02 10.05` is.
  const timeFollows =
    after?.kind !== 'to' &&
    (next?.kind === 'pair' || (next?.kind === 'number' && !next.ordinal && !phrase.repeating));
  if (!phrase.timed && !timeFollows) return tokens.length === 1;
  if (pair.dotted && next && !phrase.repeating) return true;
  // `12.02, 19.02` goes on with dates, but `12 February, 10.05` does not.
  if (previous?.kind === 'date')
    return before !== previous && (before?.kind === 'to' || /^[\d.]+$/.test(previous.text));
  if (!phrase.hasWeekday && !phrase.repeating) return previous?.kind !== 'near';
  // `Tue 10.05-11.40` is a range of times, and `Tue 18:00 until 20.05` has a last date.
  const isBound =
    before !== undefined && has([before], 'from', 'to', 'except') && before.text !== '-';
  if (isBound) return !(after?.kind === 'to' && next?.kind === 'time');
  // `Sat 13.02 18:00` has a date, and `Mon 9.05, Thu 14:15` none.
  const isListed = after?.kind === 'and' && (next?.kind === 'weekdays' || next?.kind === 'pair');
  return !phrase.repeating && after?.kind !== 'to' && !isListed && previous?.kind !== 'time';
}

/** Turns the pairs that are dates into dates. Where the phrase is `timeless`, it needs no time. */
export function settlePairs(typed: Token[], reading: Reading, timeless: boolean): Token[] {
  const pairs = ofKind(typed, 'pair');
  const timed =
    has(typed, 'time', 'at') ||
    pairs.some((pair) => !canBeDate(pair) && typed[typed.indexOf(pair) - 1]?.kind !== 'to');
  const phrase = {
    timed:
      timed ||
      (timeless && (has(typed, 'weekdays') ? pairs.length === 1 : !has(typed, 'date', 'near'))),
    repeating: repeats(typed) && ofKind(typed, 'period')[0]?.period !== 'year',
    hasWeekday: has(typed, 'weekdays'),
  };
  const tokens = [...typed];
  for (const [at, pair] of typed.entries()) {
    if (pair.kind !== 'pair') continue;
    const { first, second, text } = pair;
    const followsWeekday = tokens[beside(tokens, at, -1, 'filler', 'and')]?.kind === 'weekdays';
    const couldBeTheDay = followsWeekday && !phrase.repeating && typed[at + 1]?.kind !== 'to';
    const couldBeTheLastDay =
      endsDottedRange(tokens, at, pair) &&
      /^\p{L}/u.test(typed[at - 1]?.text ?? '') &&
      has(typed.slice(at - 3, at - 2), 'weekdays', 'at');
    const isLikelyTheDay =
      reading.guess && couldBeTheDay && (pair.dotted || second % 5 !== 0) && canBeDate(pair);
    if (isLikelyTheDay === true || isDate(tokens, at, pair, phrase)) {
      tokens[at] = { kind: 'date', year: undefined, month: second, date: first, text };
    } else if (canBeDate(pair) && couldBeTheLastDay) {
      const read = clockText(timeOfDay(text, first, second));
      const other = DateTime.utc(2000, second, first, { locale: 'en' }).toFormat('d MMMM');
      reading.doubt({ code: 'value-doubt', value: text, read, other });
    } else if (canBeDate(pair) && couldBeTheDay) {
      reading.doubt({
        code: 'time-or-date',
        value: text,
        read: clockText(timeOfDay(text, first, second)),
      });
    }
  }
  return tokens;
}

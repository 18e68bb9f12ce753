/** Finds the numbers of a phrase that are hours. Dates must be settled before. */
import { MINUTE } from '../../time.js';
import { refuse } from '../problem.js';
import type { Reading } from './reading.js';
import { beside, has, ofKind, repeats, timeOfDay, type Token, type TokenOf } from './tokens.js';

const asTime = (text: string, hour: number, minute = 0): TokenOf<'time'> => ({
  kind: 'time',
  time: timeOfDay(text, hour, minute),
  text,
});

/** Makes times of `12.30`, `18-00` and "eight and a half". `18-20` stays, as it is a range. */
function withMinutes(tokens: Token[], reading: Reading): Token[] {
  const joined: Token[] = [];
  for (const token of tokens) {
    const [lead, hour, last] = [joined.at(-3), joined.at(-2), joined.at(-1)];
    if (token.kind === 'pair') {
      if (!/\.\d\d$/.test(token.text)) refuse({ code: 'bad-time', value: token.text });
      joined.push(asTime(token.text, token.first, token.second));
      continue;
    }
    if (token.kind === 'past' && last?.kind === 'number') {
      const whole = asTime(last.text, last.number);
      joined.splice(-1, 1, { ...whole, time: whole.time + token.minutes * MINUTE });
      continue;
    }
    joined.push(token);
    const dashed = hour?.kind === 'number' && last?.text === '-' && last.glued && token.glued;
    if (!dashed || token.kind !== 'number' || !/^\d\d\.?$/.test(token.text)) continue;
    const [text, minute] = [`${hour.text}-${token.text}`, token.number];
    const cannotEnd = minute > 24 || minute === 0 || (minute > 12 && minute <= hour.number);
    if (cannotEnd || (minute === 5 && hour.number < 18)) {
      joined.splice(-3, 3, asTime(text, hour.number, minute));
    } else if (lead?.kind === 'at' && lead.text !== '' && minute % 5 === 0) {
      const [read, other] = [`${hour.text}:00-${minute}:00`, `${hour.text}:${minute}`];
      reading.doubt({ code: 'value-doubt', value: text, read, other });
    }
  }
  return joined;
}

/** What the whole phrase has. */
interface Phrase {
  timed: boolean;
  monthly: boolean;
  repeating: boolean;
  firstNumber: Token | undefined;
}

function isHour(tokens: Token[], at: number, token: TokenOf<'number'>, phrase: Phrase): boolean {
  const near = (side: 1 | -1, ...passed: Token['kind'][]) =>
    tokens[beside(tokens, at, side, ...passed)];
  const [before, after, word] = [tokens[at - 1], tokens[at + 1], near(1, 'filler')];
  if (token.number < 0 || after?.kind === 'period') return false;
  // "Mondays 6pm, weeks 10-12".
  if (
    phrase.timed &&
    before?.kind === 'period' &&
    before.period === 'week' &&
    !has(tokens.slice(at), 'time')
  )
    return false;
  // "7 o'clock", "7 in the evening", "12 noon".
  const isNamed =
    word?.kind === 'part' ||
    (word?.kind === 'time' && /^\D/.test(word.text) && token.number % 12 <= 3);
  const isDayOfMonth =
    phrase.monthly &&
    token === phrase.firstNumber &&
    !has(tokens.slice(Math.max(0, at - 1), at), 'at', 'from');
  if (isDayOfMonth && word?.kind !== 'part') return false;
  const isLast = !after || has([after], 'and', 'to');
  if (token.ordinal) return before?.kind === 'at' && (isLast || isNamed) && !phrase.timed;
  if (isNamed || after?.kind === 'oclock') return true;
  // "Evenings at 7".
  if (near(-1, 'filler')?.kind === 'part' && !phrase.monthly) return true;
  // "At 7", "dalle 7 alle 9".
  if (before?.kind === 'at') return isLast || !phrase.timed;
  if (before?.kind === 'from' && after?.kind === 'at') return true;

  // In a list or a range of times. A monthly phrase has lists of dates too.
  const isLink = (link?: Token) => link?.kind === 'to' || (link?.kind === 'and' && !phrase.monthly);
  const [next, previous] = ([1, -1] as const).map((side) =>
    near(side, 'to', 'and', 'at', 'filler'),
  );
  if (isLink(after) && next?.kind === 'time') return true;
  if (isLink(after) && next?.kind === 'number' && !next.ordinal) return true;
  if (isLink(before) && previous?.kind === 'time') return true;
  // In "every Tue 19", nothing else is left to be the time.
  return phrase.repeating && previous?.kind === 'weekdays' && isLast;
}

export function withHours(typed: Token[], reading: Reading): Token[] {
  const tokens = withMinutes(typed, reading);
  const phrase = {
    timed: has(tokens, 'time'),
    monthly: ofKind(tokens, 'period').some(({ period }) => period === 'month'),
    repeating: repeats(tokens),
    firstNumber: ofKind(tokens, 'number')[0],
  };
  for (const [at, token] of tokens.entries()) {
    if (token.kind === 'number' && token.number <= 24 && isHour(tokens, at, token, phrase)) {
      tokens[at] = asTime(token.text, token.number);
    }
  }
  return tokens;
}

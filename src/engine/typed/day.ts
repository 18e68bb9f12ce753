/** A day or a time as people name one that they know of: `Fri`, `tomorrow 18:00`, `next week`. */
import { yearOf, dateOf, dayOf, monthOf, weekdayOf } from '../../config/days.js';
import { attempt } from '../../config/problem.js';
import { fold, unaccented } from '../../config/text.js';
import { joinNamedDates, withWeekdays } from '../../config/values/named-dates.js';
import { applyPart } from '../../config/values/times.js';
import { has, ofKind, tokenise, type Token } from '../../config/values/tokens.js';
import { toWall } from '../../config/wall-clock.js';
import { COMMAND_VOCABULARIES } from '../../languages/index.js';
import { DAY, HOUR, MINUTE } from '../../time.js';
import { says } from './words.js';

/** Whether something that starts then is meant. */
export type DayTest = (starts: number) => boolean;

export interface Days {
  isOn: DayTest;
  /**
   * Which of the dates that fit are meant: those of the nearest day, so many from the first, or
   * one that the words leave open. On a Monday, "next Friday" is either of two.
   */
  takes: 'nearest' | number | 'either';
  /** It has no last day. */
  isEndless?: boolean | undefined;
}

/** When the words were typed, and on whose clock. */
export interface Today {
  timezone: string;
  now: number;
}

interface Moment {
  day: number;
  time: number;
}

type Test = (moment: Moment) => boolean;

const PHRASES = Object.values(COMMAND_VOCABULARIES)
  .flatMap(({ days }) => Object.entries(days))
  .map(
    ([meaning, typed]) =>
      [new RegExp(`(?<!\\S)(?:${unaccented(typed)})(?![^\\s,.])`, 'g'), meaning] as const,
  );

/** The parts of a text about days. Words such as "game" and "all" are none. */
export function dayTokens(text: string): Token[] {
  const folded = fold(text.replace(/['’]s(?!\S)/g, ''));
  const words = PHRASES.reduce((rest, [typed, meaning]) => rest.replace(typed, meaning), folded)
    .split(' ')
    .filter((word) => !says(word, 'game', 'all'));
  const tokens = attempt(0, [], () => joinNamedDates(tokenise(words.join(' '), 'when'))) ?? [];
  return withWeekdays(tokens)
    .filter(
      (token, at, all) => token.text !== ',' || !['time', 'at'].includes(all[at + 1]?.kind ?? ''),
    )
    .map((token) => (token.text === 'yesterday' ? { ...token, kind: 'near', days: -1 } : token));
}

const weeksFrom = (today: number, day: number) =>
  (day - weekdayOf(day) - (today - weekdayOf(today))) / 7;

const isOn = (day: number, month: number, date: number) =>
  (monthOf(day) % 12) + 1 === month && dateOf(day) === date;

/** A date with no year is not one of a later year, merely because an event falls on it then. */
const FARTHEST = 340;

const isLast = (token: Token) => token.kind === 'number' && token.number === -1;

function testOf(token: Token, today: number): Test | undefined {
  switch (token.kind) {
    case 'near':
      return ({ day }) => day === today + token.days;
    case 'next':
      return ({ day }) => day > today;
    case 'time': {
      const typed = attempt(0, [], () => applyPart(token));
      return ({ time }) => time === typed;
    }
    case 'weekdays':
      // One letter is an initial sooner than a day: "Sam T".
      if (token.repeats || token.text.length === 1) return undefined;
      return ({ day }) => token.weekdays.includes(weekdayOf(day));
    case 'date':
      return (moment) =>
        isOn(moment.day, token.month, token.date) &&
        (token.weekday ?? weekdayOf(moment.day)) === weekdayOf(moment.day) &&
        (token.year === undefined
          ? Math.abs(moment.day - today) < FARTHEST
          : token.year === yearOf(moment.day));
    case 'pair':
      return (moment) =>
        (isOn(moment.day, token.second, token.first) && moment.day - today < FARTHEST) ||
        moment.time === token.first * HOUR + token.second * MINUTE;
    case 'number':
      if (isLast(token)) return ({ day }) => day < today && day >= today - 7;
      return /^\d+[^\d.]/.test(token.text)
        ? ({ day }) => dateOf(day) === token.number && day - today <= 31
        : undefined;
    default:
      return undefined;
  }
}

const DAYS_IN = { day: 1, week: 7, month: 30, year: 365 };

/** The test for `next week`, `in 2 weeks` or `the next 10 days`, and the parts that it leaves. */
function stretchIn(tokens: Token[], parts: Token[], now: Moment): [Test, Token[]] | undefined {
  const [unit, another] = ofKind(parts, 'period');
  if (!unit || another || unit.period === 'year') return undefined;
  const count = ofKind(parts, 'number').find(({ ordinal }) => !ordinal);
  const step = has(parts, 'next') ? 1 : parts.some(isLast) ? -1 : 0;
  const rest = parts.filter(
    (one) => one !== unit && one !== count && one.kind !== 'next' && !isLast(one),
  );
  if (count && (step !== 0 || tokens.every(({ text }) => text !== 'in'))) {
    // With no "for" or "next", more words can turn it round, as in "2 weeks ago".
    if (step === 0 && tokens[0] === count) return undefined;
    const length = count.number * DAYS_IN[unit.period] * DAY;
    const ahead = ({ day, time }: Moment) => (day - now.day) * DAY + time - now.time;
    return step < 0 ? undefined : [(one) => ahead(one) > 0 && ahead(one) <= length, rest];
  }
  if (!count && (unit.period === 'day' || (step === 0 && !has(tokens, 'this')))) return undefined;
  const apart = {
    day: (day: number) => day - now.day,
    week: (day: number) => weeksFrom(now.day, day),
    month: (day: number) => monthOf(day) - monthOf(now.day),
  }[unit.period];
  return [({ day }) => apart(day) === (count?.number ?? step), rest];
}

const isWeekend = (token: Token) => token.kind === 'weekdays' && token.weekdays.join() === '5,6';

const isGlue = ({ kind, text }: Token) =>
  ['filler', 'at', 'this', 'from', 'part'].includes(kind) || text === ',';

function momentAt(at: number, timezone: string): Moment {
  const wall = toWall(at, timezone);
  return { day: dayOf(wall), time: wall - dayOf(wall) * DAY };
}

/** Nothing, unless all of the tokens are about one day, time or stretch of days. */
export function daysIn(tokens: Token[], { timezone, now }: Today): Days | undefined {
  const parts = tokens.filter((token) => !isGlue(token));
  if (parts.at(-1) !== tokens.findLast(({ kind }) => kind !== 'part')) return undefined;
  const clock = momentAt(now, timezone);
  const { day: today } = clock;
  const [stretch, rest = parts] = stretchIn(tokens, parts, clock) ?? [];
  if (!stretch && parts.every((one) => one.kind === 'next' || isLast(one))) return undefined;
  const tests = rest.map((part) =>
    testOf(isWeekend(part) ? ({ ...part, repeats: false } as Token) : part, today),
  );
  if (!tests.every((test) => test !== undefined)) return undefined;

  const [weekday] = ofKind(rest, 'weekdays').flatMap(({ weekdays }) => weekdays);
  const isNext = has(rest, 'next') && !has(rest, 'date', 'pair');
  const isEither = isNext && weekday !== undefined && weekday > weekdayOf(today);
  const isWhole = stretch !== undefined || rest.some(isWeekend);
  if (stretch) tests.push(stretch);
  else if (isEither) tests.push(({ day }) => weeksFrom(today, day) <= 1);
  else if (isWhole) tests.push(({ day }) => weeksFrom(today, day) === (isNext ? 1 : 0));
  return {
    isOn: (starts) => tests.every((test) => test(momentAt(starts, timezone))),
    takes: isEither ? 'either' : isWhole ? Infinity : 'nearest',
  };
}

/** The same for a text, which can also be `the next game` or `the next 3 games`. */
export function daysNamed(text: string, today: Today): Days | undefined {
  const tokens = dayTokens(text);
  const parts = tokens.filter((token) => !isGlue(token));
  const [count] = ofKind(parts, 'number').filter(({ ordinal }) => !ordinal);
  const isCounted =
    parts
      .filter((one) => one !== count)
      .map(({ kind }) => kind)
      .join() === 'next' &&
    (count?.number === 1 || says(text.split(' ').at(-1), 'game'));
  if (!isCounted) return daysIn(tokens, today);
  return { isOn: (starts) => starts > today.now, takes: count?.number ?? 1 };
}

export const dayNamed = (text: string, timezone: string, now: number): DayTest | undefined =>
  daysNamed(text, { timezone, now })?.isOn;

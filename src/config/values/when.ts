import { DAY } from '../../time.js';
import { splitCycles, withCycles } from './cycles.js';
import { isoDate } from '../days.js';
import { MAX_RULES } from '../limits.js';
import { refuse } from '../problem.js';
import type { DayOfMonth } from '../value-types.js';
import { takeBounds, type Bounds, type Taken } from './bounds.js';
import { dayFor, doubtYear } from './dates.js';
import { readPhrase, splitGroups } from './phrase.js';
import type { Reading } from './reading.js';
import { singleDays } from './single-days.js';
import { isAroundMidnight, timesIn, type Hours, type Time } from './times.js';
import {
  has,
  isRhythmCount,
  ofKind,
  repeats,
  withoutGlue,
  type Period,
  type Token,
} from './tokens.js';

/** The days of a `when` line, before `from` says where a count of weeks or months begins. */
type Days =
  | { period: 'once'; days: number[] }
  | { period: 'day'; every: number }
  /** With no weekday, or no day of the month, it is that of `from`. */
  | {
      period: 'week';
      every: number;
      weekdays: number[];
      parity?: number | undefined;
      cycle?: number | undefined;
    }
  | { period: 'month'; every: number; on: DayOfMonth[] }
  | { period: 'year'; every: number; dates: { month: number; date: number }[] };

export type Pattern = Days & { hours: Hours[]; text: string; bounds?: Bounds };

interface Rhythm {
  period: Period | undefined;
  every: number;
  /** For "even weeks" and "odd weeks". */
  parity: number | undefined;
  /** Which week of a two-week cycle, from 0. */
  cycle: number | undefined;
}

const LONGEST_INTERVAL = 1000;
const LEAP_YEAR = 2000;
const WEEK = [0, 1, 2, 3, 4, 5, 6];
const RHYTHM_KINDS = ['period', 'every', 'other', 'parity', 'cycle', 'calendarweek'] as const;

/** Takes out `2 weeks`, `other day` or `month`, which hold for the whole line. */
function takeRhythm(tokens: Token[], wrong: () => never): [Rhythm, Token[]] {
  const periods = ofKind(tokens, 'period');
  // In "the last day of the month", the day is no period.
  const [token, ...more] = periods.length > 1 ? periods.filter((p) => p.period !== 'day') : periods;
  if (more.some(({ period }) => period !== token?.period)) wrong();
  const before = token && tokens[tokens.indexOf(token) - 1];
  const ofTheMonth = before?.kind === 'number' && before.ordinal && /[ая]$/.test(token?.text ?? '');
  const count = before?.kind === 'number' && !ofTheMonth ? before : undefined;
  // "8 weeks from 12 January" says how long the series runs.
  if (count && count.number > 1 && !isRhythmCount(tokens, tokens.indexOf(count))) wrong();
  const other = has(tokens, 'other');
  const every = count?.number ?? (other ? 2 : 1);
  if (every < 1 || every > LONGEST_INTERVAL || (more.length > 0 && (count ?? other))) wrong();
  const [parity, secondParity] = ofKind(tokens, 'parity');
  if (
    parity
      ? secondParity || every > 2 || (token?.period ?? 'week') !== 'week'
      : has(tokens, 'calendarweek')
  )
    wrong();
  // "Odd Saturdays" and "odd days" are no weeks.
  if (parity && !token && !has(tokens, 'calendarweek')) wrong();
  const [cycle] = ofKind(tokens, 'cycle');
  if (cycle && (parity || every > 2 || (token?.period ?? 'week') !== 'week')) wrong();
  const rest = tokens.filter((each) => each !== count && !has([each], ...RHYTHM_KINDS));
  return [{ period: token?.period, every, parity: parity?.parity, cycle: cycle?.week }, rest];
}

/** In `every Mon and every other Thu`, the rhythm would spread to days that it was not meant for. */
function mixesRhythms(phrase: Token[], groups: number): boolean {
  const isRhythm = (token: Token) => has([token], 'period', 'other', 'parity', 'cycle');
  const firstTime = phrase.findIndex(({ kind }) => kind === 'time');
  if (groups > 1 && phrase.slice(firstTime).some(isRhythm)) return true;
  const again = phrase.some(({ kind }, at) => kind === 'every' && phrase[at - 1]?.kind === 'and');
  return (
    again && phrase.some((token) => isRhythm(token) || (groups === 1 && token.kind === 'number'))
  );
}

/** `1st, 15th`, `first and third Mon`, `first Mon, last Fri`. */
function daysOfMonth(parts: Token[], wrong: () => never): DayOfMonth[] {
  if (parts.every((part) => part.kind === 'number')) {
    return parts.map(({ number }) =>
      number === 0 || number > 31 ? wrong() : { date: number < 0 ? 31 : number },
    );
  }
  if (parts[0]?.kind !== 'number' || parts.at(-1)?.kind === 'number') wrong();
  let nths: number[] = [];
  return parts.flatMap((part, at) => {
    // `1 та 3 вівторок` has ordinals, but "2 Tuesdays a month" has none.
    const isListed = [parts[at - 1], parts[at + 1]].some((each) => each?.kind === 'number');
    if (
      part.kind === 'number' &&
      (part.ordinal || isListed) &&
      part.number !== 0 &&
      part.number <= 4
    ) {
      nths =
        parts[at - 1]?.kind === 'number' ? [...new Set([...nths, part.number])] : [part.number];
      return [];
    }
    if (part.kind !== 'weekdays' || part.weekdays.length !== 1) wrong();
    return part.weekdays.flatMap((weekday) => nths.map((nth) => ({ nth, weekday })));
  });
}

function yearlyDays(parts: Token[], { period, every }: Rhythm, value: string): Days {
  const dates = ofKind(parts, 'date');
  const exact = dates.some(({ year, weekday }) => year !== undefined || weekday !== undefined);
  if ((period ?? 'year') !== 'year' || dates.length < parts.length || exact) {
    refuse({ code: 'bad-when', value });
  }
  if (dates.some((date) => dayFor(date, LEAP_YEAR) === undefined)) {
    refuse({ code: 'no-such-date', value });
  }
  return { period: 'year', every, dates };
}

function repeatingDays(parts: Token[], rhythm: Rhythm, leftOut: number[], value: string): Days {
  const wrong = (): never => refuse({ code: 'bad-when', value });
  const { period, every, parity, cycle } = rhythm;
  const numbers = ofKind(parts, 'number');
  const named = [...new Set(ofKind(parts, 'weekdays').flatMap((part) => part.weekdays))];
  if (has(parts, 'near', 'next', 'month')) wrong();
  const monthly =
    period === 'month' || (!period && every === 1 && numbers.some(({ ordinal }) => ordinal));
  if ((monthly || has(parts, 'date')) && (leftOut.length > 0 || (parity ?? cycle) !== undefined))
    wrong();
  if (has(parts, 'date')) return yearlyDays(parts, rhythm, value);
  if (monthly) return { period: 'month', every, on: daysOfMonth(parts, wrong) };
  if (numbers.length > 0 || period === 'year') wrong();
  const daily = period === 'day';
  if (daily && named.length + leftOut.length === 0) return { period, every };
  // With a weekday, "every 15 days" is a fortnight, as Spanish and Italian count it.
  const weeks = daily && every > 1 ? (every === 15 ? 2 : every / 7) : every;
  if (
    !Number.isInteger(weeks) ||
    (named.length === 0 && (!period || (leftOut.length > 0 && (!daily || every > 1))))
  )
    wrong();
  const weekdays = (daily && named.length === 0 ? WEEK : named).filter(
    (day) => !leftOut.includes(day),
  );
  if (weekdays.length === 0 && leftOut.length > 0) wrong();
  if (cycle !== undefined) return { period: 'week', every: 2, weekdays, cycle };
  return { period: 'week', every: parity === undefined ? weeks : 1, weekdays, parity };
}

function onceDays(parts: Token[], time: number, value: string, reading: Reading): Days {
  if (has(parts, 'number', 'month')) refuse({ code: 'bad-when', value });
  const days = singleDays(parts, time, value, reading);
  const [first = 0] = days;
  const [date] = ofKind(parts, 'date');
  if (date) doubtYear(first, date, value, reading);
  else reading.doubt({ code: 'relative-date', value, read: days.map(isoDate).join(', ') });
  return { period: 'once', days };
}

/** Wordings that are read as their writers mostly mean them, but not always. */
function doubtWording(phrase: Token[], patterns: Pattern[], value: string, reading: Reading): void {
  const [nth, ...moreNumbers] = ofKind(phrase, 'number');
  const byWeekday = patterns.some(
    (each) => each.period === 'month' && each.on.some((on) => 'nth' in on),
  );
  const mayCountWeeks = has(phrase, 'every') && !has(phrase, 'period') && moreNumbers.length === 0;
  if (byWeekday && nth && nth.number > 1 && mayCountWeeks) {
    reading.doubt({ code: 'nth-doubt', value, nth: nth.number });
  }
  if (has(phrase, 'parity') && !has(phrase, 'calendarweek')) {
    reading.doubt({ code: 'parity-doubt', value });
  }
  if (timesIn(phrase).some(isAroundMidnight) && patterns.some(({ period }) => period !== 'day')) {
    reading.doubt({ code: 'midnight-doubt', value });
  }
}

/** "Friday at midnight" and "Friday night at 1" are likelier to mean the night after that day. */
function hoursOf(token: Time, { guess }: Reading): Hours {
  const shift = guess && isAroundMidnight(token) && !/\d ?a/.test(token.text) ? DAY : 0;
  return { time: token.time + shift, end: token.end && token.end + shift };
}

function patternsOf({ bounds, leftOut, rest: phrase }: Taken, value: string, reading: Reading) {
  const wrong = (): never => refuse({ code: 'bad-when', value });
  const [rhythm, tokens] = takeRhythm(phrase, wrong);
  const groups = splitGroups(tokens);
  if (groups.length === 0 || mixesRhythms(phrase, groups.length)) wrong();
  const patterns = groups.map((group): Pattern => {
    const hours = timesIn(group).map((token) => hoursOf(token, reading));
    const parts = withoutGlue(group).filter(({ kind }) => kind !== 'time');
    const [first] = hours;
    if (!first || (parts.length === 0 && groups.length > 1)) return wrong();
    if (hours.length * parts.length > MAX_RULES)
      refuse({ code: 'too-many-dates', limit: MAX_RULES });
    const once = !repeats(phrase) && has(parts, 'date', 'near', 'next', 'this');
    // "This week" and "this month" do not repeat.
    if (has(parts, 'this') && rhythm.period) wrong();
    if (once && leftOut.length > 0) wrong();
    const days = once
      ? onceDays(group, first.time, value, reading)
      : repeatingDays(
          parts.filter(({ kind }) => kind !== 'this'),
          rhythm,
          leftOut,
          value,
        );
    return { ...days, hours, text: value, bounds };
  });
  doubtWording(phrase, patterns, value, reading);
  return patterns;
}

export function readWhen(value: string, _key: string, reading: Reading): Pattern[] {
  const taken = takeBounds(withCycles(readPhrase(value, reading)), value, reading);
  return splitCycles(taken.rest).flatMap((rest) => patternsOf({ ...taken, rest }, value, reading));
}

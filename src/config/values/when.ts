import { weekdayOf } from '../days.js';
import { MAX_RULES } from '../limits.js';
import { refuse } from '../problem.js';
import type { DayOfMonth } from '../types.js';
import { dayFor, exactDay } from './dates.js';
import { readPhrase, repeats, withoutGlue } from './phrase.js';
import { ofKind, type Period, type Token } from './tokens.js';

/** The days of a `when` line, before `from` says where a count of weeks or months begins. */
export type Days =
  | { period: 'once'; days: number[] }
  | { period: 'day'; every: number }
  /** With no weekday, or no day of the month, it is that of `from`. */
  | { period: 'week'; every: number; weekdays: number[] }
  | { period: 'month'; every: number; on: DayOfMonth[] }
  | { period: 'year'; every: number; dates: { month: number; date: number }[] };

export type Pattern = Days & { times: number[]; text: string };

interface Rhythm {
  period: Period | undefined;
  every: number;
}

const LONGEST_INTERVAL = 1000;
const LEAP_YEAR = 2000;

/** Takes out `2 weeks`, `other day` or `month`, which hold for the whole line. */
function takeRhythm(tokens: Token[], wrong: () => never): [Rhythm, Token[]] {
  const periods = ofKind(tokens, 'period');
  // In "the last day of the month", the day is no period.
  const [token, ...more] = periods.length > 1 ? periods.filter((p) => p.period !== 'day') : periods;
  if (more.some(({ period }) => period !== token?.period)) wrong();
  const before = token && tokens[tokens.indexOf(token) - 1];
  const ofTheMonth = before?.kind === 'number' && before.ordinal && /[ая]$/.test(token?.text ?? '');
  const count = before?.kind === 'number' && !ofTheMonth ? before : undefined;
  const other = tokens.some(({ kind }) => kind === 'other');
  const every = count?.number ?? (other ? 2 : 1);
  if (every < 1 || every > LONGEST_INTERVAL || (more.length > 0 && (count ?? other))) wrong();
  const rest = tokens.filter((t) => t !== count && !['period', 'every', 'other'].includes(t.kind));
  return [{ period: token?.period, every }, withoutGlue(rest)];
}

/** `Mon 9:00, Thu 14:15` is two groups; `Mon, Thu 9:00, 14:15` is one. */
function splitGroups(tokens: Token[]): Token[][] {
  const timeFirst = tokens[0]?.kind === 'time';
  const groups: Token[][] = [];
  for (const [at, token] of tokens.entries()) {
    const leads = (part?: Token) => (part?.kind === 'time') === timeFirst;
    if (at === 0 || (leads(token) && !leads(tokens[at - 1]))) groups.push([]);
    groups.at(-1)?.push(token);
  }
  return groups;
}

/** In `every Mon and every other Thu`, the rhythm would spread to days that it was not meant for. */
function mixesRhythms(phrase: Token[], groups: number): boolean {
  const isRhythm = ({ kind }: Token) => kind === 'period' || kind === 'other';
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
    if (part.kind === 'number' && part.ordinal && part.number !== 0 && part.number <= 4) {
      nths =
        parts[at - 1]?.kind === 'number' ? [...new Set([...nths, part.number])] : [part.number];
      return [];
    }
    if (part.kind !== 'weekdays' || part.weekdays.length !== 1) wrong();
    return part.weekdays.flatMap((weekday) => nths.map((nth) => ({ nth, weekday })));
  });
}

function readDays(parts: Token[], rhythm: Rhythm, repeating: boolean, value: string): Days {
  const wrong = (): never => refuse({ code: 'bad-when', value });
  const { period, every } = rhythm;
  const dates = ofKind(parts, 'date');
  const numbers = ofKind(parts, 'number');
  const weekdays = [...new Set(ofKind(parts, 'weekdays').flatMap((part) => part.weekdays))];
  if (ofKind(parts, 'near').length + ofKind(parts, 'next').length > 0) {
    refuse({ code: 'bad-date', value });
  }
  if (ofKind(parts, 'month').length > 0) wrong();
  if (dates.length > 0) {
    if (numbers.length > 0) wrong();
    if (!repeating) {
      const days = dates.map((date) => exactDay(date, value));
      if (weekdays.length > 0 && days.some((day) => !weekdays.includes(weekdayOf(day)))) {
        refuse({ code: 'wrong-weekday', value });
      }
      return { period: 'once', days };
    }
    if ((period ?? 'year') !== 'year' || weekdays.length > 0 || dates.some((d) => d.year)) wrong();
    if (dates.some((date) => dayFor(date, LEAP_YEAR) === undefined)) {
      refuse({ code: 'no-such-date', value });
    }
    return { period: 'year', every, dates };
  }
  if (period === 'month' || (!period && every === 1 && numbers.some(({ ordinal }) => ordinal))) {
    return { period: 'month', every, on: daysOfMonth(parts, wrong) };
  }
  if (numbers.length > 0 || period === 'year') wrong();
  if (period === 'day') {
    if (weekdays.length === 0) return { period, every };
    if (every > 1) wrong();
  }
  return period || weekdays.length > 0 ? { period: 'week', every, weekdays } : wrong();
}

export function readWhen(value: string, key: string): Pattern[] {
  const wrong = (): never => refuse({ code: 'bad-when', value });
  const phrase = readPhrase(value, key);
  const [rhythm, tokens] = takeRhythm(phrase, wrong);
  const groups = splitGroups(tokens);
  if (mixesRhythms(phrase, groups.length)) wrong();
  return groups.map((group) => {
    const times = ofKind(group, 'time').map(({ time }) => time);
    const parts = group.filter(({ kind }) => kind !== 'time');
    if (times.length === 0 || (parts.length === 0 && groups.length > 1)) wrong();
    if (times.length * parts.length > MAX_RULES)
      refuse({ code: 'too-many-dates', limit: MAX_RULES });
    return { ...readDays(parts, rhythm, repeats(phrase), value), times, text: value };
  });
}

import { HOUR, MINUTE, SECOND } from '../../time.js';
import { MAX_PHRASE } from '../limits.js';
import { refuse } from '../problem.js';
import { withinLength } from '../text.js';
import {
  INDEX_OF,
  LETTER,
  means,
  patternOf,
  remembering,
  simplify,
  weekdaysByInitials,
} from '../words/lookup.js';

const PERIODS = ['day', 'week', 'month', 'year'] as const;
const DAY_PARTS = ['morning', 'afternoon', 'evening', 'night'] as const;
const LINKS = [
  'every',
  'other',
  'next',
  'this',
  'except',
  'between',
  'at',
  'from',
  'to',
  'and',
  'filler',
] as const;

export type Period = (typeof PERIODS)[number];
type DayPart = (typeof DAY_PARTS)[number] | 'am' | 'pm';

/** As it was typed: it need not exist. January is month 1. */
export interface TypedDate {
  year: number | undefined;
  month: number;
  date: number;
  /** A weekday that was written before it. */
  weekday?: number | undefined;
  /** `03/04` could also have its month first. */
  swappable?: boolean | undefined;
}

/** As the digits say, before `part` is applied. */
interface TypedTime {
  time: number;
  part?: DayPart | undefined;
}

type Meaning =
  | ({ kind: 'date' } & TypedDate)
  | ({ kind: 'time' } & TypedTime)
  /** `12.30` or `01.03`: a time or a date. It is `dotted` if a dot follows. */
  | { kind: 'pair'; first: number; second: number; dotted: boolean }
  /** Minutes that a word adds to the hour before it. */
  | { kind: 'past'; minutes: number }
  /** -1 is "last". */
  | { kind: 'number'; number: number; ordinal: boolean }
  | { kind: 'weekdays'; weekdays: number[]; repeats: boolean }
  | { kind: 'month'; month: number }
  | { kind: 'period'; period: Period }
  | { kind: 'near'; days: number }
  | { kind: 'part'; part: DayPart }
  | { kind: 'parity'; parity: number }
  /** A week of a two-week cycle, from 0. */
  | { kind: 'cycle'; week: number }
  | { kind: (typeof LINKS)[number] | 'oclock' | 'calendarweek' | 'unknown' };

/** `glued`: no space parts it from the token before. */
export type Token = Meaning & { text: string; glued?: boolean };
export type TokenOf<Kind extends Token['kind']> = Token & { kind: Kind };

const END = `(?!${LETTER}|\\d)`;
const CLOCK = `(?:${patternOf('oclock')})`;
const DIGITS = '(\\d\\d?)(?:(?: ?: ?|[.h])(\\d\\d)(?::(\\d\\d))?)?';

/** `24:00` is the end of its day. */
export function timeOfDay(text: string, hour: number, minute = 0, second = 0): number {
  const time = hour * HOUR + minute * MINUTE + second * SECOND;
  if (time > 24 * HOUR || minute > 59 || second > 59) refuse({ code: 'bad-time', value: text });
  return time;
}

function clockTime([text, hours, minutes, seconds, half]: RegExpExecArray): Meaning {
  const time = timeOfDay(text, Number(hours), Number(minutes ?? 0), Number(seconds ?? 0));
  return { kind: 'time', time, part: (half && (half === 'a' ? 'am' : 'pm')) || undefined };
}

function date(year: string | undefined, month?: string, day?: string): Meaning & { kind: 'date' } {
  const full = year === undefined ? undefined : Number(year.length === 2 ? `20${year}` : year);
  return { kind: 'date', year: full, month: Number(month), date: Number(day) };
}

function slashedDate([, a, b, year]: RegExpExecArray): Meaning {
  if (Number(b) > 12) return date(year, a, b);
  return { ...date(year, b, a), swappable: Number(a) <= 12 && Number(a) !== Number(b) };
}

function word(text: string): Meaning {
  const weekday = INDEX_OF.weekday(text);
  if (weekday !== undefined) {
    return { kind: 'weekdays', weekdays: [weekday], repeats: means(text, 'plural') };
  }
  const month = INDEX_OF.month(text);
  if (month !== undefined) return { kind: 'month', month: month + 1 };
  const ordinal = INDEX_OF.ordinal(text);
  const number = ordinal ?? INDEX_OF.number(text);
  if (number !== undefined) {
    return { kind: 'number', number: number + 1, ordinal: ordinal !== undefined };
  }
  const days = INDEX_OF.nearDay(text);
  if (days !== undefined) return { kind: 'near', days };
  const period = PERIODS.find((name) => means(text, name));
  if (period) return { kind: 'period', period };
  const link = LINKS.find((name) => means(text, name));
  if (link) return { kind: link };
  const part = DAY_PARTS.find((name) => means(text, name));
  if (part) return { kind: 'part', part };
  if (text === 'pm') return { kind: 'part', part: text };
  if (text === 'halfpast' || text === 'halfto')
    return { kind: 'past', minutes: text === 'halfto' ? -30 : 30 };
  if (text === 'calendarweek') return { kind: text };
  if (means(text, 'last')) return { kind: 'number', number: -1, ordinal: true };
  if (means(text, 'workdays'))
    return { kind: 'weekdays', weekdays: [0, 1, 2, 3, 4], repeats: true };
  if (means(text, 'weekend')) return { kind: 'weekdays', weekdays: [5, 6], repeats: true };
  if (means(text, 'noon')) return { kind: 'time', time: 12 * HOUR, part: 'afternoon' };
  if (means(text, 'midnight')) return { kind: 'time', time: 12 * HOUR, part: 'am' };
  if (means(text, 'even', 'odd')) return { kind: 'parity', parity: means(text, 'odd') ? 1 : 0 };
  if (means(text, 'firstWeek', 'secondWeek'))
    return { kind: 'cycle', week: means(text, 'firstWeek') ? 0 : 1 };
  if (means(text, 'oclock')) return { kind: 'oclock' };
  const weekdays = weekdaysByInitials(text);
  if (weekdays.length > 0) return { kind: 'weekdays', weekdays, repeats: weekdays.length > 1 };
  return { kind: 'unknown' };
}

const meaningOf = remembering(word);

const SHAPES: [string, (match: RegExpExecArray) => Meaning][] = [
  ['(\\d{4})[-./](\\d\\d?)[-./](\\d\\d?)(?!\\d)(?:t(?=\\d))?', (m) => date(m[1], m[2], m[3])],
  ['(\\d\\d?)(?:\\. ?|-)(\\d\\d?)(?:\\. ?|-)(\\d{4})(?!\\d)', (m) => date(m[3], m[2], m[1])],
  ['(\\d\\d?)\\.(\\d\\d?)\\.(\\d\\d)(?![\\d:])', (m) => date(m[3], m[2], m[1])],
  ['(\\d\\d?)/(\\d\\d?)(?:/(\\d{4}|\\d\\d))?(?![\\d:])', slashedDate],
  // In "18:00 am Montag", as after any hour past 12, "am" is a word.
  [`(?!(?:1[3-9]|2\\d)(?:[:.]\\d\\d)? am )${DIGITS} ?([ap])\\.? ?m\\.?${END}`, clockTime],
  // `11a` and `2p`, but `2a` is an ordinal.
  [`(?![1-4]a|1[3-9]a|[23]\\da)${DIGITS}([ap])${END}`, clockTime],
  [`${DIGITS} ?${CLOCK}${END}`, clockTime],
  ['(\\d\\d?)(?: ?: ?|h)(\\d\\d)(?::(\\d\\d))?(?!\\d)', clockTime],
  [
    '(\\d\\d?)\\.(\\d\\d?)(?!\\d)',
    (m) => ({
      kind: 'pair',
      first: Number(m[1]),
      second: Number(m[2]),
      dotted: /^\.(?!\.)/.test(m.input.slice(m.index + m[0].length, m.index + m[0].length + 2)),
    }),
  ],
  [
    `(\\d+)((?:${patternOf('ordinalEnding')})${END}|\\.(?!\\.))?`,
    (m) => ({ kind: 'number', number: Number(m[1]), ordinal: m[2] !== undefined }),
  ],
  [`${LETTER}+`, (m) => meaningOf(m[0])],
  ['\\.{2,}|-+|→', () => ({ kind: 'to' })],
  // In 18:00+02:00 the plus begins an offset, which must not pass for a second time.
  ['[,;&/|·•]|\\+(?! ?\\d)', () => ({ kind: 'and' })],
  ['@', () => ({ kind: 'at' })],
  ['(?<!\\d ?)~|(?<!\\d):|:(?!\\d)', () => ({ kind: 'filler' })],
  ['\\S', () => ({ kind: 'unknown' })],
];
const PATTERNS = SHAPES.map(([shape, read]) => [new RegExp(shape, 'y'), read] as const);

/** Splits a phrase about dates into its parts, each read without regard to its neighbours. */
export function tokenise(value: string, key: string): Token[] {
  const text = simplify(withinLength(value, key, MAX_PHRASE));
  const tokens: Token[] = [];
  for (let at = 0; at < text.length;) {
    if (/^(?:[ ()]|\.(?!\.))/.test(text.slice(at, at + 2))) {
      at++;
      continue;
    }
    for (const [pattern, read] of PATTERNS) {
      pattern.lastIndex = at;
      const match = pattern.exec(text);
      if (!match) continue;
      tokens.push({ ...read(match), text: match[0], glued: at > 0 && text[at - 1] !== ' ' });
      at = pattern.lastIndex;
      break;
    }
  }
  return tokens.map((token, at) => {
    if (isException(tokens, at)) return { ...token, kind: 'except' };
    return marksStart(tokens, at) ? { ...token, kind: 'filler' } : token;
  });
}

/** `11:00 kick-off` and `Beginn 19 Uhr` say no more than their time, if it is the only one. */
function marksStart(tokens: Token[], at: number): boolean {
  const { kind, text } = tokens[at] ?? {};
  if (kind !== 'unknown' || !means(text, 'kickOff')) return false;
  const time = tokens[at === tokens.length - 1 ? at - 1 : beside(tokens, at, 1, 'filler', 'at')];
  const isWhole = has(tokens, 'weekdays', 'date', 'month') && ofKind(tokens, 'time').length === 1;
  return time?.kind === 'time' && isWhole;
}

/** "Not" and "without" leave out a day, as in `not on 8 March`, but also begin remarks. */
function isException(tokens: Token[], at: number): boolean {
  const { kind, text } = tokens[at] ?? {};
  if (kind !== 'unknown' || !means(text, 'not')) return false;
  const next = beside(tokens, at, 1, 'filler', 'at', 'from');
  return has(tokens.slice(next, next + 1), 'date', 'pair', 'number', 'month', 'weekdays');
}

export function ofKind<Kind extends Token['kind']>(tokens: Token[], kind: Kind) {
  return tokens.filter((token): token is TokenOf<Kind> => token.kind === kind);
}

export function has(tokens: Token[], ...kinds: Token['kind'][]): boolean {
  return tokens.some(({ kind }) => kinds.includes(kind));
}

/** How many tokens away can change what one means. */
const NEARBY = 8;

/** The index of the nearest token on one side that is of none of the kinds passed over, or -1. */
export function beside(tokens: Token[], at: number, side: 1 | -1, ...passed: Token['kind'][]) {
  for (let index = at + side; Math.abs(index - at) < NEARBY; index += side) {
    const token = tokens[index];
    if (!token) break;
    if (!passed.includes(token.kind)) return index;
  }
  return -1;
}

/** Whether "every" leads a number of weeks. A line such as `repeat: 2 weeks` needs none. */
export function isRhythmCount(tokens: Token[], at: number): boolean {
  const lead = tokens[beside(tokens, at, -1, 'filler', 'at')];
  return (
    lead?.kind === 'every' ||
    tokens[at - 1]?.kind === 'at' ||
    (tokens[at]?.text === '2' && at === 0)
  );
}

export const GLUE = ['filler', 'at', 'and', 'to', 'from', 'between', 'oclock'] as const;

export function withoutGlue(tokens: Token[]): Token[] {
  return tokens.filter((token) => !has([token], ...GLUE));
}

export function repeats(tokens: Token[]): boolean {
  return tokens.some(
    (token) =>
      ['every', 'period', 'other', 'parity', 'cycle'].includes(token.kind) ||
      (token.kind === 'weekdays' && token.repeats),
  );
}

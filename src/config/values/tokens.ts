import { HOUR, MINUTE, SECOND } from '../../time.js';
import { MAX_PHRASE } from '../limits.js';
import { refuse } from '../problem.js';
import { withinLength } from '../text.js';
import {
  indexIn,
  MONTHS,
  NEAR_DAYS,
  NUMBERS,
  ORDINALS,
  PERIODS,
  PLURAL_WEEKDAY,
  simplify,
  WEEKDAYS,
  WORDS,
} from './words.js';

export type Period = keyof typeof PERIODS;

/** As it was typed: it need not exist. January is month 1. */
export interface TypedDate {
  year: number | undefined;
  month: number;
  date: number;
}

type Meaning =
  | ({ kind: 'date' } & TypedDate)
  | { kind: 'time'; time: number }
  /** `12.30` or `01.03`: a time or a date. */
  | { kind: 'pair'; first: number; second: number }
  /** -1 is "last". */
  | { kind: 'number'; number: number; ordinal: boolean }
  | { kind: 'weekdays'; weekdays: number[]; repeats: boolean }
  | { kind: 'month'; month: number }
  | { kind: 'period'; period: Period }
  | { kind: 'near'; days: number }
  | { kind: 'every' | 'other' | 'next' | 'at' | 'to' | 'and' | 'filler' | 'unknown' };

export type Token = Meaning & { text: string };

const END = '(?![\\p{L}\\d])';
const AM = 'a\\.? ?m\\.?|утра|ранку|morgens|de la manana|del mattino';
const PM = 'p\\.? ?m\\.?|вечера|вечора|abends|de la (?:tarde|noche)|di sera|del pomeriggio';
const CLOCK = 'uhr|h|hs|hrs?|horas|oclock|год|годині|ч|часов|часа';
const ORDINAL_ENDING = 'st|nd|rd|th|te[nr]?|er|do|ro|[oa°]|-?(?:го|ого|ии|ыи|ои|[еиояю])';

export function timeOfDay(text: string, hour: number, minute = 0, second = 0): number {
  if (hour > 23 || minute > 59 || second > 59) refuse({ code: 'bad-time', value: text });
  return hour * HOUR + minute * MINUTE + second * SECOND;
}

function clockTime([text, hours, minutes, seconds, am, pm]: RegExpExecArray): Meaning {
  let hour = Number(hours);
  if (am && hour > 12) refuse({ code: 'bad-time', value: text });
  if (am ?? pm) hour = (hour % 12) + (pm ? 12 : 0);
  if (Number(hours) > 23) hour = Number(hours);
  return { kind: 'time', time: timeOfDay(text, hour, Number(minutes ?? 0), Number(seconds ?? 0)) };
}

function date(year: string | undefined, month?: string, day?: string): Meaning {
  const full = year === undefined ? undefined : Number(year.length === 2 ? `20${year}` : year);
  return { kind: 'date', year: full, month: Number(month), date: Number(day) };
}

function slashedDate([value, a = '', b = '', year]: RegExpExecArray): Meaning {
  if (Number(b) > 12) return date(year, a, b);
  if (Number(a) > 12 || Number(a) === Number(b)) return date(year, b, a);
  const dotted = (...parts: string[]) =>
    [...parts.map((part) => part.padStart(2, '0')), ...(year ? [year] : [])].join('.');
  return refuse({
    code: 'ambiguous-date',
    value,
    dayFirst: dotted(a, b),
    monthFirst: dotted(b, a),
  });
}

function word(text: string): Meaning {
  const weekday = indexIn(WEEKDAYS, text);
  if (weekday !== undefined) {
    return { kind: 'weekdays', weekdays: [weekday], repeats: PLURAL_WEEKDAY.test(text) };
  }
  const month = indexIn(MONTHS, text);
  if (month !== undefined) return { kind: 'month', month: month + 1 };
  const ordinal = indexIn(ORDINALS, text);
  const number = ordinal ?? indexIn(NUMBERS, text);
  if (number !== undefined) {
    return { kind: 'number', number: number + 1, ordinal: ordinal !== undefined };
  }
  const days = indexIn(NEAR_DAYS, text);
  if (days !== undefined) return { kind: 'near', days };
  const period = (Object.keys(PERIODS) as Period[]).find((name) => PERIODS[name].test(text));
  if (period) return { kind: 'period', period };
  if (WORDS.last.test(text)) return { kind: 'number', number: -1, ordinal: true };
  if (WORDS.workdays.test(text))
    return { kind: 'weekdays', weekdays: [0, 1, 2, 3, 4], repeats: true };
  if (WORDS.weekend.test(text)) return { kind: 'weekdays', weekdays: [5, 6], repeats: true };
  if (WORDS.noon.test(text)) return { kind: 'time', time: 12 * HOUR };
  if (WORDS.midnight.test(text)) return { kind: 'time', time: 0 };
  const kinds = ['every', 'other', 'next', 'at', 'to', 'and', 'filler'] as const;
  return { kind: kinds.find((kind) => WORDS[kind].test(text)) ?? 'unknown' };
}

const SHAPES: [string, (match: RegExpExecArray) => Meaning][] = [
  ['(\\d{4})[-./](\\d\\d?)[-./](\\d\\d?)(?!\\d)(?:t(?=\\d))?', (m) => date(m[1], m[2], m[3])],
  ['(\\d\\d?)(?:\\. ?|-)(\\d\\d?)(?:\\. ?|-)(\\d{4})(?!\\d)', (m) => date(m[3], m[2], m[1])],
  ['(\\d\\d?)\\.(\\d\\d?)\\.(\\d\\d)(?![\\d:])', (m) => date(m[3], m[2], m[1])],
  ['(\\d\\d?)/(\\d\\d?)(?:/(\\d{4}|\\d\\d))?(?![\\d:])', slashedDate],
  [`(\\d\\d?)(?:[:.](\\d\\d)(?::(\\d\\d))?)? ?(?:(${AM})|(${PM})|${CLOCK})${END}`, clockTime],
  ['(\\d\\d?)(?: ?: ?|h)(\\d\\d)(?::(\\d\\d))?(?!\\d)', clockTime],
  ['(\\d\\d?)-(00|30|45)$', clockTime],
  [
    '(\\d\\d?)\\.(\\d\\d?)(?!\\d)',
    (m) => ({ kind: 'pair', first: Number(m[1]), second: Number(m[2]) }),
  ],
  [
    `(\\d+)((?:${ORDINAL_ENDING})${END}|\\.(?!\\.))?`,
    (m) => ({ kind: 'number', number: Number(m[1]), ordinal: m[2] !== undefined }),
  ],
  ['\\p{L}+', (m) => word(m[0])],
  ['\\.{2,}|-+', () => ({ kind: 'to' })],
  // In 18:00+02:00 the plus begins an offset, which must not pass for a second time.
  ['[,;&/]|\\+(?! ?\\d)', () => ({ kind: 'and' })],
  ['@', () => ({ kind: 'at' })],
  ['\\S', () => ({ kind: 'unknown' })],
];
const PATTERNS = SHAPES.map(([shape, read]) => [new RegExp(shape, 'uy'), read] as const);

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
      tokens.push({ ...read(match), text: match[0] });
      at = pattern.lastIndex;
      break;
    }
  }
  return tokens;
}

export function ofKind<Kind extends Token['kind']>(tokens: Token[], kind: Kind) {
  return tokens.filter((token): token is Token & { kind: Kind } => token.kind === kind);
}

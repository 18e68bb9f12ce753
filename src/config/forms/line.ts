/** One line of the plain form, read by itself. */
import type { KeyPart } from '../../languages/vocabulary.js';
import { KEYS, PLAIN_KEYS, type Key } from '../keys/index.js';
import { attempt } from '../problem.js';
import { DOUBLE_QUOTES, SINGLE_QUOTES, tidy, trimBlank } from '../text.js';
import { unitOf } from '../values/duration.js';
import { shapeOf, tokensOf } from '../values/shape.js';
import { wholeNumber } from '../values/simple.js';
import { has, withoutGlue } from '../values/tokens.js';
import { means, says, simplify } from '../words/lookup.js';
import { nearMiss, spellingOf, squeeze, type Spelling } from './keys.js';

export interface Line {
  /** From 1. */
  line: number;
  /** Without its bullet, number or emoji. It is empty for a blank line and a divider. */
  text: string;
  raw: string;
  comment: boolean;
  /** It began with a backslash, so its first words are neither a key nor a slip for one. */
  escaped: boolean;
  /** What stands before a colon, if it could be a key. */
  typed: string;
  /** Absent if what was typed is none. */
  key?: Key | undefined;
  /** The line gives only this part of a `when`. */
  part?: KeyPart | 'end' | undefined;
  spelling?: Spelling | undefined;
  value: string;
}

const QUOTES = DOUBLE_QUOTES + SINGLE_QUOTES;
const QUOTED = new RegExp(`^[${QUOTES}]([^${QUOTES}]*)[${QUOTES}]$`);
const EMOJI = /\p{Extended_Pictographic}|\p{RI}|\p{Emoji_Modifier}|\u200d|\ufe0f/gu;
/** Bullets, emoji and numbering. A number needs a space after its dot, so `12.02` is none. */
const DECORATION =
  /^(?:\d\ufe0f?\u20e3|\d{1,2}(?:\)|\.(?=\s*\p{L}+ ?\d*\s*:))|\u2139|[^\p{L}\d@"“«„+])+/u;
const LONGEST_KEY = 30;
const MOST_KEY_WORDS = 3;

/** Without a comment after it, quotes around it, or the full stop that a double space types. */
function bare(value: string): string {
  const [uncommented = ''] = value.split(/\s(?:#|\/\/)/, 1);
  return trimBlank(trimBlank(uncommented).replace(/(?<!\.)[.,;!]$/, '')).replace(QUOTED, '$1');
}

export function valueFor(key: Key, typed: string): string {
  const { form } = KEYS[key];
  if (form === 'text') return typed;
  return bare(form === 'symbols' ? typed : typed.replace(EMOJI, ''));
}

/** Some words name one key or another, as their value shows: `start`, `until`, `slots`, `Termin`. */
function keyFor({ key, word }: Spelling, value: string): Pick<Line, 'key' | 'part'> {
  const onlyTime = () => shapeOf(value) === 'time';
  if (key === 'start')
    return shapeOf(value) === 'date' ? { key: 'from' } : { key: 'when', part: 'time' };
  if (key === 'day' || key === 'time' || key === 'every') return { key: 'when', part: key };
  if (key === 'from' && onlyTime()) return { key: 'when', part: 'time' };
  if (key === 'until' && onlyTime()) return { key: 'when', part: 'end' };
  if (key === 'event' && word !== key && shapeOf(value) === 'whole') return { key: 'when' };
  if (
    key === 'capacity' &&
    word === 'slots' &&
    simplify(value)
      .split(/[\d ]+/)
      .some(unitOf)
  )
    return { key: 'slot' };
  const isCount = () =>
    attempt(0, [], () => wholeNumber(0, Infinity)(value, 'capacity')) !== undefined;
  const meant = PLAIN_KEYS.find((each) => each === key);
  return { key: meant && KEYS[meant].countsPlaces && isCount() ? 'capacity' : meant };
}

/** In `Late football: Sun 18:00`, the first word is part of a name. */
function goesOnWithName(value: string): boolean {
  const tokens = tokensOf(value);
  const isDated = has(tokens, 'weekdays', 'date', 'month') && has(tokens, 'time');
  return tokens[0]?.kind === 'unknown' && /^\p{L}/u.test(value) && isDated;
}

/** In `capacity 14` and `when every Sunday 18:00`, but not in `Where is everyone?`. */
function splitAtSpace(text: string): [string, string] | undefined {
  const words = text.split(/\s+/, MOST_KEY_WORDS + 1);
  for (let count = words.length - 1; count > 0 && !/[?!]$/.test(text); count--) {
    const typed = words.slice(0, count).join(' ');
    const value = text.replace(new RegExp(`^(?:\\S+\\s+){${count}}`), '');
    const spelling = spellingOf(typed);
    if (!spelling || /\d/.test(typed) || (/^\d+\s*[:=]/.test(value) && spelling.key === 'event'))
      continue;
    const { key } = keyFor(spelling, value);
    if (key !== 'event' && goesOnWithName(value)) continue;
    const named =
      squeeze(typed) === key &&
      ['event', 'timezone', 'language', 'where', 'kind', 'order'].includes(key);
    const fits =
      key === 'when'
        ? shapeOf(value) !== 'other'
        : key !== 'event' &&
          key !== 'description' &&
          (key === 'where'
            ? false
            : /^\d/.test(value) || (squeeze(typed) === key && /\d/.test(value)));
    if (
      (named && value.split(/\s+/).length <= 4) ||
      fits ||
      (key && KEYS[key].form === 'usernames' && value.startsWith('@')) ||
      (spelling.key === 'timezone' && value.includes('/'))
    )
      return [typed, value];
  }
  return undefined;
}

function splitAtSign(text: string): [string, string] | undefined {
  const signs = [...text.slice(0, 2 * LONGEST_KEY).matchAll(/[:：=—–]|\s-|-\s|->|→/g)];
  const splits = signs.map(({ index, 0: sign }): [string, string] => [
    tidy(text.slice(0, index).replace(EMOJI, '')).replace(/^["“«„]|[*_"”»“ ]+$/g, ''),
    trimBlank(text.slice(index + sign.length).replace(/^(?:\*+|_+|>)(?=\s)/, '')),
  ]);
  return splits.find(([typed]) => spellingOf(typed));
}

/** Splits `key: value`, where `=`, a dash or a mere space can stand for the colon. */
export function readKeyLine(written: string, line = 1): Line {
  const escaped = written.startsWith('\\');
  const raw = escaped ? written.slice(1) : written;
  const comment = /^(?:#(?!\ufe0f?\u20e3)|\/\/)/.test(tidy(raw.slice(0, 200)));
  const text = trimBlank(trimBlank(raw).replace(DECORATION, ''));
  const plain = { line, raw: trimBlank(raw), text, comment, escaped, typed: '', value: text };
  if (comment || text === '') return plain;
  const split = escaped ? undefined : (splitAtSign(text) ?? splitAtSpace(text));
  const spelling = split && spellingOf(split[0]);
  if (split && spelling) {
    const [typed, value] = split;
    const meant = keyFor(spelling, valueFor('when', value));
    if (meant.key) return { ...plain, ...meant, typed, spelling, value };
  }
  const [, typed = '', value = text] =
    /^([\p{L}\p{M}_ .'’-]{1,30})[:：](?!\/\/)(.*)$/su.exec(text) ?? [];
  return { ...plain, typed: tidy(typed), value: trimBlank(value) };
}

/** Whether a colon or another sign follows a line's key, and not a mere space. */
export const isMarked = ({ text, typed }: Line) =>
  /^[\s*_]*[:：=—–-]/.test(text.slice(typed.length));

/** Keys whose values are dates, times and numbers. */
const FIGURES: string[] =
  'from until skip opens closes lasts remind capacity minimum guests desks slot decide confirm'.split(
    ' ',
  );

/** The key that a line with none was meant to have. `Trainer: Ann` is no slip for `tranne`. */
export function slipIn({ key, typed, escaped, value }: Line): Spelling | undefined {
  const meant = key || escaped || typed === '' ? undefined : nearMiss(typed);
  if (!meant) return undefined;
  // `Events:` is a title, and `Anmeldung` says neither `Anmeldung ab` nor `Anmeldung bis`.
  if (meant.key === 'event' && value === '') return undefined;
  if (!typed.includes(' ') && meant.word.includes(' ') && says(typed, 'signUp')) return undefined;
  if (meant.key === 'closes' && says(`${typed}:`, 'activity')) return undefined;
  const [first] = withoutGlue(tokensOf(value));
  const isProse =
    first?.kind === 'unknown' && !/\d/.test(value) && !means(simplify(value), 'none', 'yes', 'no');
  return isProse && FIGURES.includes(meant.key) ? nearMiss(typed, FIGURES) : meant;
}

/** Splits a line of a command. There, only a colon marks a key, since names and dates go without one. */
export function splitLine(raw: string): Pick<Line, 'key' | 'typed' | 'value'> {
  const line = readKeyLine(raw);
  const [typed = ''] = line.text.split(/[:：]/, 1);
  const marked = typed !== line.text && spellingOf(tidy(typed).replace(/[*_]+$/, '')) !== undefined;
  return marked ? line : { typed: '', value: trimBlank(raw) };
}

export function linesOf(body: string): Line[] {
  return body.split(/[\n\u2028\u2029\u0085]/).map((raw, index) => readKeyLine(raw, index + 1));
}

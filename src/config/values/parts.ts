/** The values of `role` and `break`. */
import { normaliseEmoji } from '../emoji.js';
import { MAX_PHRASE, MAX_ROLE_NAME, MOST_PEOPLE } from '../limits.js';
import { refuse } from '../problem.js';
import { fold, tidy, withinLength } from '../text.js';
import type { Break, Role } from '../value-types.js';
import { means, says } from '../words/lookup.js';
import type { Reading } from './reading.js';
import { readText, wholeNumber } from './simple.js';
import { readHours } from './clock.js';

const EMOJI = /\p{RI}{2}|\p{Extended_Pictographic}(?:\u200d\p{Extended_Pictographic})*/u;
/** A number that is set off from the name: `Field: 12`, `Field - 12`, `Field (12)`, `Field x12`. */
const SET_OFF = /^(.*\S)(?:: | ?= ?| [-–—] | ?\(| [x×х] ?)(\d[^():]*)\)?$/u;

/** `12`, `12 players`, `max 12` or `no limit`, but not `2nd shift`. */
function isCount(text: string): boolean {
  const others = fold(text)
    .split(/[ .]+/)
    .filter((word) => !means(word, 'counted'));
  const counts = (word: string) => /^-?\d+$/.test(word) || means(word, 'none', 'amount');
  return others.length > 0 && others.every(counts);
}

function readRole(typed: string, count: string | undefined, key: string, reading: Reading): Role {
  const [emoji = ''] = EMOJI.exec(typed) ?? [];
  const rest = tidy(typed.replace(emoji, '').replaceAll('·', ' '));
  const [, before = '', after = ''] = SET_OFF.exec(rest) ?? [];
  const [name, number] = count === undefined && isCount(after) ? [before, after] : [rest, count];
  if (!/\p{L}|\d\D+\d/u.test(name))
    refuse({ code: 'bad-value', key, value: typed, example: '⚡ Field, 12' });
  withinLength(name, key, MAX_ROLE_NAME);
  // `Court 1` and `Shift 2` are names.
  const isNumbered = /[^s] \d$/.test(name) && says(name, 'groups');
  if (number === undefined && / \d+$/.test(name) && !isNumbered)
    reading.doubt({ code: 'role-number-doubt', value: name, other: name.replace(/ \d+$/, ',$&') });
  const isUnlimited = number === undefined || !/\d/.test(number);
  return { name, emoji, ...(!isUnlimited && { places: wholeNumber(1, MOST_PEOPLE)(number, key) }) };
}

/** `2 drivers` and `2x Kasse`, but not `5 km` and `10 am shift`. */
const COUNT_FIRST = /^([^\p{L}\d]*)(\d+) ?(?:[x×х] )?(\p{L}{3}\D*)$/u;
const COUNT_LAST = /^(\D*\p{L}\D*) (\d+)$/u;

/** Parts `2 drivers and 4 cooks` or `Bar 2 / Grill 3` into names and numbers. */
function withCountsApart(typed: string[]): string[] {
  const pieces = typed.flatMap((piece) => {
    const parts = piece
      .split(' ')
      .map((word) => (/^[/|+&]$/.test(word) || means(fold(word), 'and') ? '\n' : word))
      .join(' ')
      .split(/ ?\n ?/);
    return parts.every((part) => /\d/.test(part) && /\p{L}{3}/u.test(part)) ? parts : [piece];
  });
  const apart = pieces.map((piece) => {
    const [, emoji, count, name] = COUNT_FIRST.exec(piece) ?? [];
    if (count) return [`${emoji ?? ''}${name ?? ''}`, count];
    return pieces.length > 1 && !SET_OFF.test(piece) ? COUNT_LAST.exec(piece)?.slice(1) : undefined;
  });
  // `Court 1, Court 2` are names.
  const names = new Set(apart.map((each) => fold(each?.[0] ?? '')));
  if (apart.includes(undefined) || names.size < pieces.length) return pieces;
  return apart.flatMap((each) => each ?? []);
}

/** `⚡ Field, 12`, or several such. A role with no emoji has an empty one, until one is picked. */
export function readRoles(value: string, key: string, reading: Reading): Role[] {
  const text = normaliseEmoji(readText(withinLength(value, key, MAX_PHRASE)));
  const pieces = withCountsApart(text.split(/[,;\n]/).flatMap((piece) => tidy(piece) || []));
  const roles: Role[] = [];
  do {
    const typed = pieces.shift() ?? value;
    // The emoji can stand alone before the name, or after the number.
    const name = typed.replace(EMOJI, '') === '' ? `${typed} ${pieces.shift() ?? ''}` : typed;
    const hasCount = isCount(tidy(pieces[0]?.replace(EMOJI, '') ?? ''));
    const count = hasCount ? pieces.shift() : undefined;
    const [emoji = ''] = EMOJI.exec(count ?? '') ?? [];
    roles.push(readRole(name + emoji, count && tidy(count.replace(emoji, '')), key, reading));
  } while (pieces.length > 0);
  return roles;
}

export function readBreaks(value: string, key: string, reading: Reading): Break[] {
  const wrong = (): never => refuse({ code: 'bad-value', key, value, example: '15:00-15:15' });
  if (!/\d\D+\d/.test(value)) wrong();
  return readHours(value, key, reading).map(({ time, end }) => ({ time, end: end ?? wrong() }));
}

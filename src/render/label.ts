/** How a line of a post names a person, with their note. */
import type { Person } from '../chat/person.js';
import { inert, telegramNameOf } from '../roster/name.js';
import { isolated, shownName } from './direction.js';
import { SIGN } from './signs.js';

/** A chosen name has the one from Telegram beside it. So nobody can pose as someone else. */
export function labelOf(person: Person): string {
  const { username, chosenName } = person;
  const handle = username !== undefined && /^\w{1,32}$/.test(username) ? `@${username}` : undefined;
  if (chosenName !== undefined)
    return `${shownName(person)} ‹${handle ?? isolated(telegramNameOf(person))}›`;
  return handle ? `${shownName(person)} (${handle})` : shownName(person);
}

export const noteText = (note: string | undefined): string =>
  note === undefined ? '' : `· ${SIGN.note} ${isolated(note)}`;

const SIGNS = new RegExp(
  `(?:${Object.values(SIGN)
    .map((sign) => sign.replace(/\ufe0f$/, ''))
    .join('|')})\ufe0f?`,
  'gu',
);

/** A member's own words, as one line that links nothing and has none of a post's signs. */
export const plainText = (typed: string): string =>
  inert(inert(typed, Infinity).replace(SIGNS, ' '), Infinity);

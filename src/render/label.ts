/** How a line of a post names a person, with their note, and how that is read back. */
import type { Person } from '../chat/person.js';
import { inert, telegramNameOf } from '../roster/name.js';
import { isolated, shownName, withoutIsolates } from './direction.js';
import { SIGN } from './signs.js';

/** A chosen name has the one from Telegram beside it. Only that ties a row to a reaction. */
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

/** Neither a name nor a note can hold `·`, `‹`, `›` or a row's signs. */
const NOTE = new RegExp(` · ${SIGN.note} (.+?)(?= · | ${SIGN.turn}|$)`, 'u');
const STATUS = [SIGN.done, SIGN.skip, SIGN.absent].join('|');
const CHOSEN = new RegExp(
  `^(?<lead>(?:\\d+\\.|•) (?:(?:${STATUS}) )?)(?<chosen>[^‹]+) ‹(?<own>[^›]+)›`,
  'u',
);

/** A line as it would be with no chosen name and no note, and those two. */
export function ownTextIn(shown: string): { line: string; note?: string; chosenName?: string } {
  const note = NOTE.exec(shown)?.[1];
  const { lead, chosen, own = '' } = CHOSEN.exec(shown)?.groups ?? {};
  const label = own.startsWith('@') ? `${chosen ?? ''} (${own})` : own;
  return {
    line: shown.replace(NOTE, '').replace(CHOSEN, () => `${lead ?? ''}${label}`),
    ...(note !== undefined && { note: withoutIsolates(note) }),
    ...(chosen !== undefined && { chosenName: withoutIsolates(chosen) }),
  };
}

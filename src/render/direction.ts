/** Keeping a right-to-left name from reordering the line that it stands in. */
import type { Person } from '../chat/person.js';
import { inert, telegramNameOf } from '../list/people/names.js';

/** The blocks that Unicode sets aside for right-to-left scripts. */
const RIGHT_TO_LEFT =
  /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefe\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;

/** A member's words as they stand in a message: between isolates, if they need them. */
export const isolated = (text: string): string =>
  RIGHT_TO_LEFT.test(text) ? `\u2068${text}\u2069` : text;

/** A name that someone chose has the one from Telegram beside it, so that nobody can pose as someone else. */
export function shownName(person: Person): string {
  const { username, chosenName } = person;
  if (chosenName === undefined) return isolated(telegramNameOf(person));
  const own = username === undefined ? isolated(telegramNameOf(person)) : inert(`@${username}`);
  return `${isolated(chosenName)} ‹${own}›`;
}

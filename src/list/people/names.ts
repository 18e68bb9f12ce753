import type { Person } from '../../chat/person.js';

export const LONGEST_NAME = 40;

/** Format characters, but for the joiners and tags that emoji and some scripts need; and fillers. */
const INVISIBLE =
  /(?!\u200c|\u200d|[\u{e0020}-\u{e007f}])\p{Cf}|\p{Cs}|\u115f|\u1160|\u2800|\u3164|\uffa0/gu;
/** The signs that a row gives meaning to. */
const ROW_SIGNS = /[🆗⬇⬅🚫✍]\ufe0f?/gu;
/** Telegram links these by itself, so a name gets a look-alike. */
const LOOK_ALIKES: Record<string, string> = {
  '@': '＠',
  '/': '∕',
  '#': '＃',
  $: '＄',
  '+': '＋',
  '·': '∙',
  '‹': '<',
  '›': '>',
  '.': '․',
};
const LINKING = /[@/#$+·‹›]|(?<=\S)\.(?=\p{L}{2}|\d)/gu;

const graphemes = new Intl.Segmenter();

/** Text from a member, made one inert line of at most `longest` characters. */
export function inert(text: string, longest = LONGEST_NAME): string {
  const line = text
    .replace(INVISIBLE, '')
    .replace(ROW_SIGNS, '')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim()
    .replace(LINKING, (sign) => LOOK_ALIKES[sign] ?? sign);
  if (Array.from(line).length <= longest) return line;
  let cut = '';
  for (const { segment } of graphemes.segment(line)) {
    if (Array.from(cut + segment).length >= longest) break;
    cut += segment;
  }
  return `${cut.trimEnd()}…`;
}

const names = new WeakMap<Person, string>();

/** A person's name from Telegram, as it may be shown. */
export function telegramNameOf(person: Person): string {
  let name = names.get(person);
  if (name === undefined) {
    name = inert(person.name) || inert(person.username ?? '') || '…';
    names.set(person, name);
  }
  return name;
}

/** A person's name as lists show it. */
export const nameOf = (person: Person): string => person.chosenName ?? telegramNameOf(person);

export function sameUsername(a: string | undefined, b: string | undefined): boolean {
  return a !== undefined && a.toLowerCase() === b?.toLowerCase();
}

/** Whether two people would look the same in a row. */
export function looksLike(a: Person, b: Person): boolean {
  if (a.username !== undefined || b.username !== undefined) {
    return sameUsername(a.username, b.username);
  }
  return telegramNameOf(a) === telegramNameOf(b);
}

/** Someone known only by name, whom an organizer added. */
export function stranger(ticket: number, name: string, username?: string): Person {
  return { id: `name:${ticket}`, name, username };
}

export function isStranger(person: Person): boolean {
  return person.id.startsWith('name:');
}

/** A stranger whom an organizer set apart from a member of the same name. */
export const asNamesake = (person: Person): Person => ({ ...person, id: `${person.id}:namesake` });

export const isNamesake = ({ id }: Person): boolean => id.endsWith(':namesake');

const EARLIER_TURN = /^turn:\d+:/;

/**
 * Who stands in the row of someone's earlier turn. Ids are unique within a list, so the person's
 * own goes to their newest row.
 */
export function ofEarlierTurn({ id, name, username, chosenName }: Person, ticket: number): Person {
  return { id: `turn:${ticket}:${id}`, name, username, chosenName };
}

export const isEarlierTurn = ({ id }: Person): boolean => EARLIER_TURN.test(id);

/** The person who stands in a row, whichever of their turns it is. */
export function personBehind(person: Person): Person {
  return isEarlierTurn(person) ? { ...person, id: person.id.replace(EARLIER_TURN, '') } : person;
}

/** Whether a name that an organizer typed is this person's first name, full name or `@name`. */
export function answersTo(person: Person, typed: Person): boolean {
  const wordsOf = (one: Person) => `${telegramNameOf(one).normalize().toLowerCase()} `;
  return wordsOf(person).startsWith(wordsOf(typed)) || sameUsername(person.username, typed.name);
}

/** What is the same for one person from list to list. A stranger's id holds for one list only. */
export function identityOf(person: Person): string {
  return isStranger(person) ? `name:${nameOf(person).toLowerCase()}` : personBehind(person).id;
}

/** Whether two people, of any lists, are one. A stranger fits by username, or else by a whole name. */
export function isSamePerson(a: Person, b: Person): boolean {
  if (!isStranger(a) && !isStranger(b)) return personBehind(a).id === personBehind(b).id;
  const isAccount = (person: Person) => !isStranger(person);
  if ([a, b].some(isNamesake) && [a, b].some(isAccount)) return false;
  if ([a, b].some((one) => isStranger(one) && one.username !== undefined))
    return sameUsername(a.username, b.username);
  return telegramNameOf(a).toLowerCase() === telegramNameOf(b).toLowerCase();
}

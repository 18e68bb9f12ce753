/** Messages that ping people. */
import type { Entity, RichText } from '../chat/message.js';
import type { Person } from '../chat/person.js';
import { shownName } from './direction.js';

/** Telegram notifies only this many people of one message. */
export const MOST_MENTIONS = 5;

export interface Sentence {
  people: Person[];
  /** The sentence around its people's names; with no people, it is called with an empty text. */
  say: (names: string) => string;
}

export interface Mentioning extends RichText {
  /** The same with `@names` only, for when Telegram refuses a mention. */
  fallback: string;
}

const HOLE = '\u0000';

const byUsername = (person: Person) =>
  person.username === undefined || person.id.startsWith('-')
    ? shownName(person)
    : `@${person.username}`;

function written(head: string, sentences: Sentence[]): Mentioning {
  let text = head;
  let fallback = head;
  const entities: Entity[] = [];
  for (const { people, say } of sentences) {
    const [lead = '', tail = ''] = say(people.length > 0 ? HOLE : '').split(HOLE);
    text += `\n${lead}`;
    people.forEach((person, index) => {
      if (index > 0) text += ', ';
      const { id: userId, accessHash } = person;
      const name = accessHash === undefined ? byUsername(person) : shownName(person);
      if (accessHash !== undefined) {
        entities.push({
          type: 'mention',
          userId,
          accessHash,
          offset: text.length,
          length: name.length,
        });
      }
      text += name;
    });
    text = (text + tail).trimEnd();
    fallback = `${fallback}\n${lead}${people.map(byUsername).join(', ')}${tail}`.trimEnd();
  }
  return { text, entities, fallback };
}

/** As few messages as notify everyone, each under the same `head`. */
export function mentioning(head: string, sentences: Sentence[]): Mentioning[] {
  const messages: Sentence[][] = [];
  let room = 0;
  for (const { people, say } of sentences) {
    let rest = people;
    do {
      if (messages.length === 0 || (room === 0 && rest.length > 0)) {
        messages.push([]);
        room = MOST_MENTIONS;
      }
      const taken = rest.slice(0, room);
      messages.at(-1)?.push({ people: taken, say });
      rest = rest.slice(taken.length);
      room -= taken.length;
    } while (rest.length > 0);
  }
  return messages.map((message) => written(head, message));
}

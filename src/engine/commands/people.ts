/** Finding the people whom a command is about. */
import type { Person } from '../../chat/person.js';
import * as decide from '../../roster/decisions.js';
import { inert, isStranger, looksLike, nameOf, sameUsername, stranger } from '../../roster/name.js';
import { awaitsDraw } from '../../roster/phases.js';
import type { Entry } from '../../roster/types.js';
import { openIn } from '../state/lookup.js';
import { refuse } from '../typed/refusal.js';
import { misused, type ListCall } from './call.js';
import { rowAt } from './rows.js';

export function ownEntry({ occurrence, message, words }: ListCall): Entry {
  const entry = decide.listed(occurrence.list, message.from.id);
  return entry ?? refuse(words.reply.notListed(occurrence.settings.reactions.join));
}

export function needsOrder({ occurrence, words }: ListCall): void {
  if (awaitsDraw(occurrence)) refuse(words.reply.beforeDraw);
}

/** The person whom a command names: by a mention, by `@name`, or else by name alone. */
export function personNamed(argument: string, call: ListCall): Person {
  const { message, occurrence, tx, groupId } = call;
  if (inert(argument) === '') misused(call);
  const known = openIn(tx.state, groupId)
    .flatMap(({ occurrence: { list } }) => [...list.entries, ...list.aside])
    .map(({ person }) => person)
    .filter((person) => !isStranger(person));
  const mention = message.entities.find((entity) => entity.type === 'mention');
  if (mention) {
    const name = message.text.slice(mention.offset, mention.offset + mention.length);
    return known.find(({ id }) => id === mention.userId) ?? { id: mention.userId, name };
  }
  const username = /^@(\w{2,32})$/.exec(argument)?.[1];
  return (
    known.find((person) => sameUsername(person.username, username)) ??
    stranger(occurrence.list.tickets + 1, username ?? inert(argument), username)
  );
}

export function entryNamed(typed: string, call: ListCall): Entry {
  if (/^\d{1,5}$/.test(typed)) return rowAt(call, Number(typed));
  const person = personNamed(typed, call);
  const listed = call.occurrence.list.entries.filter(({ leftAt }) => leftAt === undefined);
  const byName = listed.filter(
    (entry) => nameOf(entry.person).toLowerCase() === nameOf(person).toLowerCase(),
  );
  return (
    listed.find((entry) => entry.person.id === person.id || looksLike(entry.person, person)) ??
    (byName.length === 1 ? byName[0] : undefined) ??
    refuse(call.words.reply.otherNotListed(nameOf(person)))
  );
}

/** Commands that change who is on a list, and where. */
import type { Person } from '../../chat/person.js';
import { withEntry, withGuests } from '../../roster/changes.js';
import * as decide from '../../roster/decisions.js';
import { shuffle as shuffled } from '../../roster/draw.js';
import { inert, isStranger, looksLike, nameOf, sameUsername, stranger } from '../../roster/name.js';
import { awaitsDraw } from '../../roster/phases.js';
import { rowsOf, upNext } from '../../roster/seats.js';
import type { Entry } from '../../roster/types.js';
import { openIn } from '../lookup.js';
import { misused, numbersIn, refuse, type Effect, type ListCall } from './call.js';
import { rowAt, shownTurn } from './rows.js';

export function ownEntry({ occurrence, message, words }: ListCall): Entry {
  const entry = decide.listed(occurrence.list, message.from.id);
  return entry ?? refuse(words.reply.notListed(occurrence.settings.reactions.join));
}

export function needsOrder({ occurrence, words }: ListCall): void {
  if (awaitsDraw(occurrence)) refuse(words.reply.beforeDraw);
}

const rowsNamed = (call: ListCall, count: number) =>
  numbersIn(call, count).map((row) => rowAt(call, row));

/** The person whom a command names: by a mention, by `@name`, or else by name alone. */
export function personNamed(call: ListCall): Person {
  const { argument, message, occurrence, tx, groupId } = call;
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

export function guests(call: ListCall): Effect {
  const { occurrence, words } = call;
  const most = occurrence.settings.guests;
  const [count = 0] = numbersIn(call, 1);
  const entry = ownEntry(call);
  if (count > entry.guests) {
    if (count > most) refuse(most === 0 ? words.reply.noGuests : words.reply.mostGuests(most));
    if (occurrence.closed) refuse(words.reply.closed);
  }
  return { list: withGuests(occurrence.list, entry, count) };
}

export function next(call: ListCall): Effect {
  const { occurrence, words } = call;
  const { list, settings } = occurrence;
  if (settings.kind !== 'queue') refuse(words.reply.notQueue);
  needsOrder(call);
  // If that person ended their own turn a moment earlier, the next one must not lose theirs.
  const shown = decide.listed(list, shownTurn(call));
  if (shown?.status === 'done' && !shown.ruled) return { personId: shown.person.id };
  const [first] = upNext(rowsOf(list, settings.capacity));
  const entry = decide.listed(list, first?.person.id) ?? refuse(words.reply.noTurn);
  return { list: decide.rule(list, entry, 'done'), personId: entry.person.id };
}

export function add(call: ListCall): Effect {
  const { occurrence, words, message, groupId } = call;
  const person = personNamed(call);
  const isThere = ({ person: other, leftAt, added }: Entry) =>
    leftAt === undefined &&
    (other.id === person.id ||
      ((added === true || person.username !== undefined) && looksLike(other, person)));
  if (occurrence.list.entries.some(isThere)) refuse(words.reply.alreadyListed(nameOf(person)));
  return { list: decide.add(occurrence.list, person, message.date, groupId), personId: person.id };
}

export function remove(call: ListCall): Effect {
  const [entry = misused(call)] = rowsNamed(call, 1);
  return { list: withEntry(call.occurrence.list, entry, undefined), personId: entry.person.id };
}

export function move(call: ListCall): Effect {
  needsOrder(call);
  const [entry = misused(call), target = misused(call)] = rowsNamed(call, 2);
  return { list: decide.move(call.occurrence.list, entry, target), personId: entry.person.id };
}

/** Sent again for the same row, it takes the mark back. */
export function absent(call: ListCall): Effect {
  const [entry = misused(call)] = rowsNamed(call, 1);
  const status = entry.status === 'absent' ? 'in' : 'absent';
  return { list: decide.rule(call.occurrence.list, entry, status), personId: entry.person.id };
}

export function shuffle(call: ListCall): Effect {
  const { tx, ctx, occurrence } = call;
  needsOrder(call);
  tx.editOccurrence(occurrence.id, (draft) => (draft.byLot = true));
  return { list: shuffled(occurrence.list, ctx.random) };
}

/** Finding the people whom a command is about. */
import type { Person } from '../../chat/person.js';
import {
  asNamesake,
  identityOf,
  inert,
  isEarlierTurn,
  isStranger,
  looksLike,
  stranger,
} from '../../list/people/names.js';
import { awaitsDraw } from '../../list/phases.js';
import { listed, staying } from '../../list/rows.js';
import { mustStay } from '../../list/seating/must-stay.js';
import { rowWith } from '../../list/shared-rows.js';
import type { Entry, Occurrence } from '../../list/types.js';
import { shownName } from '../../render/direction.js';
import { nameAmong } from '../../render/label.js';
import { firstNameBehind, isFormOf, isNameByItself } from '../typed/name-forms.js';
import { fitting, namingOf } from '../typed/person.js';
import { refuse } from '../typed/refusal.js';
import { echo, keyOf, textOf, type Term } from '../typed/terms.js';
import { openLists } from './answers.js';
import { misused, type ListCall } from './call.js';
import { shownAt, shownRowOf, wasShownFirst } from './row-numbers.js';

const MOST_NAMED = 5;

export function ownEntry({ occurrence, message, words }: ListCall): Entry {
  const entry = listed(occurrence.list, message.from.id);
  return entry ?? refuse(words.reply.notListed(occurrence.settings.reactions.join));
}

/** Refuses what would take places from someone whom only an organizer can take off by now. */
export function needsFreedomToLeave({ occurrence, message, words }: ListCall, entry: Entry): void {
  if (mustStay(occurrence, entry, message.date)) refuse(`${words.failed.started}.`);
}

export function needsOrder({ occurrence, words }: ListCall): void {
  if (awaitsDraw(occurrence)) refuse(words.reply.beforeDraw);
}

/** Everyone who answered on these lists, once. */
export function peopleOn(lists: Pick<Occurrence, 'list'>[]): Person[] {
  const people = lists
    .flatMap(({ list }) => [...list.entries, ...list.aside])
    .map(({ person }) => person)
    .filter((person) => !isEarlierTurn(person));
  return [...new Map(people.map((one) => [isStranger(one) ? one : one.id, one])).values()];
}

function askWhich(terms: Term[], people: Person[], call: ListCall): never {
  const shown = people.slice(0, MOST_NAMED).map((person) => {
    const row = shownRowOf(call, person.id);
    return row === undefined ? shownName(person) : `#${row} ${shownName(person)}`;
  });
  const more = people.length > MOST_NAMED ? ['…'] : [];
  return refuse(call.words.reply.whichPerson(echo(terms), [...shown, ...more].join(', ')));
}

export function entryNamed(terms: Term[], call: ListCall): Entry {
  const { occurrence, message, words } = call;
  const naming = namingOf(terms);
  const present = occurrence.list.entries.filter(({ leftAt }) => leftAt === undefined);
  const people = present.map(({ person }) => person);
  // A name means its person's newest row. An earlier turn counts if it is the only one left.
  const current = people.filter((person) => !isEarlierTurn(person));
  const ids = new Set(fitting(naming, current, message.from.id).map(({ id }) => id));
  const [turnHad] = ids.size === 0 ? fitting(naming, people, message.from.id).slice(-1) : [];
  if (turnHad) ids.add(turnHad.id);
  const inRow = naming.row === undefined ? undefined : shownAt(call, naming.row);
  if (inRow !== undefined) {
    if (!listed(occurrence.list, inRow)) refuse(words.reply.rowLeft);
    ids.add(inRow);
  }
  // Someone who was added by `@name` has no id yet.
  const [added] = naming.isMe ? fitting({ username: message.from.username }, people, '') : [];
  if (added) ids.add(added.id);

  if (ids.size > 1)
    askWhich(
      terms,
      people.filter(({ id }) => ids.has(id)),
      call,
    );
  const entry = listed(occurrence.list, [...ids][0]);
  if (entry) return entry;
  if (naming.isMe) return ownEntry(call);
  if (naming.row !== undefined) refuse(words.reply.noRow(naming.row));
  const hint = terms.length > 1 ? ` ${words.reply.commas}` : '';
  return refuse(words.reply.otherNotListed(naming.username ?? echo(terms)) + hint);
}

/** A name means one person, and a number everyone whom the sender saw in that row. */
export function entriesNamed(terms: Term[], call: ListCall): Entry[] {
  const entry = entryNamed(terms, call);
  if (namingOf(terms).row === undefined) return [entry];
  const row = rowWith(staying(call.occurrence.list.entries), entry);
  return row.filter((one) => one === entry || !wasShownFirst(call, one.person.id));
}

/** Someone whom the group's lists know, or else a stranger of that name, with no ticket yet. */
export function personNamed(terms: Term[], call: ListCall): Person {
  const { message, occurrence } = call;
  const naming = namingOf(terms);
  const { userId, username, isMe, name = textOf(terms) } = naming;
  if (isMe) return message.from;
  if (inert(name) === '') misused(call);
  const unknown = userId ? { id: userId, name } : stranger(0, username ?? inert(name), username);
  const open = peopleOn(openLists(call)).filter((one) => !isStranger(one));
  const everyone = [...(terms[0]?.known ?? []), ...open];
  const found = fitting(
    naming,
    [...new Map(everyone.map((one) => [identityOf(one), one])).values()],
    message.from.id,
  );
  const members = found.filter((one) => !isStranger(one));
  if (terms[0]?.kind === 'quoted') return members.length > 0 ? asNamesake(unknown) : unknown;

  // Those on this list come first, but not by a name that they chose themselves.
  const here = peopleOn([occurrence]).filter(
    (one) => fitting(naming, [{ ...one, chosenName: undefined }], message.from.id).length > 0,
  );
  if (here.length > 1) askWhich(terms, here, call);
  const isAsTyped = (one: Person) => fitting({ name }, [one], '').length > 0;
  if (isNameByItself(keyOf(name)) && found.length > 0 && !found.some(isAsTyped))
    refuse(
      call.words.names.whichKnown(
        echo(terms),
        [...found.slice(0, MOST_NAMED).map(shownName), name].join(', '),
      ),
    );
  if (here[0]) return here[0];
  const outsiders = found.filter((one) => isStranger(one) && looksLike(one, unknown));
  const meant = members.length > 0 && username === undefined ? [...members, ...outsiders] : members;
  if (meant.length > 1) {
    const names = meant.slice(0, MOST_NAMED).map((one) => nameAmong(one, meant));
    refuse(call.words.names.whichKnown(echo(terms), names.join(', ')));
  }
  const [sender] = (userId ?? username) ? fitting(naming, [message.from], '') : [];
  // Someone from outside Telegram keeps the name that they had, and does not become "Олега".
  const [inflected, another] = found.some(isAsTyped)
    ? []
    : found.filter((one) => isFormOf(keyOf(name), keyOf(one.name)));
  const isNew = found.length === 0 && naming.inflects;
  const common = isNew ? firstNameBehind(name, call.locale.language) : undefined;
  const own = inflected && !another ? inflected.name : common;
  return sender ?? meant[0] ?? (own === undefined ? unknown : stranger(0, own));
}

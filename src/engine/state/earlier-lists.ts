import type { Person } from '../../chat/person.js';
import { plannedOf } from '../../list/date-change.js';
import { identityOf, personBehind } from '../../list/people/names.js';
import { knownTo, withAccounts } from '../../list/people/same-person.js';
import { offListOf } from '../../list/seating/places.js';
import type { OccurrenceRecord, State } from '../../store/state.js';
import type { Store } from '../../store/store.js';
import { activeEvents } from './upcoming.js';

/** Enough for the longest rule, with room for dates that were cancelled or stayed empty. */
const MOST_READ = 40;

/** The earlier lists of an occurrence's event that took place, newest first. */
export async function pastOf(
  store: Pick<Store, 'occurrences'>,
  occurrence: OccurrenceRecord,
  now: number,
): Promise<OccurrenceRecord[]> {
  const { settings, groupId, eventKey, starts } = occurrence;
  const event = { name: settings.name, key: eventKey };
  const until = Math.min(starts - 1, now);
  const stored = await store.occurrences({ groupId, event, until, limit: MOST_READ });
  const past = withAccounts([occurrence, ...stored]).slice(1);
  const held = past.filter(
    (earlier) => !earlier.cancelled && earlier.list.entries.length + offListOf(earlier).length > 0,
  );
  // Two events can share their dates, and so their key.
  const named = held.filter((earlier) => earlier.settings.name === settings.name);
  return named.length > 0 ? named : held;
}

export interface EventId {
  name: string;
  key?: string | undefined;
}

/** The event as the config has it, whatever was changed about this date. */
export const eventOf = (occurrence: OccurrenceRecord): EventId => ({
  name: plannedOf(occurrence).settings.name,
  key: occurrence.eventKey,
});

/** Two events can share their dates, and so their key. It then decides only for a name that is gone. */
export const isSameEvent = (state: State, groupId: string, old: EventId, event: EventId): boolean =>
  old.name === event.name ||
  (old.key !== undefined &&
    old.key === event.key &&
    activeEvents(state, groupId).every(({ settings }) => settings.name !== old.name));

const MOST_DATES = 12;

/** The latest lists of the event before this one, newest first: open, empty and cancelled ones too. */
export async function datesBefore(
  { store, state }: { store: Pick<Store, 'occurrences'>; state: State },
  occurrence: OccurrenceRecord,
): Promise<OccurrenceRecord[]> {
  const { groupId, starts } = occurrence;
  const event = eventOf(occurrence);
  const stored = await store.occurrences({ groupId, event, until: starts - 1, limit: MOST_DATES });
  const own = stored.filter((one) => !one.poll && isSameEvent(state, groupId, eventOf(one), event));
  return withAccounts([occurrence, ...own]).slice(1);
}

/** How many of a group's lists are searched for a person. */
const MOST_SEARCHED = 300;

/** Everyone who has been on these lists, newest first. A list keeps no trace of those who were taken off. */
export async function onceOn(store: Pick<Store, 'journal'>, listIds: string[]): Promise<Person[]> {
  const entries = await store.journal({ listIds });
  return entries.flatMap(({ person }) => (person ? personBehind(person) : [])).reverse();
}

/** Everyone whom the group's lists and polls know, once and under their newest name. */
export async function peopleKnown(
  store: Pick<Store, 'occurrences'>,
  groupId: string,
  former: Person[] = [],
): Promise<Person[]> {
  const stored = withAccounts(await store.occurrences({ groupId, limit: MOST_SEARCHED }));
  const people = stored
    .flatMap(({ list, poll }) => [list, ...(poll?.dates.map((date) => date.list) ?? [])])
    .flatMap((list) => knownTo(list).map(personBehind))
    .concat(former)
    .filter(({ name }) => name !== '');
  const known = new Map<string, Person>();
  // The row of an earlier turn, or a typed answer, can lack what a mention needs.
  for (const person of people) {
    const newer = known.get(identityOf(person));
    known.set(identityOf(person), {
      ...(newer ?? person),
      accessHash: newer?.accessHash ?? person.accessHash,
    });
  }
  return [...known.values()];
}

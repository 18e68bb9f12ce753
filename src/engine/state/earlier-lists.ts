import type { Person } from '../../chat/person.js';
import { identityOf } from '../../list/people/names.js';
import { everyoneIn, withAccounts } from '../../list/people/same-person.js';
import { offListOf } from '../../list/seating/places.js';
import type { OccurrenceRecord } from '../../store/state.js';
import type { Store } from '../../store/store.js';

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

/** How many of a group's lists are searched for a person. */
const MOST_SEARCHED = 300;

/** Everyone whom the group's lists and polls know, once and under their newest name. */
export async function peopleKnown(
  store: Pick<Store, 'occurrences'>,
  groupId: string,
): Promise<Person[]> {
  const stored = withAccounts(await store.occurrences({ groupId, limit: MOST_SEARCHED }));
  const people = stored
    .flatMap(({ list, poll }) => [list, ...(poll?.dates.map((date) => date.list) ?? [])])
    .flatMap(everyoneIn)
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

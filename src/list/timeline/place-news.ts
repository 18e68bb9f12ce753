/** Telling people that their place, time or role has changed. */
import { awaitsDraw } from '../phases.js';
import { knowing, partyOf, withEach } from '../rows.js';
import { hasParts, partOf } from '../seating/parts.js';
import { shownRows } from '../seating/places.js';
import type { Entry, Known, List, Notice, Occurrence } from '../types.js';
import { hasStakes } from '../unasked.js';

const standing = (entry: Entry): Known['places'] =>
  entry.seats === 0 ? 'waits' : entry.seats < partyOf(entry) ? 'guest-waits' : 'in';

/**
 * Tells people whose party gained or lost places, unless they have had their turn. A place that a
 * leaver may still take back is shown, but not yet told.
 */
export function tellPlaces(
  before: Entry[],
  next: Occurrence,
  expires: number,
  notices: Notice[],
): List {
  const had = new Map(before.map(({ person, seats }) => [person.id, seats]));
  const shown = new Map(shownRows(next).map((e) => [e.person.id, e]));
  return withEach(next.list, (entry) => {
    const personId = entry.person.id;
    const row = shown.get(personId);
    if (!row || standing(row) !== standing(entry)) return entry;
    const [known, places] = [entry.knows?.places, standing(entry)];
    if (places === known) return entry;
    if (entry.status === 'done') return knowing(entry, { places });
    const seatsBefore = had.get(personId) ?? 0;
    if (known === 'waits') notices.push({ kind: 'placed', personId, expires });
    else if (known && places === 'waits') notices.push({ kind: 'displaced', personId, expires });
    else if (known && entry.seats !== seatsBefore) {
      // Adding or dropping one's own guest is no news.
      if (places === 'in' && entry.seats > seatsBefore) {
        notices.push({ kind: 'guest-placed', personId, expires });
      } else if (places === 'guest-waits' && entry.seats < seatsBefore) {
        notices.push({ kind: 'guest-displaced', personId, expires });
      }
    }
    return knowing(entry, { places });
  });
}

/** The same for those whose time or role has changed. */
export function tellParts(occurrence: Occurrence, expires: number, notices: Notice[]): List {
  const { list } = occurrence;
  if (!hasParts(occurrence)) return list;
  const shown = new Map(shownRows(occurrence).map((row) => [row.ticket, partOf(row)]));
  return withEach(list, (entry) => {
    const part = partOf(entry);
    if (part === entry.knows?.part || !shown.has(entry.ticket) || part !== shown.get(entry.ticket))
      return entry;
    if (part !== undefined && entry.knows?.part !== undefined)
      notices.push({ kind: 'rebooked', personId: entry.person.id, expires });
    return knowing(entry, { part });
  });
}

/** Tells those whom a rule has listed, once they stand to pay for a place or to leave it late. */
export function tellUnasked(occurrence: Occurrence, expires: number, notices: Notice[]): List {
  if (!hasStakes(occurrence.settings)) return occurrence.list;
  return withEach(occurrence.list, (entry) => {
    const { unasked, leftAt, seats, person } = entry;
    if (unasked !== 'untold' || leftAt !== undefined) return entry;
    if (seats === 0 && !awaitsDraw(occurrence)) return entry;
    notices.push({ kind: 'listed', personId: person.id, expires });
    return { ...entry, unasked: 'told' };
  });
}

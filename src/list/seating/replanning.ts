/** What becomes of people's places when a date gets other hours, roles or room, and when that is undone. */
import type { Role } from '../../config/value-types.js';
import type { EarlierPlaces, Entry, List, Occurrence } from '../types.js';
import { capacityOf, hasParts, partOf, partsOf } from './parts.js';
import { seated, shownRows } from './places.js';
import { lastPassed, slotAt, slotId, slotsOf } from './slots.js';

/** So many changes in a row can be undone. */
const MOST_KEPT = 5;

/** Bookings move by as much as the start does, unless the hours only grew or shrank around them. */
function withShiftedTimes(list: List, before: Occurrence, after: Occurrence): List {
  const [was, is] = [[...slotsOf(before).keys()], [...slotsOf(after).keys()]];
  const shift = after.starts - before.starts;
  if (shift === 0 || was.length === 0 || is.length === 0) return list;
  const booked = list.entries.flatMap(({ part }) => part ?? []);
  const isResized = shift * (after.ends - before.ends) <= 0;
  if (isResized && booked.every((id) => is.includes(id))) return list;

  const shifted = (id: string) => slotId(after, slotAt(before, id) + shift);
  // A break keeps its own time. Where it is in the way, the third booking gets the third time.
  const goesByCount =
    before.settings.slot === after.settings.slot && !booked.every((id) => is.includes(shifted(id)));
  const moved = (id: string) => (goesByCount ? is[was.indexOf(id)] : undefined) ?? shifted(id);
  const entries = list.entries.map((entry) =>
    entry.part !== undefined && was.includes(entry.part)
      ? { ...entry, part: moved(entry.part) }
      : entry,
  );
  return { ...list, entries };
}

/** A role that an edit renames is known by its emoji, or else by its position among the roles. */
function withRenamedRoles(list: List, before: Role[] = [], after: Role[] = []): List {
  const isIn = (roles: Role[], { name }: Role) => roles.some((role) => role.name === name);
  const added = after.filter((role) => !isIn(before, role));
  const names = new Map<string | undefined, string>();
  for (const [at, role] of before.entries()) {
    if (isIn(after, role)) continue;
    const inItsPlace = (one: Role) =>
      one === after[at] &&
      before.length === after.length &&
      before.every(({ emoji }) => emoji !== one.emoji);
    const renamed = added.find(({ emoji }) => emoji === role.emoji) ?? added.find(inItsPlace);
    if (renamed) names.set(role.name, renamed.name);
  }
  if (names.size === 0) return list;
  const now = (name: string | undefined) => names.get(name) ?? name;
  return {
    ...list,
    entries: list.entries.map((entry) => ({
      ...entry,
      part: now(entry.part),
      wants: now(entry.wants),
      knows: entry.knows && { ...entry.knows, part: now(entry.knows.part) },
    })),
    aside: list.aside.map((one) => ({ ...one, wants: now(one.wants) })),
  };
}

/** The same for two versions of a date if they have the same places to give. */
const roomOf = (occurrence: Occurrence): string =>
  JSON.stringify([
    capacityOf(occurrence),
    hasParts(occurrence) && partsOf(occurrence).map(({ id, places }) => [id, places]),
  ]);

/** Who stands where, without those who have signed up since the ticket `last` was given. */
const standingOf = (occurrence: Occurrence, last: number): string =>
  JSON.stringify(
    shownRows(occurrence)
      .filter(({ ticket }) => ticket <= last)
      .map((entry) => [entry.ticket, entry.seats, entry.guests, partOf(entry), entry.wants]),
  );

/** Whether a later sign-up stands before an earlier one with as much of a place, as only a move can make it. */
function isOvertaken(occurrence: Occurrence, last: number): boolean {
  const rows = hasParts(occurrence) ? [] : shownRows(occurrence);
  return rows.some(
    (one, at) =>
      one.ticket > last &&
      rows.slice(at).some(({ ticket, seats }) => ticket <= last && seats > 0 === one.seats > 0),
  );
}

/** Puts everyone back where they stood. Whoever has signed up since comes after them. */
function restored(list: List, rows: EarlierPlaces['versions'][number]['rows']): List {
  const stood = rows.flatMap(({ ticket, seats, part, freed }): Entry | [] => {
    const entry = list.entries.find((one) => one.ticket === ticket);
    return entry ? { ...entry, seats, part, freed } : [];
  });
  const newcomers = list.entries.filter(({ ticket }) => rows.every((row) => row.ticket !== ticket));
  return { ...list, entries: [...stood, ...newcomers] };
}

/**
 * The list for a date's new settings and times, which `changed` has. Fewer places cost some people
 * theirs, so it is noted who had which, for as long as none of them does anything else.
 */
export function replanned(
  before: Occurrence,
  changed: Occurrence,
  now: number,
): Pick<Occurrence, 'list' | 'earlierPlaces'> {
  const after = { ...changed, lastPassed: lastPassed(changed, now) };
  let list = withRenamedRoles(before.list, before.settings.roles, after.settings.roles);
  // Times that have passed are the record, and stay.
  if (after.starts > now) list = withShiftedTimes(list, before, after);
  const noted = before.earlierPlaces;
  if (roomOf(before) === roomOf(after)) return { list, earlierPlaces: noted };

  const earlier =
    noted &&
    noted.standing === standingOf(before, noted.tickets) &&
    !isOvertaken(before, noted.tickets)
      ? noted.versions
      : [];
  const undone = earlier.findIndex(({ room }) => room === roomOf(after));
  const rows = before.list.entries.map(({ ticket, seats, part, freed }) => ({
    ticket,
    seats,
    part,
    freed,
  }));
  const versions =
    undone === -1
      ? [...earlier, { room: roomOf(before), rows }].slice(-MOST_KEPT)
      : earlier.slice(0, undone);
  if (earlier[undone]) list = restored(list, earlier[undone].rows);
  const { tickets } = list;
  const standing = standingOf({ ...after, list: seated(list, after, -Infinity) }, tickets);
  return { list, earlierPlaces: versions.length > 0 ? { versions, tickets, standing } : undefined };
}

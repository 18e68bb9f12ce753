/** Rebuilding a list from what its post shows, when the database is lost or behind. */
import type { Person } from '../chat/person.js';
import { SECOND } from '../time.js';
import { asEarlierTurn, hadTurn } from './changes.js';
import { isEarlierTurn, isStranger, looksLike, stranger } from './name.js';
import type { Entry, List, Status } from './types.js';

/** A reaction this close before an edit may not have been read yet when the edit was written. */
export const UNREAD = 2 * SECOND;

export interface ShownRow extends Pick<Entry, 'part' | 'wants' | 'knowsPart'> {
  number: number;
  /** The number of the first row on the same page. */
  firstOnPage?: number;
  name: string;
  username: string | undefined;
  status: Status;
  guests: number;
  seats: number;
  added: boolean;
  note?: string | undefined;
  restoredName?: string | undefined;
  offered?: boolean;
}

/**
 * Puts the list in the order shown. Anyone it holds who is not shown fills the rows of a page that
 * is missing, or else goes behind.
 */
export function restore(list: List, rows: ShownRow[], shownAt: number): List {
  const unshown = [...list.entries];
  const found: { entry: Entry; missingBefore: number; firstOnPage?: number | undefined }[] = [];
  let { tickets } = list;
  for (const [at, { number, firstOnPage, name, username, offered, ...shown }] of rows.entries()) {
    const person = { ...stranger(++tickets, name, username), chosenName: shown.restoredName };
    const same = (entry: Entry) => looksLike(entry.person, person);
    // Pages are edited one by one, so a row can stand on two of them.
    const above = found.findLast(({ entry }) => same(entry));
    const repeated = above?.firstOnPage !== firstOnPage && above?.entry.status === shown.status;
    // A name alone may be a namesake's, unless the numbers of the two pages overlap as well.
    const isSamePerson =
      username !== undefined || rows.slice(0, at).some((row) => row.number === number);
    if (isSamePerson && above && (repeated || !hadTurn(above.entry))) continue;
    const index = unshown.findIndex(
      (entry) => same(entry) && (hadTurn(shown) || !isEarlierTurn(entry.person)),
    );
    const [known] = index === -1 ? [] : unshown.splice(index, 1);
    const entry = {
      ...(known ?? { person, joinedAt: 0, ticket: tickets }),
      ...shown,
      restoredAt: shownAt,
      leftAt: undefined,
      knows: undefined,
      offer: offered ? { seats: 1 + shown.guests, toldAt: shownAt - UNREAD } : undefined,
    };
    found.push({ entry, firstOnPage, missingBefore: number - 1 - (rows[at - 1]?.number ?? 0) });
  }
  const rest = unshown.map((entry) => ({ ...entry, knows: undefined, offer: undefined }));
  const places = new Map(list.entries.map(({ ticket }, place) => [ticket, place]));
  const placeOf = (row: Entry | undefined) => (row && places.get(row.ticket)) ?? -1;
  const entries = found.flatMap(({ entry, missingBefore }, at) => {
    // Anyone unshown who stood before the row above has probably left, so the others fill a gap first.
    const above = placeOf(found[at - 1]?.entry);
    const passed = rest.filter((one) => placeOf(one) < above).length;
    const from = Math.max(0, Math.min(passed, rest.length - missingBefore));
    return [...rest.splice(from, missingBefore), entry];
  });
  const behind = rest.map((entry) => ({ ...entry, seats: 0 }));
  return { ...list, entries: [...entries, ...behind], tickets };
}

const isTurnBefore = (entry: Entry, row: Entry) =>
  hadTurn(entry) &&
  !isStranger(entry.person) &&
  !isEarlierTurn(entry.person) &&
  looksLike(entry.person, row.person);

/**
 * Gives each restored row to the first of `people` who looks like it and has no row yet.
 * A row that is left over, below one that shows a turn as had, is that person's second turn.
 */
export function claim(list: List, people: Person[]): List {
  const isFree = ({ person, restoredAt, added }: Entry) =>
    restoredAt !== undefined && isStranger(person) && !added;
  if (list.entries.every(({ restoredAt }) => restoredAt === undefined)) return list;
  const entries = [...list.entries];
  for (const person of people) {
    if (entries.some((entry) => entry.person.id === person.id)) continue;
    const row = entries.find((entry) => isFree(entry) && looksLike(entry.person, person));
    if (row) entries[entries.indexOf(row)] = { ...row, person };
  }
  for (const [index, row] of entries.entries()) {
    if (row.restoredAt === undefined || !isStranger(row.person)) continue;
    // A row that an organizer added by name alone may be a namesake's.
    if (row.added && row.person.username === undefined) continue;
    const earlier = entries.slice(0, index).find((entry) => isTurnBefore(entry, row));
    if (!earlier) continue;
    entries[entries.indexOf(earlier)] = asEarlierTurn(earlier);
    entries[index] = { ...row, person: earlier.person };
  }
  return entries.every((entry, index) => entry === list.entries[index])
    ? list
    : { ...list, entries };
}

/** Once someone's reaction has been read, whatever they do next is newer than the restored row. */
export function confirmed(list: List, people: Person[]): List {
  const isRead = ({ person, restoredAt }: Entry) =>
    restoredAt !== undefined && people.some(({ id }) => id === person.id);
  if (!list.entries.some(isRead)) return list;
  const entries = list.entries.map((one) =>
    isRead(one) ? { ...one, restoredAt: undefined } : one,
  );
  return { ...list, entries };
}

/** A restored row that stands for a reaction, though none has been found for it yet. */
export const isUnclaimed = ({ person, restoredAt, added, status }: Entry): boolean =>
  restoredAt !== undefined &&
  isStranger(person) &&
  !added &&
  (status === 'in' || status === 'skip');

/** Once every reaction is read, a restored row that none accounts for is someone who left. */
export function withoutUnclaimed(list: List): List {
  return list.entries.some(isUnclaimed)
    ? { ...list, entries: list.entries.filter((entry) => !isUnclaimed(entry)) }
    : list;
}

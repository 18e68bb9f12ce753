/** Rebuilding a list from what its post shows, when the database is lost or behind. */
import type { Person } from '../chat/person.js';
import { SECOND } from '../time.js';
import { asEarlierTurn, hadTurn } from './changes.js';
import { isEarlierTurn, isStranger, looksLike, sameUsername, stranger } from './name.js';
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

/** When a post was last written, by each of the two clocks. */
export interface ShownAt {
  telegram: number;
  local: number;
}

interface Found {
  entry: Entry;
  number: number;
  firstOnPage: number | undefined;
  /** How many rows are missing above it. */
  missingBefore: number;
}

/** Whether the pages are from different moments: two of them have one number, or one username. */
function areOutOfStep(rows: ShownRow[]): boolean {
  const isSame = (a: ShownRow, b: ShownRow) =>
    a.firstOnPage !== b.firstOnPage &&
    (a.number === b.number || (a.status === b.status && sameUsername(a.username, b.username)));
  return rows.some((row, at) => rows.slice(0, at).some((above) => isSame(above, row)));
}

/** Pages are edited one by one, so a row can stand on two of them. */
function isRepeat(row: ShownRow, person: Person, found: Found[], outOfStep: boolean): boolean {
  const above = found.findLast(({ entry }) => looksLike(entry.person, person));
  if (!above) return false;
  // A name alone may be a namesake's, unless it is on another page, and the pages are out of step.
  const mayHaveMoved = outOfStep && above.firstOnPage !== row.firstOnPage;
  if (row.username === undefined && !mayHaveMoved) return false;
  const isSameTurn = above.firstOnPage !== row.firstOnPage && above.entry.status === row.status;
  return isSameTurn || !hadTurn(above.entry);
}

/** The people to fill `count` missing rows, which follow the row of `above`. */
function fillersOf(list: List, unshown: Entry[], above: Entry | undefined, count: number): Entry[] {
  const placeOf = (row: Entry | undefined) =>
    list.entries.findIndex(({ ticket }) => ticket === row?.ticket);
  // Anyone unshown who stood before the row above has probably left, so the others go first.
  const passed = unshown.filter((one) => placeOf(one) < placeOf(above)).length;
  const from = Math.max(0, Math.min(passed, unshown.length - count));
  return unshown.slice(from, from + count);
}

/**
 * Puts the list in the order shown. Anyone it holds who is not shown fills the rows of a page that
 * is missing, or else goes behind.
 */
export function restore(list: List, rows: ShownRow[], shownAt: ShownAt): List {
  const unshown = [...list.entries];
  const found: Found[] = [];
  const outOfStep = areOutOfStep(rows);
  let { tickets } = list;
  for (const [at, row] of rows.entries()) {
    const { number, firstOnPage, name, username, offered, ...shown } = row;
    const person = { ...stranger(++tickets, name, username), chosenName: shown.restoredName };
    const index = unshown.findIndex(
      (entry) =>
        looksLike(entry.person, person) && (hadTurn(shown) || !isEarlierTurn(entry.person)),
    );
    // The database can know of a namesake.
    const isNamesake = index !== -1 && username === undefined;
    if (!isNamesake && isRepeat(row, person, found, outOfStep)) continue;
    const [known] = index === -1 ? [] : unshown.splice(index, 1);
    const entry = {
      ...(known ?? { person, joinedAt: 0, ticket: tickets }),
      ...shown,
      restoredAt: shownAt.telegram,
      leftAt: undefined,
      knows: undefined,
      offer: offered ? { seats: 1 + shown.guests, toldAt: shownAt.local - UNREAD } : undefined,
    };
    found.push({
      entry,
      number,
      firstOnPage,
      missingBefore: number - 1 - (rows[at - 1]?.number ?? 0),
    });
  }
  let rest: Entry[] = unshown.map((entry) => ({ ...entry, knows: undefined, offer: undefined }));
  const entries = found.flatMap(({ entry, missingBefore }, at) => {
    if (missingBefore <= 0) return entry;
    const fillers = fillersOf(list, rest, found[at - 1]?.entry, missingBefore);
    rest = rest.filter((one) => !fillers.includes(one));
    return [...fillers, entry];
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

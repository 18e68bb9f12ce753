/** What happened to each person between two versions of a list, going by the rows that members see. */
import type { Person } from '../../chat/person.js';
import { shownStatus } from '../../list/kinds.js';
import { personBehind } from '../../list/people/names.js';
import { awaitsDraw } from '../../list/phases.js';
import { reservedFor } from '../../list/seating/free-places.js';
import { partOf } from '../../list/seating/parts.js';
import { shownRows } from '../../list/seating/places.js';
import { rowNumbers } from '../../list/shared-rows.js';
import type { Entry, Occurrence } from '../../list/types.js';
import type { JournalEntry } from '../../store/records/journal.js';
import { partFields } from '../standings.js';
import { fewestMovers } from './movers.js';

/** An entry, but for its cause. `at` is given only if the list itself holds the time. */
export type Happening = Omit<JournalEntry, 'at' | 'how' | 'person'> & {
  person?: Person | undefined;
  at?: number;
};

interface Row {
  entry: Entry;
  person: Person;
  index: number;
  place: number | undefined;
  /** As the row shows it, and as it is for good: a leaver's place is shown given away before it is. */
  waiting: boolean | undefined;
  hasPlace: boolean;
}

function rowsOf(occurrence: Occurrence | undefined): Map<number, Row> {
  if (!occurrence) return new Map();
  const isDrawn = !awaitsDraw(occurrence);
  const seats = new Map(occurrence.list.entries.map((entry) => [entry.ticket, entry.seats]));
  const shown = shownRows(occurrence);
  const numbers = rowNumbers(shown);
  return new Map(
    shown.map((entry, index) => [
      entry.ticket,
      {
        entry,
        person: personBehind(entry.person),
        index,
        place: isDrawn ? numbers.get(entry.person.id) : undefined,
        waiting: (isDrawn && entry.seats === 0) || undefined,
        hasPlace: isDrawn && entry.seats > 0 && seats.get(entry.ticket) !== 0,
      },
    ]),
  );
}

const about = ({ person, entry, place, waiting }: Row) => ({
  person,
  row: entry.ticket,
  place,
  waiting,
});

type Pair = [was: Row, is: Row];

/** Those who only shift because others came, went or moved are not among them. */
function moversAmong(stayers: Pair[], isAimedAt: (person: Person) => boolean): Pair[] {
  if (stayers.some(([was, is]) => was.place === undefined || is.place === undefined))
    return stayers.filter(([, is]) => is.place !== undefined);
  const inOldOrder = stayers.toSorted(([a], [b]) => a.index - b.index);
  const isPlainlyMoved = ([was, is]: Pair, at: number) =>
    inOldOrder[at]?.[0] !== was &&
    (isAimedAt(is.person) || was.waiting !== is.waiting || partOf(was.entry) !== partOf(is.entry));
  const rest = stayers.filter((pair, at) => !isPlainlyMoved(pair, at));
  return [...stayers.filter(isPlainlyMoved), ...fewestMovers(rest, ([was]) => was.index)].sort(
    ([, a], [, b]) => a.index - b.index,
  );
}

/** What a row shows beside the name, where that differs from before. */
function newDetails(occurrence: Occurrence, was: Row | undefined, is: Row) {
  const statusOf = (row?: Row) => (row ? shownStatus(row.entry, occurrence.settings) : 'in');
  const partIn = (row?: Row) => (row?.place === undefined ? undefined : partOf(row.entry));
  return {
    ...(statusOf(was) !== statusOf(is) && { status: statusOf(is) }),
    ...((was?.entry.guests ?? 0) !== is.entry.guests && { guests: is.entry.guests }),
    ...(partIn(is) !== undefined &&
      partIn(is) !== partIn(was) &&
      partFields(occurrence, partIn(is))),
  };
}

function newAnswers(before: Occurrence | undefined, after: Occurrence): Happening[] {
  const earlier = new Map(before?.list.aside.map(({ person, as }) => [person.id, as]));
  return after.list.aside
    .filter(({ person, as }) => earlier.get(person.id) !== as)
    .map(({ person, as }) => ({
      type: 'person.answered',
      person,
      status: as === 'after-close' ? 'late' : as,
    }));
}

/** `isAimedAt` tells who was moved, where a new order could be put down to either of two people. */
export function rowChanges(
  before: Occurrence | undefined,
  after: Occurrence,
  isAimedAt: (person: Person) => boolean,
): Happening[] {
  const [old, rows] = [rowsOf(before), rowsOf(after)];
  const stayers = [...rows].flatMap(([ticket, is]): Pair[] => {
    const was = old.get(ticket);
    return was ? [[was, is]] : [];
  });
  const left = [...old.values()]
    .filter(({ entry }) => !rows.has(entry.ticket))
    .map(({ person, entry, place }): Happening => ({
      type: 'person.left',
      person,
      row: entry.ticket,
      formerPlace: place,
    }));
  const joined = [...rows.values()]
    .filter(({ entry }) => !old.has(entry.ticket))
    .map((is): Happening => {
      const returned = is.entry.ticket <= (before?.list.tickets ?? 0);
      const when = returned ? { returned } : { at: is.entry.joinedAt };
      return { type: 'person.joined', ...about(is), ...when, ...newDetails(after, undefined, is) };
    });
  const moved = moversAmong(stayers, isAimedAt).map(([was, is]): Happening => ({
    type: 'person.moved',
    ...about(is),
    formerPlace: was.place,
  }));
  const changed = stayers.flatMap(([was, is]) => {
    const details = newDetails(after, was, is);
    const types = [
      was.person.id !== is.person.id && 'person.recognised',
      reservedFor(was.entry) === 0 && reservedFor(is.entry) > 0 && 'person.offered',
      !was.hasPlace && is.hasPlace && 'person.placed',
      was.hasPlace && is.waiting && 'person.displaced',
      Object.keys(details).length > 0 && 'person.changed',
    ] as const;
    return types.flatMap((type): Happening | [] =>
      type ? { type, ...about(is), ...(type === 'person.changed' && details) } : [],
    );
  });
  const called = [...rows]
    .filter(([ticket, { entry }]) => entry.turn?.called && !old.get(ticket)?.entry.turn?.called)
    .map(([, is]): Happening => ({ type: 'person.called', ...about(is) }));
  return [...left, ...joined, ...moved, ...changed, ...newAnswers(before, after), ...called];
}

/** Whom an event's earlier lists leave without a turn or a place. */
import { isSamePerson } from '../../list/people/names.js';
import { shownRows } from '../../list/seating/places.js';
import type { Entry, Occurrence } from '../../list/types.js';
import { carriedRow, carryData, goesByTurns } from './rule.js';

/** Someone who is called in vain this often is not carried again. */
const MOST_MISSED = 2;

export interface Owed {
  from: Entry;
  rank: number;
  missed: number;
}

/** Letting others pass is an answer. The last turn of a date calls someone for whom there is no time. */
function missedBy(entry: Entry, rows: Entry[]): number {
  if (entry.status === 'skip') return 0;
  const lastServed = rows.findLastIndex(({ status }) => status === 'done');
  const ranOutOfTime = lastServed !== -1 && lastServed < rows.indexOf(entry);
  const inVain = entry.status === 'absent' || (entry.turn?.called === true && !ranOutOfTime);
  return (carriedRow.of(entry)?.missed ?? 0) + Number(inVain);
}

/** Those who were carried to a list, and are no longer on it. */
function leaversOf(occurrence: Occurrence) {
  const rows = shownRows(occurrence);
  return (carryData.of(occurrence.list)?.carried ?? []).filter(
    (person) => !rows.some((row) => isSamePerson(row.person, person)),
  );
}

/** In the order in which they stood. `earlier` is newest first, and a cancelled date is passed over. */
export function owedAfter(earlier: Occurrence[]): Owed[] {
  const at = earlier.findIndex(({ cancelled }) => !cancelled);
  const last = earlier[at];
  if (!last) return [];
  const rows = shownRows(last);
  const byTurns = goesByTurns(last);
  const served = rows.filter(({ status, seats }) => status === 'done' || (!byTurns && seats > 0));
  const notOwed = [
    ...served.map(({ person }) => person),
    ...earlier.slice(0, at).flatMap(leaversOf),
  ];
  return rows
    .map((from, rank) => ({ from, rank, missed: missedBy(from, rows) }))
    .filter(({ missed }) => missed < MOST_MISSED)
    .filter(({ from }) => !notOwed.some((person) => isSamePerson(person, from.person)))
    .filter(({ from }, index, all) =>
      all.slice(index + 1).every((later) => !isSamePerson(later.from.person, from.person)),
    );
}

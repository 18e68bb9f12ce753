/** Positions among those who wait, which later tell others their chances. */
import type { Entry, List } from '../types.js';

/**
 * Each waiting party's position in its line, from 1, by ticket. Each role has its own line, and whoever
 * takes any role stands in all of them.
 */
export function positionsOf(rows: Entry[]): Map<number, number> {
  const positions = new Map<number, number>();
  const counts = new Map<string | undefined, number>();
  for (const { ticket, wants, seats, status } of rows) {
    if (seats > 0 || status === 'absent') continue;
    const own = (counts.get(wants) ?? 0) + 1;
    counts.set(wants, own);
    positions.set(
      ticket,
      wants === undefined ? positions.size + 1 : own + (counts.get(undefined) ?? 0),
    );
  }
  return positions;
}

/** Notes how far back each person waits, if that is further than before. */
export function noteWaiting(list: List, shown: Entry[]): List {
  const positions = positionsOf(shown);
  const entries = list.entries.map((entry) => {
    const position = positions.get(entry.ticket) ?? 0;
    return position > (entry.furthestBack ?? 0) ? { ...entry, furthestBack: position } : entry;
  });
  return entries.every((entry, at) => entry === list.entries[at]) ? list : { ...list, entries };
}

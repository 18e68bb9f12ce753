/** Positions among those who wait, which later tell others their chances. */
import type { Entry, List } from './types.js';

/** Each waiting party's position in its line, from 1, by ticket. */
export function positionsOf(rows: Entry[]): Map<number, number> {
  const line = rows.filter(({ seats, status }) => seats === 0 && status !== 'absent');
  return new Map(line.map(({ ticket }, index) => [ticket, index + 1]));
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

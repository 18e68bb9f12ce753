/** Positions among those who wait, which later tell others their chances. */
import type { Entry, List } from './types.js';

/** Those who wait for a place, from the first. */
export const waitingLine = (entries: Entry[]): Entry[] =>
  entries.filter(
    ({ seats, leftAt, status }) => seats === 0 && leftAt === undefined && status !== 'absent',
  );

/** Notes how far back each person waits, if that is further than before. */
export function noteWaiting(list: List, shown: Entry[]): List {
  const positions = new Map(waitingLine(shown).map(({ ticket }, index) => [ticket, index + 1]));
  const entries = list.entries.map((entry) => {
    const position = positions.get(entry.ticket) ?? 0;
    return position > (entry.furthestBack ?? 0) ? { ...entry, furthestBack: position } : entry;
  });
  return entries.every((entry, at) => entry === list.entries[at]) ? list : { ...list, entries };
}

/** Telling people that their time or role has changed. */
import { hasParts, partOf } from './seating/parts.js';
import { shownRows } from './seating/places.js';
import type { List, Notice, Occurrence } from './types.js';

/** A place that a leaver may still take back is shown, but not yet told. */
export function tellParts(occurrence: Occurrence, expires: number, notices: Notice[]): List {
  const { list } = occurrence;
  if (!hasParts(occurrence)) return list;
  const shown = new Map(shownRows(occurrence).map((row) => [row.ticket, partOf(row)]));
  const entries = list.entries.map((entry) => {
    const part = partOf(entry);
    if (part === entry.knowsPart || !shown.has(entry.ticket) || part !== shown.get(entry.ticket))
      return entry;
    if (part !== undefined && entry.knowsPart !== undefined)
      notices.push({ kind: 'rebooked', personId: entry.person.id, expires });
    return { ...entry, knowsPart: part };
  });
  return entries.every((entry, at) => entry === list.entries[at]) ? list : { ...list, entries };
}

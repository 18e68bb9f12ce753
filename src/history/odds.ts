/** How often a position among the waiting has led to a place. */
import { shownRows } from '../list/seating/places.js';
import type { Occurrence } from '../list/types.js';

/** With fewer earlier lists, a figure would mislead. */
const FEWEST_LISTS = 5;

/** `of` counts the lists on which somebody waited that far back, and `placed` those where they got in. */
export function oddsOf(position: number, past: Occurrence[]) {
  if (past.length < FEWEST_LISTS) return undefined;
  const lines = past
    .map((list) => shownRows(list).filter(({ furthestBack = 0 }) => furthestBack >= position))
    .filter((rows) => rows.length > 0);
  const placed = lines.filter((rows) => rows.some(({ seats }) => seats > 0)).length;
  return lines.length > 0 ? { placed, of: lines.length } : undefined;
}

/** Which places are free, given those that rules have reserved for people who still wait. */
import { RULES } from '../../rules/index.js';
import type { Entry } from '../types.js';
import { partsOf, type Part, type Parted } from './parts.js';

export const reservedFor = (entry: Entry): number =>
  RULES.reduce((sum, { places }) => sum + (places?.reserved?.(entry) ?? 0), 0);

/** The entry with the places that were reserved for it, if a yes at the time `at` takes them. */
export const accepted = (entry: Entry, at = Infinity): Entry =>
  RULES.reduce((result, { places }) => places?.accept?.(result, at) ?? result, entry);

/** The places that are taken in each part, or reserved there. */
export function takenByPart(entries: Entry[]): Map<string | undefined, number> {
  const taken = new Map<string | undefined, number>();
  for (const entry of entries) {
    const { part, seats, freed } = entry;
    if (!freed) taken.set(part, (taken.get(part) ?? 0) + (seats || reservedFor(entry)));
  }
  return taken;
}

/** The parts that someone can still join. */
export function partsWithRoom(parted: Parted, entries: Entry[]): Part[] {
  const taken = takenByPart(entries);
  return partsOf(parted).filter(
    ({ id, places, passed }) => !passed && (taken.get(id) ?? 0) < places,
  );
}

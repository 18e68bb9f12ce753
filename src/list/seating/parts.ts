/** A list in parts that have places of their own: its roles, or its times. */
import { slotAt, slotsOf, type Hours } from './slots.js';
import type { Entry, Occurrence } from '../types.js';

export interface Part {
  /** A role's name, or a time such as `14:30`. */
  id: string;
  places: number;
  /** When a time begins. */
  at?: number | undefined;
  /** The time has passed: its people stay, and nobody joins them. */
  passed?: boolean | undefined;
}

export type Parted = Hours & Pick<Occurrence, 'lastPassed'>;

export const hasParts = ({ settings }: Pick<Occurrence, 'settings'>): boolean =>
  settings.kind === 'slots' || settings.roles !== undefined;

/** The part in which someone has a place. */
export const partOf = ({ seats, part }: Entry): string | undefined =>
  seats > 0 ? part : undefined;

/** In the order of the post. A time that `entries` have already had stays, whatever was edited since. */
export function partsOf(parted: Parted, entries: Entry[] = []): Part[] {
  const { settings, lastPassed = -Infinity } = parted;
  if (settings.roles)
    return settings.roles.map(({ name, places = Infinity }) => ({ id: name, places }));
  if (settings.kind !== 'slots') return [];
  const times = new Map(slotsOf(parted));
  for (const id of entries.flatMap((entry) => partOf(entry) ?? [])) {
    if (slotAt(parted, id) <= lastPassed) times.set(id, slotAt(parted, id));
  }
  return [...times]
    .map(([id, at]) => ({ id, at, places: settings.perSlot ?? 1, passed: at <= lastPassed }))
    .sort((a, b) => a.at - b.at);
}

/** Times in the order of their distance from `at`. Of two as near, the later comes first. */
export const nearestFirst = (parts: Part[], at: number): Part[] =>
  parts.toReversed().sort((a, b) => Math.abs((a.at ?? 0) - at) - Math.abs((b.at ?? 0) - at));

/** How many places the list has in all, if there is a limit. */
export function capacityOf(parted: Parted): number | undefined {
  const inParts = hasParts(parted)
    ? partsOf(parted).reduce((sum, { places }) => sum + places, 0)
    : Infinity;
  const places = Math.min(parted.settings.capacity ?? Infinity, inParts);
  return places === Infinity ? undefined : places;
}

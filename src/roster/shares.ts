/** Who pays for a date, and how much. */
import type { Person } from '../chat/person.js';
import type { Cost } from '../config/types.js';
import { identityOf, isEarlierTurn, personBehind } from './name.js';
import { awaitsDraw } from './phases.js';
import { shownRows } from './places.js';
import { partyOf } from './seats.js';
import type { Occurrence } from './types.js';

/** Someone who pays for their own place and for those of their guests. */
export interface Party {
  person: Person;
  places: number;
}

/** Rounded up, so that the shares together cover the cost. */
export function shareOf({ amount, each }: Cost, places: number): number {
  return each ? amount : Math.ceil(amount / Math.max(1, places));
}

/** Everyone with a place, the absent too. A second turn in a queue is no second place. */
export function partiesOf(occurrence: Occurrence): Party[] {
  if (occurrence.cancelled || awaitsDraw(occurrence)) return [];
  const rows = shownRows(occurrence).filter(({ seats }) => seats > 0);
  const parties = new Map<string, Party>();
  // Only a person's newest row has all that is known of them.
  const isOld = ({ person }: Party | (typeof rows)[number]) => Number(isEarlierTurn(person));
  for (const { person, seats } of rows.toSorted((a, b) => isOld(a) - isOld(b))) {
    const known = parties.get(identityOf(person));
    const had = known?.places ?? 0;
    const places = isEarlierTurn(person) ? Math.max(had, seats) : had + seats;
    parties.set(identityOf(person), { person: known?.person ?? personBehind(person), places });
  }
  return [...parties.values()];
}

/** How many shares there are, or will be after the draw. */
export function placesPaid(occurrence: Occurrence): number {
  if (!awaitsDraw(occurrence))
    return partiesOf(occurrence).reduce((sum, { places }) => sum + places, 0);
  const hoping = shownRows(occurrence).reduce((sum, entry) => sum + partyOf(entry), 0);
  return Math.min(hoping, occurrence.settings.capacity ?? Infinity);
}

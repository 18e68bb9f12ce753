/** Who pays for a date, and how much. */
import { z } from 'zod';
import { smallestCoin } from '../../config/currencies.js';
import type { Cost } from '../../config/types.js';
import { lateLeaversOf } from '../late.js';
import { identityOf, isEarlierTurn, personBehind } from '../people/names.js';
import { capacityOf } from '../seating/parts.js';
import { awaitsDraw } from '../phases.js';
import { shownRows } from '../seating/places.js';
import { partyOf } from '../seating/seats.js';
import { StoredPerson, type Entry, type Occurrence } from '../types.js';

/** Someone who pays for their own place and for those of their guests. */
export const Party = z.object({
  person: StoredPerson,
  places: z.number(),
  /** The group where they signed up, if that is known. */
  via: z.string().optional(),
});
export type Party = z.infer<typeof Party>;

/** Rounded up, so that the shares together cover the cost. */
export function shareOf({ amount, each, currency }: Cost, places: number): number {
  const coin = smallestCoin(currency);
  return each ? amount : Math.ceil(amount / Math.max(1, places) / coin) * coin;
}

export const placesOf = (parties: Party[]): number =>
  parties.reduce((sum, { places }) => sum + places, 0);

/** Everyone with a place, the absent too. A second turn in a queue is no second place. */
function holders(rows: Entry[]): Party[] {
  const parties = new Map<string, Party>();
  // Only a person's newest row has all that is known of them.
  const isOld = ({ person }: Entry) => Number(isEarlierTurn(person));
  for (const { person, seats, via } of rows.toSorted((a, b) => isOld(a) - isOld(b))) {
    const known = parties.get(identityOf(person));
    const had = known?.places ?? 0;
    const places = isEarlierTurn(person) ? Math.max(had, seats) : had + seats;
    parties.set(identityOf(person), { person: personBehind(person), via, ...known, places });
  }
  return [...parties.values()];
}

/**
 * The late leavers whose places stayed empty. Whoever signed up after someone left has taken their
 * place, and so has whoever moved up. Those who left first are replaced first.
 */
function unreplaced(occurrence: Occurrence, rows: Entry[], taken: number): Party[] {
  const arrivals = rows
    .flatMap(({ seats, joinedAt }) => Array<number>(seats).fill(joinedAt))
    .sort((a, b) => a - b);
  const left = lateLeaversOf(occurrence).map(({ person, via, seats, at }) => {
    const first = arrivals.findIndex((joinedAt) => joinedAt >= at);
    return {
      person,
      via,
      places: seats - (first === -1 ? 0 : arrivals.splice(first, seats).length),
    };
  });
  let empty = (capacityOf(occurrence) ?? Infinity) - taken;
  for (const party of left.toReversed()) {
    party.places = Math.min(party.places, Math.max(0, empty));
    empty -= party.places;
  }
  return left.filter(({ places }) => places > 0);
}

export function partiesOf(occurrence: Occurrence): Party[] {
  if (occurrence.cancelled || occurrence.poll || awaitsDraw(occurrence)) return [];
  const rows = shownRows(occurrence).filter(({ seats }) => seats > 0);
  const present = holders(rows);
  for (const gone of unreplaced(occurrence, rows, placesOf(present))) {
    const back = present.find(({ person }) => identityOf(person) === identityOf(gone.person));
    if (back) back.places += gone.places;
    else present.push(gone);
  }
  return present;
}

/** How many shares there are, or will be after the draw. */
export function placesPaid(occurrence: Occurrence): number {
  if (!awaitsDraw(occurrence)) return placesOf(partiesOf(occurrence));
  const hoping = shownRows(occurrence).reduce((sum, entry) => sum + partyOf(entry), 0);
  return Math.min(hoping, capacityOf(occurrence) ?? Infinity);
}

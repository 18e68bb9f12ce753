/** Who pays for a date. */
import { WORDS } from '../../languages/index.js';
import { placesOf, type Party } from '../../list/money/shares.js';
import { identityOf, isEarlierTurn, personBehind } from '../../list/people/names.js';
import { awaitsDraw } from '../../list/phases.js';
import { partyOf } from '../../list/rows.js';
import { capacityOf } from '../../list/seating/parts.js';
import type { Entry, Occurrence } from '../../list/types.js';
import type { Roll } from '../rule.js';

/** The names of a row's guests. Only a bill needs them. */
type GuestsOf = (row: Entry) => string[];

/** Everyone with a place, the absent too. A second turn in a queue is no second place. */
function holders(rows: Entry[], guestsOf: GuestsOf): Party[] {
  const parties = new Map<string, Party>();
  // Only a person's newest row has all that is known of them.
  const isOld = ({ person }: Entry) => Number(isEarlierTurn(person));
  for (const row of rows.toSorted((a, b) => isOld(a) - isOld(b))) {
    const { person, seats, via } = row;
    const guestNames = guestsOf(row);
    const known = parties.get(identityOf(person));
    const had = known?.places ?? 0;
    const places = isEarlierTurn(person) ? Math.max(had, seats) : had + seats;
    const party = {
      person: personBehind(person),
      via,
      ...(guestNames.length > 0 && { guestNames }),
    };
    parties.set(identityOf(person), { ...party, ...known, places });
  }
  return [...parties.values()];
}

/**
 * Those who answer for places that they gave up, and that stayed empty. Whoever signed up after
 * someone left has taken their place, and so has whoever moved up. Those who left first are replaced
 * first.
 */
function unreplaced(occurrence: Occurrence, { rows, offList }: Roll, taken: number): Party[] {
  const arrivals = rows
    .flatMap(({ seats, joinedAt }) => Array<number>(seats).fill(joinedAt))
    .sort((a, b) => a - b);
  const left = offList.map(({ person, via, seats, at, label }) => {
    const first = arrivals.findIndex((joinedAt) => joinedAt >= at);
    return {
      person,
      via,
      why: Object.fromEntries(Object.entries(WORDS).map(([code, words]) => [code, label(words)])),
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

export function partiesOf(
  occurrence: Occurrence,
  roll: Roll,
  guestsOf: GuestsOf = () => [],
): Party[] {
  if (occurrence.cancelled || occurrence.poll || awaitsDraw(occurrence)) return [];
  const rows = roll.rows.filter(({ seats }) => seats > 0);
  const present = holders(rows, guestsOf);
  for (const gone of unreplaced(occurrence, { ...roll, rows }, placesOf(present))) {
    const back = present.find(({ person }) => identityOf(person) === identityOf(gone.person));
    if (back) Object.assign(back, { places: back.places + gone.places, why: gone.why });
    else present.push(gone);
  }
  return present;
}

/** How many shares there are, or will be after the draw. */
export function placesPaid(occurrence: Occurrence, roll: Roll): number {
  if (!awaitsDraw(occurrence)) return placesOf(partiesOf(occurrence, roll));
  const hoping = roll.rows.reduce((sum, entry) => sum + partyOf(entry), 0);
  return Math.min(hoping, capacityOf(occurrence) ?? Infinity);
}

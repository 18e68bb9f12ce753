/** Granting places as time passes: holds end, the regulars' time ends, and offers run out. */
import { withoutReturned } from './late.js';
import { passOffers, startOffers, suspendOffers, withoutOffers } from './offers.js';
import { awaitsDraw } from './phases.js';
import { isFixed, seated, seatingOf } from './seating/places.js';
import { passRegularsTime } from './regulars.js';
import type { List, Occurrence } from './types.js';

interface Time {
  now: number;
  checkedAt: number;
  unsentOffers?: number[];
}

function tendOffers(occurrence: Occurrence, { now, checkedAt, unsentOffers }: Time): List {
  const { list, started, cancelled } = occurrence;
  if (list.entries.every(({ offer }) => !offer)) return list;
  // At the start, a queue gives the places away, and a record of who came leaves them empty.
  if (started) return seated(withoutOffers(list), occurrence, checkedAt);
  if (cancelled) return suspendOffers(list);
  return passOffers(startOffers(occurrence, now, unsentOffers), seatingOf(occurrence), checkedAt);
}

/** `next` is `before` with all else that has happened since. */
export function grantPlaces(before: Occurrence, next: Occurrence, time: Time): Occurrence {
  // The places that are still held when a list becomes the record go to those who are shown in them.
  const holdsEnd = next.ended || (isFixed(next) && !before.started);
  const checkedAt = holdsEnd ? Infinity : time.checkedAt;
  // A draw that a cancellation put off until after the start still gives out the places.
  const started = before.started && !(awaitsDraw(before) && next.drawn);
  const offered = next.settings.confirm ? next.list : withoutOffers(next.list);
  let list = seated(offered, { ...next, started }, checkedAt);

  // Regulars who came in time are seated by now, even if both are found in one reading.
  const after = passRegularsTime(next, time);
  if (after !== next) list = seated(list, { ...after, started, outright: true }, checkedAt);
  return { ...after, list: withoutReturned(tendOffers({ ...after, list }, time), after.starts) };
}

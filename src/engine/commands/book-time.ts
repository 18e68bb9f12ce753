/** Booking one time for someone, or saying why not. */
import { seatsTaken } from '../../list/rows.js';
import { book } from '../../list/seating/book-part.js';
import { partsWithRoom } from '../../list/seating/free-places.js';
import { nearestFirst, partsOf } from '../../list/seating/parts.js';
import { shownRows } from '../../list/seating/places.js';
import { lastPassed } from '../../list/seating/slots.js';
import type { Entry, List, Occurrence } from '../../list/types.js';
import { timeOf } from '../../render/dates.js';
import { momentOf } from '../typed/time.js';
import type { ListCall } from './call.js';

const MOST_NAMED = 3;

function whyNot(call: ListCall, occurrence: Occurrence, entry: Entry, at: number): string {
  const {
    locale,
    words: { parts: words },
  } = call;
  const { capacity = Infinity, reactions } = occurrence.settings;
  const rows = shownRows(occurrence);
  const isFull = entry.seats === 0 && seatsTaken(rows) >= capacity;
  const free = isFull ? [] : partsWithRoom(occurrence, rows);
  const part = partsOf(occurrence).find((one) => one.at === at);
  const time = timeOf(at, locale);
  if (free.some((one) => one.at === at)) return words.notForYou(time, reactions.join);
  const reason = !part
    ? words.noSuchTime(time)
    : part.passed
      ? words.passed(time)
      : words.taken(time);
  const nearest = nearestFirst(free, at)
    .slice(0, MOST_NAMED)
    .map((one) => one.at ?? at)
    .sort((a, b) => a - b)
    .map((one) => timeOf(one, locale));
  if (nearest.length > 0) return `${reason} ${words.nearest(nearest.join(', '))}`;
  const isListed = call.occurrence.list.entries.some(({ ticket }) => ticket === entry.ticket);
  return [reason, words.noneFree, ...(isListed ? [] : [words.toWait(reactions.join)])].join(' ');
}

/** `list` with `entry` at `time` on the sender's clock, or else the reason why that cannot be. */
export function bookTime(call: ListCall, list: List, entry: Entry, time: number): List | string {
  const passed = lastPassed(call.occurrence, call.tx.clock.now());
  const occurrence = { ...call.occurrence, lastPassed: passed };
  const at = momentOf(occurrence, time, call.locale.timezone);
  const part = partsOf(occurrence).find((one) => one.at === at);
  return (
    (part && book({ ...occurrence, list }, entry, part.id)) ?? whyNot(call, occurrence, entry, at)
  );
}

/** Granting places, while a leaver's place is held for a short time. */
import type { EventSettings } from '../../config/types.js';
import { RULES, rulesOn } from '../../rules/index.js';
import type { OffList, Roll } from '../../rules/rule.js';
import { isFixed } from '../phases.js';
import { HOLD } from '../rows.js';
import type { Entry, List, Occurrence } from '../types.js';
import type { Seat, Seating } from './gates.js';
import { seatInParts } from './part-seats.js';
import { hasParts } from './parts.js';
import { release, seat } from './seats.js';

const wasWaiting = ({ knows }: Entry) =>
  knows?.places === 'waits' || knows?.places === 'guest-waits';

/** Takes back the places that `after` gives to those who were waiting. */
function withoutPromotions(before: Entry[], after: Entry[]): Entry[] {
  const had = new Map(before.filter(wasWaiting).map(({ ticket, seats }) => [ticket, seats]));
  const old = new Map(before.map((entry) => [entry.ticket, entry]));
  const entries = after.map((entry) => {
    const [was = entry, most = Infinity] = [old.get(entry.ticket), had.get(entry.ticket)];
    if (entry.seats <= most) return entry;
    return most > 0 && entry.part !== was.part ? { ...entry, seats: most } : was;
  });
  const waiting = new Map(entries.filter(({ seats }) => seats === 0).map((e) => [e.ticket, e]));
  const ordered = [
    ...entries.filter(({ seats }) => seats > 0),
    ...before.flatMap(({ ticket }) => waiting.get(ticket) ?? []),
  ];
  return ordered.every((entry, index) => entry === before[index]) ? before : ordered;
}

/** How the list grants places, behind the rules' gates. A poll's answers pass through none. */
export function seatingOf(seating: Seating): Seat {
  const plain: Seat = (entries) =>
    hasParts(seating) ? seatInParts(entries, seating) : seat(entries, seating.settings.capacity);
  const gated = seating.poll
    ? plain
    : RULES.reduce((inner, { places }) => places?.gate?.(inner, seating) ?? inner, plain);
  return isFixed(seating) ? (entries) => withoutPromotions(entries, gated(entries)) : gated;
}

/** Seats the list, and ends the holds that had run out by `checkedAt`. */
export function seated(list: List, seating: Seating, checkedAt: number): List {
  const grant = seatingOf(seating);
  const entries = release(grant(list.entries), checkedAt - HOLD, grant);
  return entries === list.entries ? list : { ...list, entries };
}

/** The rows that members see: the list as it will be if nobody who left returns. */
export function shownRows(occurrence: Occurrence): Entry[] {
  return release(occurrence.list.entries, Infinity, seatingOf(occurrence));
}

export const offListOf = (occurrence: Occurrence): OffList[] =>
  RULES.flatMap(({ places }) => places?.offList?.(occurrence) ?? []);

export const rollOf = (occurrence: Occurrence): Roll => ({
  rows: shownRows(occurrence),
  offList: offListOf(occurrence),
});

/** Whether people answer for a place that they do not use. */
export const isBinding = (settings: EventSettings): boolean =>
  rulesOn(settings).some(({ places }) => places?.binds);

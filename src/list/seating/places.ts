/** Places as the list's kind grants them, while a leaver's place is held for a short time. */
import { dayOf } from '../../config/days.js';
import { toWall } from '../../config/wall-clock.js';
import { HOLD } from '../answers/apply-acts.js';
import { limited, offering, type Seat } from './gates.js';
import { kindOf } from '../kinds/index.js';
import { isAsked } from '../offers.js';
import { seatInParts } from './part-seats.js';
import { hasParts, type Parted } from './parts.js';
import { keepsPlaces, mostSeats, type Kept } from '../regulars.js';
import { release } from './seats.js';
import type { Entry, List, Occurrence } from '../types.js';

export interface Seating extends Kept, Parted, Pick<Occurrence, 'started' | 'wholeDay'> {
  /** Free places are given, even where `confirm` would have them offered. */
  outright?: boolean;
}

/** Whether the date is a day with no time. It then starts at midnight in name only. */
export const isAllDay = ({
  wholeDay,
  starts,
  settings,
}: Pick<Seating, 'wholeDay' | 'starts' | 'settings'>): boolean =>
  wholeDay === true &&
  dayOf(toWall(starts - 1, settings.timezone)) !== dayOf(toWall(starts, settings.timezone));

/** Whether the list has become the record of who came. */
export const isFixed = (seating: Seating): boolean =>
  seating.started && kindOf(seating.settings).fixedAtStart && !isAllDay(seating);

const wasWaiting = ({ knows }: Entry) => knows === 'waits' || knows === 'guest-waits';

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

/** The kind's way of granting places, behind the rules of `regulars` and `confirm`. */
export function seatingOf(seating: Seating): Seat {
  const { settings, started, outright } = seating;
  const byKind: Seat = (entries) =>
    hasParts(seating) ? seatInParts(entries, seating) : kindOf(settings).seat(entries, settings);
  const kept = keepsPlaces(seating) ? limited(byKind, mostSeats(seating)) : byKind;
  const seat =
    settings.confirm && !started ? offering(kept, (entry) => !outright && isAsked(entry)) : kept;
  return isFixed(seating) ? (entries) => withoutPromotions(entries, seat(entries)) : seat;
}

/** Seats the list, and ends the holds that had run out by `checkedAt`. */
export function seated(list: List, seating: Seating, checkedAt: number): List {
  const seat = seatingOf(seating);
  const entries = release(seat(list.entries), checkedAt - HOLD, seat);
  return entries === list.entries ? list : { ...list, entries };
}

/** The rows that members see: the list as it will be if nobody who left returns. */
export function shownRows(occurrence: Occurrence): Entry[] {
  return release(occurrence.list.entries, Infinity, seatingOf(occurrence));
}

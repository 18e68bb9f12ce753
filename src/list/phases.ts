/** The moments at which an occurrence changes by itself. */
import type { EventSettings } from '../config/types.js';
import { before } from '../schedule/span.js';
import type { Timing } from '../schedule/types.js';
import { MINUTE, SECOND } from '../time.js';
import { EMPTY_LIST, HOLD, type Circumstances } from './answers/apply-acts.js';
import { excuseEnds, lateAt } from './late.js';
import { offerEnds } from './offers.js';
import { endsAt } from './overtime.js';
import { nextPassing, ownReminders, remindersFor } from './slot-clock.js';
import { isFixed } from './seating/places.js';
import { regularsUntil } from './regulars.js';
import { mustStay } from './seating/must-stay.js';
import type { Occurrence } from './types.js';
import { pendingAt } from './verdict.js';

export function newOccurrence(settings: EventSettings, timing: Timing, now: number): Occurrence {
  return {
    ...timing,
    settings,
    list: EMPTY_LIST,
    // A post that goes out at or after the start needs no reply to announce it.
    started: now >= timing.starts,
    ended: false,
    closed: false,
    drawn: false,
    remindedUpTo: now,
  };
}

function scheduledClose({ settings, starts, poll }: Occurrence): number | undefined {
  // A poll has the settings of the list that it becomes.
  return poll ? undefined : settings.closes && before(starts, settings.closes, settings.timezone);
}

export function closesAt(occurrence: Occurrence): number {
  const { signUp } = occurrence;
  if (signUp) return signUp.open ? Infinity : signUp.at;
  return scheduledClose(occurrence) ?? Infinity;
}

/** The rules for what people are found to have done at `now`. */
export function circumstancesOf(occurrence: Occurrence, now: number): Circumstances {
  const { starts, closed } = occurrence;
  // A removal has no date. One that is found well after the start may be tidying up.
  const started = occurrence.started || now > starts + MINUTE;
  return {
    now,
    starts,
    // Telegram dates to the second, so a reaction just after the close can carry a date just before it.
    closesAt: closesAt(occurrence) - (closed ? SECOND : 0),
    started: occurrence.started,
    fixed: isFixed({ ...occurrence, started }),
    mustStay: (entry, at) => mustStay(occurrence, entry, at),
  };
}

export function drawAt(occurrence: Occurrence): number {
  return Math.min(closesAt(occurrence), scheduledClose(occurrence) ?? occurrence.starts);
}

/** Until the draw, the order means nothing and nobody has a place. */
export function awaitsDraw({ settings, drawn }: Occurrence): boolean {
  return settings.order !== 'first-come' && !drawn;
}

export const hasOwnTimes = (occurrence: Occurrence): boolean =>
  occurrence.settings.kind === 'slots' && !awaitsDraw(occurrence);

/** The reminders still to come, earliest first. */
export function remindersOf(occurrence: Occurrence): number[] {
  const dues = hasOwnTimes(occurrence)
    ? ownReminders(occurrence).map(({ due }) => due)
    : remindersFor(occurrence, occurrence.starts);
  return dues.sort((a, b) => a - b);
}

export function nextMoment(occurrence: Occurrence): number {
  if (occurrence.ended) return Infinity;
  const lists = occurrence.poll?.dates.map(({ list }) => list) ?? [occurrence.list];
  const holds = lists.flatMap(({ entries }) =>
    entries.flatMap(({ leftAt }) => (leftAt === undefined ? [] : leftAt + HOLD)),
  );
  const closes = occurrence.closed ? Infinity : closesAt(occurrence);
  if (occurrence.poll) return Math.min(occurrence.ends, closes, ...holds);
  return Math.min(
    endsAt(occurrence),
    occurrence.started ? Infinity : occurrence.starts,
    closes,
    occurrence.drawn || occurrence.cancelled ? Infinity : drawAt(occurrence),
    occurrence.lateSince === undefined ? lateAt(occurrence) : Infinity,
    occurrence.forRegulars && !occurrence.forRegulars.over ? regularsUntil(occurrence) : Infinity,
    ...offerEnds(occurrence.list),
    ...excuseEnds(occurrence.list),
    pendingAt(occurrence),
    nextPassing(occurrence),
    ...remindersOf(occurrence),
    ...holds,
  );
}

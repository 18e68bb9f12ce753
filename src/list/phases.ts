/** The phases that an occurrence goes through, and when each begins. */
import { dayOf } from '../config/days.js';
import type { EventSettings } from '../config/types.js';
import { toWall } from '../config/wall-clock.js';
import { before } from '../schedule/span.js';
import type { Timing } from '../schedule/types.js';
import { MINUTE } from '../time.js';
import { kindOf } from './kinds.js';
import { EMPTY_LIST } from './rows.js';
import type { Occurrence } from './types.js';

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

export function drawAt(occurrence: Occurrence): number {
  return Math.min(closesAt(occurrence), scheduledClose(occurrence) ?? occurrence.starts);
}

/** Until the draw, the order means nothing and nobody has a place. */
export function awaitsDraw({ settings, drawn }: Occurrence): boolean {
  return settings.order !== 'first-come' && !drawn;
}

/** Whether the date is a day with no time. It then starts at midnight in name only. */
export const isAllDay = ({
  wholeDay,
  starts,
  settings,
}: Pick<Occurrence, 'wholeDay' | 'starts' | 'settings'>): boolean =>
  wholeDay === true &&
  dayOf(toWall(starts - 1, settings.timezone)) !== dayOf(toWall(starts, settings.timezone));

/** Whether the list has become the record of who came. */
export const isFixed = (occurrence: Occurrence): boolean =>
  occurrence.started && kindOf(occurrence.settings).fixedAtStart && !isAllDay(occurrence);

/** How late a notice about a moment (a turn, the start) may still go out. */
export const FRESH = 10 * MINUTE;

/** News about a list is of use until the start, and after that only while it is fresh. */
export function newsExpires({ starts }: Occurrence, since: number): number {
  return Math.max(starts, since) + FRESH;
}

export const isOpen = ({ ended, cancelled }: Occurrence): boolean => !ended && !cancelled;

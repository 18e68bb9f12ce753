/** Reminders: of the start, or on a list with slots, of each person’s own time. */
import { MINUTE } from '../../time.js';
import { awaitsDraw } from '../phases.js';
import { ownReminders, remindedBy, remindersFor } from '../seating/slot-clock.js';
import type { Notice, Occurrence } from '../types.js';

const REMINDER_FRESH = 30 * MINUTE;

export const hasOwnTimes = (occurrence: Occurrence): boolean =>
  occurrence.settings.kind === 'slots' && !awaitsDraw(occurrence);

/** The reminders still to come, earliest first. */
export function remindersOf(occurrence: Occurrence): number[] {
  const dues = hasOwnTimes(occurrence)
    ? ownReminders(occurrence).map(({ due }) => due)
    : remindersFor(occurrence, occurrence.starts);
  return dues.sort((a, b) => a - b);
}

/** Queues the reminders that are due, and returns the time up to which they are dealt with. */
export function remind(occurrence: Occurrence, checkedAt: number, notices: Notice[]): number {
  const expiry = (due: number, starts: number) => Math.min(due + REMINDER_FRESH, starts);
  if (hasOwnTimes(occurrence)) {
    const dues = ownReminders(occurrence).filter(({ due }) => due <= checkedAt);
    for (const { personId, due, starts } of dues.sort((a, b) => a.due - b.due))
      notices.push({ kind: 'own-reminder', personId, expires: expiry(due, starts) });
    return remindedBy(occurrence, checkedAt);
  }
  const due = remindersOf(occurrence).findLast((at) => at <= checkedAt);
  if (due !== undefined)
    notices.push({ kind: 'reminder', expires: expiry(due, occurrence.starts) });
  return due ?? occurrence.remindedUpTo;
}

/** Reminders: of the start, or on a list with slots, of each person’s own time. */
import { MINUTE } from '../../time.js';
import { stillToAnswer } from '../unanswered.js';
import { awaitsDraw } from '../phases.js';
import { ownReminders, remindedBy, remindersFor } from '../seating/slot-clock.js';
import type { Notice, Occurrence } from '../types.js';

const REMINDER_FRESH = 30 * MINUTE;

export const hasOwnTimes = (occurrence: Occurrence): boolean =>
  occurrence.settings.kind === 'slots' && !awaitsDraw(occurrence);

/** Those who have not answered have no time of their own, so theirs go by the start. */
const forUnanswered = (occurrence: Occurrence) =>
  stillToAnswer(occurrence).length > 0 ? remindersFor(occurrence, occurrence.starts) : [];

/** The reminders still to come, earliest first. */
export function remindersOf(occurrence: Occurrence): number[] {
  const dues = hasOwnTimes(occurrence)
    ? [...ownReminders(occurrence).map(({ due }) => due), ...forUnanswered(occurrence)]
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
    const asking = Math.max(...forUnanswered(occurrence).filter((at) => at <= checkedAt));
    if (asking > -Infinity)
      notices.push({ kind: 'unanswered', expires: expiry(asking, occurrence.starts) });
    return Math.max(asking, remindedBy(occurrence, checkedAt));
  }
  const due = remindersOf(occurrence).findLast((at) => at <= checkedAt);
  if (due !== undefined)
    notices.push({ kind: 'reminder', expires: expiry(due, occurrence.starts) });
  return due ?? occurrence.remindedUpTo;
}

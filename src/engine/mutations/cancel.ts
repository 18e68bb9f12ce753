/** Calling an occurrence off, and bringing it back. */
import type { Occurrence } from '../../list/types.js';
import type { Tx } from '../state/transactions.js';
import type { Upcoming } from '../state/upcoming.js';
import { storeDate } from './date-exceptions.js';
import { announce } from './notices.js';

export function cancel(tx: Tx, id: string, cancelled: Occurrence['cancelled']): void {
  if (tx.state.occurrences[id]?.cancelled) return;
  tx.editOccurrence(id, (occurrence) => (occurrence.cancelled = cancelled));
  if (!tx.state.occurrences[id]?.ended) announce(tx, id, 'cancelled');
}

export function uncancel(tx: Tx, id: string): void {
  const { cancelled, ended } = tx.state.occurrences[id] ?? {};
  if (!cancelled) return;
  tx.editOccurrence(id, (occurrence) => {
    occurrence.cancelled = undefined;
    // It is too late for a draw that the cancellation put off, so the order of sign-up stands.
    if (occurrence.ended) occurrence.drawn = true;
  });
  if (!ended) announce(tx, id, 'resumed');
}

/** Calls off a date that has no list yet, so that it is not posted. */
export const cancelDate = (tx: Tx, groupId: string, date: Upcoming, reason?: string): Upcoming =>
  storeDate(tx, groupId, { ...date, cancelled: { by: 'organizer', reason } });

export const resumeDate = (tx: Tx, groupId: string, date: Upcoming): Upcoming =>
  storeDate(tx, groupId, { ...date, cancelled: undefined });

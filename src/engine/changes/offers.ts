/** Telling people of the places that are set aside for them. */
import { awaitsTelling, startOffers } from '../../roster/offers.js';
import type { Entry } from '../../roster/types.js';
import type { Tx } from '../state/ledger.js';

/**
 * Starts the time of the offers that this group is about to hear of, and returns their entries. The
 * list's own group also speaks for any group that no longer shows the list.
 */
export function makeOffers(tx: Tx, id: string, groupId: string): Entry[] {
  const occurrence = tx.state.occurrences[id];
  if (!occurrence || occurrence.cancelled) return [];
  const groupOf = ({ via }: Entry) =>
    occurrence.copies.find((copy) => copy.groupId === via && !copy.withdrawn)?.groupId ??
    occurrence.groupId;
  const told = occurrence.list.entries.filter(
    (entry) => awaitsTelling(entry) && groupOf(entry) === groupId,
  );
  const list = startOffers(occurrence, told, tx.clock.now());
  tx.editOccurrence(id, (draft) => (draft.list = list));
  return list.entries.filter(({ ticket }) => told.some((entry) => entry.ticket === ticket));
}

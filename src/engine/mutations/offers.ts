/** Telling people of the places that are set aside for them. */
import { offerMessages } from '../../render/offers.js';
import { announceOffers, awaitsTelling, isOffered } from '../../list/offers.js';
import type { Entry } from '../../list/types.js';
import type { Outgoing } from '../../store/state.js';
import { MINUTE } from '../../time.js';
import type { Tx } from '../state/transactions.js';
import { drop, editMessage } from './outbox.js';

/** A try that got no answer may still land for this long, and is then recognised by its text. */
const LATEST_LANDING = 5 * MINUTE;

/** The tickets of those whose offer still waits in the outbox. */
export const unsentOffers = ({ state }: Tx, id: string): number[] =>
  Object.values(state.outbox).flatMap(({ occurrenceId, outcome, offersTo = [] }) =>
    occurrenceId === id && outcome === undefined ? offersTo : [],
  );

/**
 * Marks the offers that this group is about to hear of, and returns the entries that need a message.
 * The list's own group also speaks for any group that no longer shows the list.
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
  const list = announceOffers(occurrence.list, told, tx.clock.now());
  tx.editOccurrence(id, (draft) => (draft.list = list));
  const unsent = unsentOffers(tx, id);
  return told.filter(({ ticket }) => !unsent.includes(ticket));
}

/** Writes a waiting offer anew, with the time counted from now. Drops it if it is no longer open. */
export function refreshOffer(tx: Tx, message: Outgoing): void {
  const { reason, groupId, occurrenceId = '', offersTo = [] } = message;
  const occurrence = tx.state.occurrences[occurrenceId];
  const copy = occurrence?.copies.find((one) => one.groupId === groupId);
  if (!occurrence || !copy) return drop(tx, reason);
  const offered = occurrence.list.entries.filter(
    (entry) => isOffered(entry) && offersTo.includes(entry.ticket),
  );
  const [fresh] = offerMessages(occurrence, offered, copy, tx.clock.now());
  if (!fresh) return drop(tx, reason);
  if (message.tried && tx.clock.now() < message.createdAt + LATEST_LANDING) return;
  const mentionsRefused = message.entities.length === 0;
  editMessage(
    tx,
    reason,
    mentionsRefused ? { ...fresh, text: fresh.fallback, entities: [] } : fresh,
  );
}

/** Telling people of the places that are set aside for them. */
import { drop, editMessage, untoldIn } from '../../engine/mutations/outbox.js';
import { setList } from '../../engine/mutations/set-list.js';
import type { Tx } from '../../engine/state/transactions.js';
import type { Entry } from '../../list/types.js';
import type { Copy, OccurrenceRecord, Outgoing } from '../../store/state.js';
import { MINUTE } from '../../time.js';
import type { RuleActions } from '../rule-actions.js';
import { offerMessages } from './messages.js';
import { announceOffers, awaitsTelling, isOffered, OFFERED } from './offers.js';

/** A try that got no answer may still land for this long, and is then recognised by its text. */
const LATEST_LANDING = 5 * MINUTE;

/**
 * Marks the offers that this group is about to hear of, and returns the messages that they need.
 * The list's own group also speaks for any group that no longer shows the list.
 */
function makeOffers(tx: Tx, occurrence: OccurrenceRecord, here: Copy) {
  if (occurrence.cancelled) return [];
  const groupOf = ({ via }: Entry) =>
    occurrence.copies.find((copy) => copy.groupId === via && !copy.withdrawn)?.groupId ??
    occurrence.groupId;
  const told = occurrence.list.entries.filter(
    (entry) => awaitsTelling(entry) && groupOf(entry) === here.groupId,
  );
  setList(tx, occurrence.id, announceOffers(occurrence.list, told, tx.clock.now()));
  const unsent = untoldIn(tx, occurrence.id);
  const fresh = told.filter(({ ticket }) => !unsent.includes(ticket));
  return offerMessages(occurrence, fresh, here, tx.clock.now());
}

/** Writes a waiting offer anew, with the time counted from now. Drops it if it is no longer open. */
function refreshOffer(tx: Tx, message: Outgoing): void {
  const { reason, groupId, occurrenceId = '', byRule } = message;
  const occurrence = tx.state.occurrences[occurrenceId];
  const copy = occurrence?.copies.find((one) => one.groupId === groupId);
  if (!occurrence || !copy) return drop(tx, reason);
  const offered = occurrence.list.entries.filter(
    (entry) => isOffered(entry) && byRule?.tickets.includes(entry.ticket),
  );
  const [fresh] = offerMessages(occurrence, offered, copy, tx.clock.now());
  if (!fresh) return drop(tx, reason);
  if (message.tried && tx.clock.now() < message.createdAt + LATEST_LANDING) return;
  const { tickets, ...text } = fresh;
  const mentionsRefused = message.entities.length === 0;
  editMessage(tx, reason, {
    ...text,
    ...(mentionsRefused && { text: text.fallback, entities: [] }),
    byRule: { kind: 'rule:offers', tickets },
  });
}

export const offersActions: RuleActions = {
  messages: { kind: 'rule:offers', write: makeOffers, rewrite: refreshOffer },
  me: {
    waiting: ({ words }, { settings }, entry) =>
      isOffered(entry) ? [`${OFFERED} ${words.offers.offeredToYou(settings.reactions.join)}`] : [],
  },
};

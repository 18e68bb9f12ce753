/**
 * An account's own messages never notify it, but a scheduled one does when it goes out. So what the
 * owner must hear is a note that `rings`.
 */
import { SAVED_MESSAGES } from '../../chat/group.js';
import type { Outgoing } from '../../store/state.js';
import { DAY, HOUR, MINUTE } from '../../time.js';
import type { Known } from '../state/known.js';
import type { Tx } from '../state/transactions.js';
import { mentionedIn } from './mentions.js';
import { enqueue } from './outbox.js';

const PROBLEMS_A_DAY = 4;
const BETWEEN_PROBLEMS = HOUR;
const MENTION_EXPIRES = 10 * MINUTE;

const recentRings = ({ state, clock }: Known) =>
  (state.account.rangAt ?? []).filter((at) => at > clock.now() - DAY);

/** Problems tend to come together, and one ring brings the owner to all their notes. */
export function mayRing(known: Known, { rings }: Outgoing): boolean {
  if (rings !== 'sparingly') return rings === 'always';
  const recent = recentRings(known);
  return (
    recent.length < PROBLEMS_A_DAY &&
    recent.every((at) => at <= known.clock.now() - BETWEEN_PROBLEMS)
  );
}

export function countRing(tx: Tx, { rings }: Outgoing): void {
  const rangAt = [...recentRings(tx), tx.clock.now()];
  if (rings === 'sparingly') tx.edit(({ account }) => (account.rangAt = rangAt));
}

/** Passes on a message that has gone out in a group, if it mentions the owner and is no answer to them. */
export function ringIfMentioned(tx: Tx, message: Outgoing, sentAt: number): void {
  const { reason, groupId, askedBy, text } = message;
  const { ownerId = '' } = tx.state.account;
  if (askedBy?.personId === ownerId || !mentionedIn(tx, groupId, message).includes(ownerId)) return;
  enqueue(tx, {
    reason: `owner:mention:${reason}`,
    groupId: SAVED_MESSAGES.id,
    kind: 'notice',
    text: `${text}\n\n🤖 queuebot · ${tx.state.groups[groupId]?.chat.title ?? ''}`,
    rings: 'always',
    expires: sentAt + MENTION_EXPIRES,
  });
}

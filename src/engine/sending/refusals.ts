/** What to do when Telegram will not take a message as it is. */
import type { TelegramError } from '../../chat/failure.js';
import { SAVED_MESSAGES } from '../../chat/group.js';
import { WARNING } from '../../render/config-replies.js';
import { WORDS } from '../../languages/index.js';
import type { Outgoing } from '../../store/state.js';
import { postDeleted } from '../mutations/deleted-post.js';
import { drop, editMessage } from '../mutations/outbox.js';
import { recordProblem, tellOwner } from '../mutations/tell-owner.js';
import { pauseAfter } from '../mutations/pause-group.js';
import { GRAVE_REFUSALS } from '../state/group-access.js';
import { today } from '../state/known.js';
import type { Tx } from '../state/transactions.js';
import { localeOf } from '../state/lookup.js';

/** "Duplicate" so often, with no such message in the history, means sent and since deleted. */
const MOST_DUPLICATES = 10;

function leaveTopic(tx: Tx, { reason, groupId, topicId, occurrenceId = '' }: Outgoing) {
  editMessage(tx, reason, { topicId: undefined, replyTo: undefined });
  tx.editOccurrence(occurrenceId, ({ copies }) => {
    for (const copy of copies) if (copy.groupId === groupId) copy.topicId = undefined;
  });
  const text = 'A topic for its posts is gone, so they go to General. Fix "topic" in its config.';
  tellOwner(tx, `topic:${topicId ?? 0}`, text, groupId);
}

/** A plainer form of the message that may go through, if it has one. */
function plainer(tx: Tx, message: Outgoing, error: TelegramError): Partial<Outgoing> | undefined {
  const { kind, fallback, entities, file, withoutFile, replyTo, groupId } = message;
  if (kind === 'pin') {
    const words = WORDS[localeOf(tx.state, groupId).language].config;
    return error.kind === 'message-gone'
      ? undefined
      : { kind: 'answer', text: `${WARNING} ${words.pleasePin}` };
  }
  if (error.kind === 'message-gone' && replyTo !== undefined) return { replyTo: undefined };
  if (fallback !== undefined && entities.length > 0) return { text: fallback, entities: [] };
  if (file && withoutFile !== undefined) return { text: withoutFile, file: undefined };
  return replyTo !== undefined && error.code.includes('REPLY') ? { replyTo: undefined } : undefined;
}

/** Returns whether the message was changed or given up, rather than left for another try. */
export function refused(tx: Tx, message: Outgoing, error: TelegramError): boolean {
  const { reason, groupId, kind, topicId, occurrenceId = '' } = message;
  if (error.kind === 'duplicate') {
    const saved = groupId === SAVED_MESSAGES.id;
    const duplicates = (message.duplicates ?? 0) + 1;
    editMessage(tx, reason, { duplicates });
    if (!saved && duplicates < MOST_DUPLICATES) return false;
    drop(tx, reason);
    if (kind === 'post') postDeleted(tx, occurrenceId, reason);
    return true;
  }
  if (['offline', 'unsure', 'flood', 'slow-mode', 'logged-out'].includes(error.kind)) return false;
  if (groupId === SAVED_MESSAGES.id) {
    drop(tx, reason);
    recordProblem(
      tx,
      'saved',
      `Saved Messages cannot be written to (${error.code}), so problems are only logged.`,
    );
    return true;
  }
  switch (error.kind) {
    case 'restricted':
      return false;
    case 'topic-deleted':
      if (topicId === undefined) break;
      leaveTopic(tx, message);
      return true;
    case 'no-access':
    case 'muted':
    case 'topic-closed':
      pauseAfter(tx, groupId, error, topicId);
      return false;
    default:
  }
  if (GRAVE_REFUSALS[error.code]) {
    pauseAfter(tx, groupId, error);
    return false;
  }
  const change = plainer(tx, message, error);
  if (change) editMessage(tx, reason, change);
  else if (kind === 'post') pauseAfter(tx, groupId, error);
  else {
    drop(tx, reason);
    const text = `Telegram refused a message (${error.code}). Run "queuebot doctor" if this goes on.`;
    if (kind !== 'pin') tellOwner(tx, `refused:${error.code}:${today(tx)}`, text, groupId);
  }
  return change !== undefined || kind !== 'post';
}

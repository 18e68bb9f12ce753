/** Commands that close, cancel and bring back a list. */
import { LONGEST_REASON } from '../../render/list.js';
import { inert } from '../../roster/name.js';
import { localTime } from '../context.js';
import * as lists from '../lists/cancel.js';
import { refuse, type Effect, type ListCall } from './call.js';

export function close({ ctx, tx, occurrence, message, words }: ListCall): Effect {
  if (occurrence.closed) refuse(words.reply.closed);
  tx.editOccurrence(occurrence.id, (draft) => {
    if (draft.poll) draft.ended = true;
    else draft.signUp = { open: false, at: localTime(ctx, message.date) };
  });
  return {};
}

export function reopen({ ctx, tx, occurrence, message, words }: ListCall): Effect {
  if (!occurrence.closed && occurrence.signUp?.open !== false) refuse(words.reply.notClosed);
  tx.editOccurrence(
    occurrence.id,
    (draft) => (draft.signUp = { open: true, at: localTime(ctx, message.date) }),
  );
  return {};
}

export function cancel({ ctx, tx, occurrence, argument, lines }: ListCall): Effect {
  const reason = inert([argument, ...lines].join(' '), LONGEST_REASON) || undefined;
  lists.cancel(ctx, tx, occurrence.id, { by: 'organizer', reason });
  return {};
}

export function resume({ ctx, tx, occurrence, words }: ListCall): Effect {
  if (occurrence.cancelled?.by === 'config') refuse(words.reply.cancelledByConfig);
  lists.uncancel(ctx, tx, occurrence.id);
  return {};
}

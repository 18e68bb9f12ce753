/** A `+` that is no reply signs nobody up. Just under a post it was meant to, so the post says how. */
import type { Message } from '../../../chat/message.js';
import { hasAnswered } from '../../../list/rows.js';
import type { OccurrenceRecord } from '../../../store/state.js';
import type { Context } from '../../state/context.js';
import { isBarePlus, isQueuebots, postAbove } from '../../typed/replied-to.js';
import { commitFor } from './run.js';

export async function notePlusUnderPost(
  ctx: Context,
  groupId: string,
  message: Message,
  list: OccurrenceRecord,
): Promise<void> {
  const { from, id, topicId } = message;
  const chat = ctx.state.groups[groupId]?.chat;
  const index = list.copies.findIndex((one) => one.groupId === groupId);
  const copy = list.copies[index];
  const post = copy && postAbove(copy, message);
  if (!chat || !post || list.closed || hasAnswered(list.list, from.id)) return;
  if (copy.typedUnder?.includes(from.id)) return;
  const range = { afterId: post.messageId, beforeId: id };
  const between = id === post.messageId + 1 ? [] : (await ctx.reader.history(chat, range)).messages;
  // After anyone's remark, a `+` may agree with that.
  const isRemark = (one: Message) =>
    one.topicId === topicId && !one.service && !isQueuebots(one) && !isBarePlus(one.text);
  if (between.some(isRemark)) return;
  await commitFor(ctx, groupId, message, { how: 'typed' })((tx) =>
    tx.editOccurrence(list.id, ({ copies }) => {
      const own = copies[index];
      if (own) own.typedUnder = [...(own.typedUnder ?? []), from.id];
    }),
  );
}

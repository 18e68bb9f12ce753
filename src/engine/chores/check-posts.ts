/** Checking that open posts are still there, and that they and bills show what they should. */
import { postDeleted } from '../mutations/deleted-post.js';
import { noticeDelayedBillEdit, noticeDelayedEdit } from '../mutations/delayed-edits.js';
import { messagesById } from '../reading/messages.js';
import { watchedBills } from '../state/bills.js';
import type { Context } from '../state/context.js';
import { livePosts, openIn } from '../state/lookup.js';

export async function checkPosts(ctx: Context, groupId: string): Promise<void> {
  const { state } = ctx;
  const chat = state.groups[groupId]?.chat;
  const posts = openIn(state, groupId).flatMap(({ occurrence, copy }) =>
    livePosts(copy).map((post) => ({ id: occurrence.id, post })),
  );
  const bills = watchedBills(ctx, groupId).filter(({ message }) => message.unanswered);
  const ids = [...posts.map(({ post }) => post), ...bills].map(({ messageId }) => messageId);
  if (!chat || ids.length === 0) return;
  const messages = await messagesById(ctx.reader, chat, ids);
  await ctx.transactions.update((tx) => {
    for (const { id, post } of posts) {
      const message = messages.get(post.messageId);
      if (message) noticeDelayedEdit(tx, id, post, message);
      else if (tx.state.groups[groupId]?.chat.id === chat.id) postDeleted(tx, id, post.reason);
    }
    for (const { bill, message: read, messageId } of bills) {
      const message = messages.get(messageId);
      if (message) noticeDelayedBillEdit(tx, bill.id, read, message);
    }
  });
}

/** Checking that open posts are still there, and show what they should. */
import { noticeLateEdit, postDeleted } from '../changes/deletion.js';
import { messagesById } from '../reading/messages.js';
import type { Context } from '../state/context.js';
import { livePosts, openIn } from '../state/lookup.js';

export async function checkPosts(ctx: Context, groupId: string): Promise<void> {
  const { state } = ctx;
  const chat = state.groups[groupId]?.chat;
  const posts = openIn(state, groupId).flatMap(({ occurrence, copy }) =>
    livePosts(copy).map((post) => ({ id: occurrence.id, post })),
  );
  if (!chat || posts.length === 0) return;
  const ids = posts.map(({ post }) => post.messageId);
  const messages = await messagesById(ctx.reader, chat, ids);
  await ctx.ledger.update((tx) => {
    for (const { id, post } of posts) {
      const message = messages.get(post.messageId);
      if (message) noticeLateEdit(tx, id, post, message);
      else if (tx.state.groups[groupId]?.chat.id === chat.id) postDeleted(tx, id, post.reason);
    }
  });
}

/** Noticing that a post is gone, or shows an older text than it should. */
import type { Message } from '../../chat/message.js';
import type { Post } from '../../store/state.js';
import { MINUTE } from '../../time.js';
import { telegramNow, type Context } from '../context.js';
import { hashOf } from '../hash.js';
import type { Tx } from '../ledger.js';
import { findPost, livePosts, openIn, predecessor } from '../lookup.js';
import { messagesById } from '../messages.js';
import { cancel } from './cancel.js';
import { retire } from './posts.js';
import { settle } from './settle.js';

/** A deleted post is replaced once. Deleting the replacement too means that it is not wanted. */
export function postDeleted(ctx: Context, tx: Tx, occurrenceId: string, reason: string): void {
  const before = tx.state.occurrences[occurrenceId];
  const found = findPost(before, reason);
  if (!before || !found || found.post.retired === 'deleted') return;
  const { copy, post } = found;
  const byTimer = (post.autoDeletesAt ?? Infinity) < telegramNow(ctx) + MINUTE;
  const struck = !post.retired && !byTimer && !before.cancelled;
  const again = struck && predecessor(copy, post)?.struck === true;
  retire(tx, occurrenceId, reason, 'deleted');
  tx.editOccurrence(occurrenceId, (occurrence) => {
    const own = findPost(occurrence, reason);
    if (!own) return;
    own.post.struck = struck && !again;
    // Another group's admins can take a shared list out of their group, but not call it off.
    if (again && copy.groupId !== occurrence.groupId) own.copy.withdrawn = 'deleted';
  });
  if (again && copy.groupId === before.groupId) cancel(ctx, tx, occurrenceId, { by: 'deletion' });
  settle(ctx, tx, occurrenceId);
}

/** An edit that was given up on can land after a later one. */
function noticeLateEdit(tx: Tx, occurrenceId: string, read: Post, message: Message): void {
  tx.editOccurrence(occurrenceId, (occurrence) => {
    const versions = findPost(occurrence, read.reason)?.post.versions ?? [];
    const last = versions.at(-1);
    const hash = hashOf(message.text);
    const settled = last?.shownAt !== undefined && last.shownAt === read.versions.at(-1)?.shownAt;
    if (settled && last.hash !== hash && versions.some((version) => version.hash === hash)) {
      last.shownAt = undefined;
    }
  });
}

export async function checkPosts(ctx: Context, groupId: string): Promise<void> {
  const { state } = ctx.ledger;
  const chat = state.groups[groupId]?.chat;
  const posts = openIn(state, groupId).flatMap(({ occurrence, copy }) =>
    livePosts(copy).map((post) => ({ id: occurrence.id, post })),
  );
  if (!chat || posts.length === 0) return;
  const ids = posts.map(({ post }) => post.messageId);
  const messages = await messagesById(ctx.gateway, chat, ids);
  await ctx.ledger.update((tx) => {
    for (const { id, post } of posts) {
      const message = messages.get(post.messageId);
      if (message) noticeLateEdit(tx, id, post, message);
      else if (tx.state.groups[groupId]?.chat.id === chat.id) postDeleted(ctx, tx, id, post.reason);
    }
  });
}

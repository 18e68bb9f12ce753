/** Finding lists whose posts are newer than the database, which happens when it is a backup. */
import type { Chat } from '../../chat/group.js';
import type { Message } from '../../chat/message.js';
import { titleOf } from '../../render/head.js';
import { looksLikePost, pageIn, titleIn } from '../../render/read-back.js';
import { messagesById } from '../reading/messages.js';
import type { Context } from '../state/context.js';
import { hashOf } from '../state/hash.js';
import { livePosts, openIn, type SentPost } from '../state/lookup.js';

interface Outdated {
  /** All that is left of those lists, since a list is read back from all of its pages at once. */
  messages: Message[];
  /** Their posts that were deleted, and may have a replacement among the unknown messages. */
  gone: { occurrenceId: string; reason: string }[];
}

export async function outdatedPosts(
  ctx: Pick<Context, 'state' | 'reader'>,
  groupId: string,
  chat: Chat,
  unknown: Message[],
): Promise<Outdated> {
  const lists = openIn(ctx.state, groupId);
  const ids = lists.flatMap(({ copy }) => livePosts(copy).map(({ messageId }) => messageId));
  const found = await messagesById(ctx.reader, chat, ids);
  const showsOtherText = ({ messageId, versions }: SentPost) => {
    const text = found.get(messageId)?.text ?? '';
    return (
      looksLikePost(text) &&
      versions.length > 0 &&
      versions.every(({ hash }) => hash !== hashOf(text))
    );
  };

  const outdated: Outdated = { messages: [], gone: [] };
  for (const { occurrence, copy } of lists) {
    const isPage = ({ text }: Message) =>
      titleIn(text) === titleOf(occurrence, copy) && pageIn(text, occurrence, copy) !== undefined;
    const posts = livePosts(copy);
    if (!posts.some(showsOtherText) && !unknown.some(isPage)) continue;
    for (const { messageId, reason } of posts) {
      const message = found.get(messageId);
      if (message) outdated.messages.push(message);
      else outdated.gone.push({ occurrenceId: occurrence.id, reason });
    }
  }
  return outdated;
}

import { Api } from 'telegram';
import type { Message } from '../model/message.js';
import type { ReactionRow } from '../model/reactions.js';
import { cached, long, make, seconds } from '../tl.js';
import { peerOf } from './peers.js';

const RECENT = 3;

export function emojiView(emoji: string): Api.TypeReaction {
  return emoji.startsWith('custom:')
    ? new Api.ReactionCustomEmoji({ documentId: long(emoji.slice('custom:'.length)) })
    : new Api.ReactionEmoji({ emoticon: emoji });
}

export const rowView = cached(
  ({ who, emoji, date }: ReactionRow) =>
    new Api.MessagePeerReaction({
      my: who.kind === 'user' && who.phone !== undefined,
      peerId: peerOf(who),
      date: seconds(date),
      reaction: emojiView(emoji),
    }),
);

export function recentRows(message: Message): ReactionRow[] {
  return message.chat.settings.canSeeList ? message.reactions.slice(-RECENT).reverse() : [];
}

export const summaryView = cached((message: Message) => {
  const counts = new Map<string, number>();
  for (const { emoji } of message.counted) counts.set(emoji, (counts.get(emoji) ?? 0) + 1);
  const chosen = message.emojisOf(message.chat.world.owner);
  const recent = recentRows(message);
  return make(Api.MessageReactions, {
    canSeeList: message.chat.settings.canSeeList,
    results: [...counts]
      .sort(([, a], [, b]) => b - a)
      .map(([emoji, count]) =>
        make(Api.ReactionCount, {
          reaction: emojiView(emoji),
          count,
          chosenOrder: chosen.includes(emoji) ? chosen.indexOf(emoji) : undefined,
        }),
      ),
    recentReactions: recent.length > 0 ? recent.map(rowView) : undefined,
  });
});

export function reactionsUpdate(message: Message): Api.UpdateMessageReactions {
  return make(Api.UpdateMessageReactions, {
    peer: peerOf(message.chat),
    msgId: message.id,
    topMsgId: message.topic?.id,
    reactions: summaryView(message),
  });
}

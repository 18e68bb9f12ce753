import { Api } from 'telegram';
import type { Chat } from '../chat/group.js';
import type { ReactionNotifications, ReactionPage, ReactionSummary } from '../chat/reaction.js';
import { SECOND } from '../time.js';
import { indexPeers, inputPeer, peerId, personOf } from './peers.js';
import { unpack } from './updates.js';
import type { Wire } from './wire.js';

const bare = (emoji: string) => emoji.replaceAll('\uFE0F', '');

/** None for a paid reaction; a list, so that `flatMap` drops it. */
export function emojiOf(reaction: Api.TypeReaction): string[] {
  if (reaction instanceof Api.ReactionEmoji) return [bare(reaction.emoticon)];
  const custom = reaction instanceof Api.ReactionCustomEmoji;
  return custom ? [`custom:${reaction.documentId.toString()}`] : [];
}

function rowsOf(rows: Api.TypeMessagePeerReaction[]) {
  return rows.flatMap((row) =>
    emojiOf(row.reaction).map((emoji) => ({
      personId: peerId(row.peerId),
      emoji,
      date: row.date * SECOND,
    })),
  );
}

export async function availableReactions(wire: Wire): Promise<string[]> {
  const answer = await wire.invoke(new Api.messages.GetAvailableReactions({ hash: 0 }));
  if (!(answer instanceof Api.messages.AvailableReactions)) return [];
  return answer.reactions.filter((each) => !each.inactive).map((each) => bare(each.reaction));
}

export async function reactionNotifications(wire: Wire): Promise<ReactionNotifications> {
  const settings = await wire.invoke(new Api.account.GetReactionsNotifySettings());
  if (!settings.messagesNotifyFrom) return 'nobody';
  const all = settings.messagesNotifyFrom instanceof Api.ReactionNotificationsFromAll;
  return all ? 'everyone' : 'contacts';
}

export async function reactionSummaries(
  wire: Wire,
  chat: Chat,
  ids: number[],
): Promise<ReactionSummary[]> {
  if (ids.length === 0) return [];
  const request = new Api.messages.GetMessagesReactions({ peer: inputPeer(chat), id: ids });
  return unpack(await wire.invoke(request))
    .map(({ update }) => update)
    .filter((update) => update instanceof Api.UpdateMessageReactions)
    .map(({ msgId, reactions }) => ({
      messageId: msgId,
      counts: Object.fromEntries(
        reactions.results.flatMap(({ reaction, count }) =>
          emojiOf(reaction).map((emoji) => [emoji, count]),
        ),
      ),
      recent: rowsOf(reactions.recentReactions ?? []),
      canSeeList: Boolean(reactions.canSeeList),
    }))
    .filter(({ counts }) => Object.keys(counts).length > 0);
}

export async function reactionPage(
  wire: Wire,
  chat: Chat,
  id: number,
  offset: string | undefined,
): Promise<ReactionPage> {
  const page = await wire.invoke(
    new Api.messages.GetMessageReactionsList({
      peer: inputPeer(chat),
      id,
      limit: 100,
      ...(offset ? { offset } : {}),
    }),
  );
  const peers = indexPeers(page.users, page.chats);
  const reactions = rowsOf(page.reactions).map(({ personId, emoji, date }) => ({
    person: personOf(personId, peers),
    emoji,
    date,
  }));
  return { reactions, count: page.count, nextOffset: page.nextOffset || undefined };
}

import { Api } from 'telegram';
import type { Chat } from '../model/chat.js';
import { STANDARD_REACTIONS } from '../model/emoji.js';
import type { ReactionRow } from '../model/reactions.js';
import { refuse } from '../model/refusal.js';
import type { World } from '../model/world.js';
import { long, make } from '../tl.js';
import { peersView } from '../views/peers.js';
import { emojiView, reactionsUpdate, recentRows, rowView } from '../views/reactions.js';
import { updatesView } from '../views/updates.js';
import { on } from './method.js';
import { checkIds, givenOf, pageSize, readable } from './resolve.js';

const NOTIFY_FROM = {
  nobody: undefined,
  contacts: new Api.ReactionNotificationsFromContacts(),
  everyone: new Api.ReactionNotificationsFromAll(),
};

function watchable(world: World, peer: unknown): Chat {
  const chat = readable(world, peer);
  return chat.standing === 'kicked' ? refuse('CHAT_FORBIDDEN') : chat;
}

export const reactionMethods = [
  on(Api.messages.GetMessagesReactions, (request, { world }) => {
    const chat = watchable(world, request.peer);
    checkIds(request.id);
    const messages = request.id
      .flatMap((id) => chat.message(id) ?? [])
      .filter((message) => message.counted.length > 0);
    const reactors = messages.flatMap(recentRows).map((row) => row.who);
    return updatesView(world, messages.map(reactionsUpdate), [chat, ...reactors]);
  }),

  // The offset counts rows of the list as it is now, so rows repeat or slip when it changes.
  on(Api.messages.GetMessageReactionsList, (request, { world }) => {
    const chat = watchable(world, request.peer);
    if (!chat.settings.canSeeList) refuse('BROADCAST_FORBIDDEN');
    const { reactions, unlisted } = chat.message(request.id) ?? refuse('MSG_ID_INVALID');
    if (reactions.length === 0 && world.switches.noReactionsIsError) refuse('MSG_ID_INVALID');
    const only = request.reaction?.getBytes();
    const wanted = (row: ReactionRow) => only?.equals(emojiView(row.emoji).getBytes()) ?? true;
    const rows = reactions.filter(wanted);
    if (!world.switches.oldestReactionsFirst) rows.reverse();
    const start = request.offset ? Number(/^row(\d+)$/.exec(request.offset)?.[1]) : 0;
    if (Number.isNaN(start)) refuse('OFFSET_INVALID');
    const end = start + givenOf(world, rows.slice(start, start + pageSize(request.limit)).length);
    const page = rows.slice(start, end);
    return make(Api.messages.MessageReactionsList, {
      count: rows.length + unlisted.filter(wanted).length,
      reactions: page.map(rowView),
      ...peersView(page.map((row) => row.who)),
      nextOffset: end < rows.length ? `row${end}` : undefined,
    });
  }),

  on(Api.messages.GetAvailableReactions, ({ hash }) => {
    if (hash === 1) return new Api.messages.AvailableReactionsNotModified();
    const picture = new Api.DocumentEmpty({ id: long(0) });
    const reactions = STANDARD_REACTIONS.map(
      (reaction) =>
        new Api.AvailableReaction({
          reaction,
          title: reaction,
          staticIcon: picture,
          appearAnimation: picture,
          selectAnimation: picture,
          activateAnimation: picture,
          effectAnimation: picture,
        }),
    );
    return new Api.messages.AvailableReactions({ hash: 1, reactions });
  }),

  on(Api.account.GetReactionsNotifySettings, (_, { world }) =>
    make(Api.ReactionsNotifySettings, {
      messagesNotifyFrom: NOTIFY_FROM[world.reactionNotifications],
      sound: new Api.NotificationSoundDefault(),
      showPreviews: true,
    }),
  ),
];

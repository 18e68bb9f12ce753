import { Api } from 'telegram';
import type { Chat } from '../model/chat.js';
import { refuse } from '../model/refusal.js';
import { TOPIC_COLOR } from '../model/service-actions.js';
import { DEFAULT_NOTIFY_SETTINGS, long, make, NO_PHOTO, seconds } from '../tl.js';
import { chatView, peerOf, peersView } from '../views/peers.js';
import { emojiView } from '../views/reactions.js';
import { NOTHING_UNREAD } from './dialogs.js';
import { on } from './method.js';
import { basicParticipants } from './participants.js';
import { findBasicGroup, findChat, pageSize, readableChannel } from './resolve.js';
import { slowModeWait } from './write.js';

function allowedReactions({ settings, world }: Chat): Api.TypeChatReactions | undefined {
  const { reactions } = settings;
  if (reactions === 'all' && world.switches.reactionsAllIsUnstated) return undefined;
  if (reactions === 'all') return new Api.ChatReactionsAll({ allowCustom: true });
  if (reactions.length > 0)
    return new Api.ChatReactionsSome({ reactions: reactions.map(emojiView) });
  return world.switches.reactionsOffIsUnstated ? undefined : new Api.ChatReactionsNone();
}

function fullFields(chat: Chat) {
  const { autoDelete, reactionsLimit, archived } = chat.settings;
  const pins = chat.pins.filter((pin) => !pin.unseen || !chat.world.switches.hiddenPinIsUnstated);
  return {
    id: long(chat.bareId),
    about: '',
    notifySettings: DEFAULT_NOTIFY_SETTINGS,
    pinnedMsgId: pins.at(-1)?.id,
    folderId: archived ? 1 : undefined,
    ttlPeriod: seconds(autoDelete) || undefined,
    availableReactions: allowedReactions(chat),
    reactionsLimit: reactionsLimit === 11 ? undefined : reactionsLimit,
  };
}

export const groupMethods = [
  on(
    Api.messages.GetChats,
    ({ id }, { world }) =>
      new Api.messages.Chats({ chats: id.map((it) => chatView(findBasicGroup(world, it))) }),
  ),

  on(
    Api.channels.GetChannels,
    ({ id }, { world }) =>
      new Api.messages.Chats({ chats: id.map((it) => chatView(findChat(world, it))) }),
  ),

  on(Api.messages.GetFullChat, ({ chatId }, { world }) => {
    const chat = findBasicGroup(world, chatId);
    const open = chat.joined && !chat.upgradedTo;
    const participants = open
      ? basicParticipants(chat)
      : new Api.ChatParticipantsForbidden({ chatId: long(chat.bareId) });
    return new Api.messages.ChatFull({
      fullChat: make(Api.ChatFull, { ...fullFields(chat), participants }),
      ...peersView([chat, chat.current, ...(open ? chat.members : [])]),
    });
  }),

  on(Api.channels.GetFullChannel, ({ channel }, { world }) => {
    const chat = readableChannel(world, channel);
    const old = chat.upgradedFrom;
    const wait = slowModeWait(chat);
    const mask = chat.ownerMask;
    return new Api.messages.ChatFull({
      fullChat: make(Api.ChannelFull, {
        ...NOTHING_UNREAD,
        ...fullFields(chat),
        readInboxMaxId: chat.readUpTo,
        unreadCount: chat.unreadCount,
        hiddenPrehistory: chat.settings.hiddenPrehistory,
        availableMinId: chat.hiddenUpTo || undefined,
        participantsHidden: chat.settings.hiddenMembers,
        canViewParticipants: chat.kind === 'supergroup',
        participantsCount: chat.members.size,
        chatPhoto: NO_PHOTO,
        botInfo: [],
        defaultSendAs: mask && peerOf(mask),
        pts: chat.counters.pts,
        migratedFromChatId: old && long(old.bareId),
        migratedFromMaxId: old && (old.log.at(-1)?.id ?? 0),
        slowmodeSeconds: seconds(chat.settings.slowMode) || undefined,
        slowmodeNextSendDate: wait > 0 ? Math.ceil((world.clock.now() + wait) / 1000) : undefined,
      }),
      ...peersView([chat, old ?? chat, mask ?? chat]),
    });
  }),

  on(Api.messages.CheckChatInvite, ({ hash }, { world }) => {
    if (hash === '') refuse('INVITE_HASH_EMPTY');
    const chat =
      [...world.chats.values()].find((it) => it.kind !== 'private' && it.inviteHash === hash)
        ?.current ?? refuse('INVITE_HASH_EXPIRED');
    if (chat.joined) return new Api.ChatInviteAlready({ chat: chatView(chat) });
    return new Api.ChatInvite({
      channel: chat.isChannel,
      megagroup: chat.kind === 'supergroup',
      broadcast: chat.kind === 'broadcast',
      title: chat.name,
      photo: NO_PHOTO,
      participantsCount: chat.members.size,
      color: 0,
    });
  }),

  on(Api.contacts.ResolveUsername, ({ username }, { world }) => {
    if (!/^[a-z]\w{2,31}$/i.test(username)) refuse('USERNAME_INVALID');
    const actor = world.named(username) ?? refuse('USERNAME_NOT_OCCUPIED');
    return new Api.contacts.ResolvedPeer({ peer: peerOf(actor), ...peersView([actor]) });
  }),

  on(Api.channels.GetForumTopics, ({ channel, q, offsetTopic, limit }, { world }) => {
    const chat = readableChannel(world, channel);
    if (!chat.settings.forum) refuse('CHANNEL_FORUM_MISSING');
    const all = [...chat.topics.values()]
      .filter((it) => !it.deleted && it.title.toLowerCase().includes((q ?? '').toLowerCase()))
      .reverse();
    const topics = all
      .filter(({ id }) => offsetTopic === 0 || id < offsetTopic)
      .slice(0, pageSize(limit))
      .map(
        (topic) =>
          new Api.ForumTopic({
            ...NOTHING_UNREAD,
            id: topic.id,
            title: topic.title,
            closed: topic.closed,
            date: seconds(topic.date),
            iconColor: TOPIC_COLOR,
            topMessage: topic.messages.at(-1)?.id ?? topic.id,
            fromId: peerOf(chat.creator),
          }),
      );
    return new Api.messages.ForumTopics({
      orderByCreateDate: true,
      count: all.length,
      topics,
      messages: [],
      ...peersView([chat, chat.creator]),
      pts: chat.counters.pts,
    });
  }),
];

import { Api } from 'telegram';
import type { Actor, ChatInfo } from '../model/chat-info.js';
import type { Message, MessageChange } from '../model/message.js';
import type { World } from '../model/world.js';
import { long, make, seconds } from '../tl.js';
import { commonFields, messageView } from './messages.js';
import { peerOf, peersView } from './peers.js';

/** A reaction moves no `pts`, even when it is pushed as an edit. */
const step = ({ pts }: Message, kind: MessageChange) => ({
  pts: pts[kind],
  ptsCount: kind === 'reacted' ? 0 : 1,
});

export function updatesView(world: World, updates: Api.TypeUpdate[], actors: Actor[]): Api.Updates {
  const date = seconds(world.clock.now());
  return new Api.Updates({ updates, ...peersView(actors), date, seq: 0 });
}

export function stateView({ counters, clock }: World): Api.updates.State {
  const date = seconds(clock.now());
  return new Api.updates.State({ pts: counters.pts, qts: 0, date, seq: 0, unreadCount: 0 });
}

export function newMessageUpdate(message: Message): Api.TypeUpdate {
  const type = message.chat.isChannel ? Api.UpdateNewChannelMessage : Api.UpdateNewMessage;
  return new type({ message: messageView(message), ...step(message, 'said') });
}

export function editUpdate(message: Message, cause: MessageChange = 'edited'): Api.TypeUpdate {
  const type = message.chat.isChannel ? Api.UpdateEditChannelMessage : Api.UpdateEditMessage;
  return new type({ message: messageView(message), ...step(message, cause) });
}

export function pinUpdate(message: Message): Api.TypeUpdate {
  const { chat, id, pinned } = message;
  const fields = { pinned, messages: [id], ...step(message, 'pinned') };
  return chat.isChannel
    ? new Api.UpdatePinnedChannelMessages({ ...fields, channelId: long(chat.bareId) })
    : new Api.UpdatePinnedMessages({ ...fields, peer: peerOf(chat) });
}

export function deleteUpdate(message: Message): Api.TypeUpdate {
  const { chat, id } = message;
  const fields = { messages: [id], ...step(message, 'deleted') };
  return chat.isChannel
    ? new Api.UpdateDeleteChannelMessages({ ...fields, channelId: long(chat.bareId) })
    : new Api.UpdateDeleteMessages(fields);
}

export function readUpdate(chat: ChatInfo): Api.TypeUpdate {
  const fields = { maxId: chat.readUpTo, stillUnreadCount: 0, pts: chat.counters.pts };
  return chat.isChannel
    ? new Api.UpdateReadChannelInbox({ ...fields, channelId: long(chat.bareId) })
    : new Api.UpdateReadHistoryInbox({ ...fields, peer: peerOf(chat), ptsCount: 1 });
}

export function tooLong(world: World, chat: ChatInfo | undefined): Api.TypeUpdates {
  if (!chat?.isChannel) return new Api.UpdatesTooLong();
  const fields = { channelId: long(chat.bareId), pts: chat.counters.pts };
  return updatesView(world, [new Api.UpdateChannelTooLong(fields)], [chat]);
}

/** Outside channels, plain text travels in short forms that carry no users and no chats. */
export function travelsShort({ chat, file, newerKind, options }: Message): boolean {
  if (chat.isChannel || chat.isSavedMessages || chat.world.switches.noShortMessages) return false;
  return !file && !newerKind && !options.action;
}

export function shortMessage(message: Message): Api.TypeUpdates {
  const { chat } = message;
  const fields = { ...commonFields(message), ...step(message, 'said') };
  const id = long(chat.bareId);
  return chat.kind === 'private'
    ? make(Api.UpdateShortMessage, { ...fields, userId: id })
    : make(Api.UpdateShortChatMessage, { ...fields, chatId: id, fromId: long(message.from.id) });
}

export function shortSentMessage(message: Message): Api.TypeUpdates {
  return make(Api.UpdateShortSentMessage, { ...commonFields(message), ...step(message, 'said') });
}

import { Api } from 'telegram';
import type { Actor, ChatInfo } from '../model/chat-info.js';
import type { Message } from '../model/message.js';
import type { World } from '../model/world.js';
import { long, make, seconds } from '../tl.js';
import { commonFields, messageView } from './messages.js';
import { peerOf, peersView } from './peers.js';

const step = (chat: ChatInfo, ptsCount = 1) => ({ pts: chat.counters.pts, ptsCount });

export function updatesView(world: World, updates: Api.TypeUpdate[], actors: Actor[]): Api.Updates {
  const date = seconds(world.clock.now());
  return new Api.Updates({ updates, ...peersView(actors), date, seq: 0 });
}

export function stateView({ counters, clock }: World): Api.updates.State {
  const date = seconds(clock.now());
  return new Api.updates.State({ pts: counters.pts, qts: 0, date, seq: 0, unreadCount: 0 });
}

export function newMessageUpdate(message: Message, ptsCount?: number): Api.TypeUpdate {
  const type = message.chat.isChannel ? Api.UpdateNewChannelMessage : Api.UpdateNewMessage;
  return new type({ message: messageView(message), ...step(message.chat, ptsCount) });
}

export function editUpdate(message: Message, ptsCount?: number): Api.TypeUpdate {
  const type = message.chat.isChannel ? Api.UpdateEditChannelMessage : Api.UpdateEditMessage;
  return new type({ message: messageView(message), ...step(message.chat, ptsCount) });
}

export function pinUpdate({ chat, id, pinned }: Message): Api.TypeUpdate {
  const fields = { pinned, messages: [id], ...step(chat) };
  return chat.isChannel
    ? new Api.UpdatePinnedChannelMessages({ ...fields, channelId: long(chat.bareId) })
    : new Api.UpdatePinnedMessages({ ...fields, peer: peerOf(chat) });
}

export function deleteUpdate({ chat, id }: Message): Api.TypeUpdate {
  const fields = { messages: [id], ...step(chat) };
  return chat.isChannel
    ? new Api.UpdateDeleteChannelMessages({ ...fields, channelId: long(chat.bareId) })
    : new Api.UpdateDeleteMessages(fields);
}

/** Outside channels, plain text travels in short forms that carry no users and no chats. */
export function travelsShort({ chat, file, options }: Message): boolean {
  if (chat.isChannel || chat.isSavedMessages || chat.world.switches.noShortMessages) return false;
  return !file && !options.action;
}

export function shortMessage(message: Message): Api.TypeUpdates {
  const { chat } = message;
  const fields = { ...commonFields(message), ...step(chat) };
  const id = long(chat.bareId);
  return chat.kind === 'private'
    ? make(Api.UpdateShortMessage, { ...fields, userId: id })
    : make(Api.UpdateShortChatMessage, { ...fields, chatId: id, fromId: long(message.from.id) });
}

export function shortSentMessage(message: Message): Api.TypeUpdates {
  return make(Api.UpdateShortSentMessage, { ...commonFields(message), ...step(message.chat) });
}

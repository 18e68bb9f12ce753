import type { Api } from 'telegram';
import type { Actor, Surroundings } from '../model/chat-info.js';
import type { Chat } from '../model/chat.js';
import { refuse } from '../model/refusal.js';
import type { User } from '../model/user.js';
import type { World } from '../model/world.js';
import type { Long } from '../tl.js';

/** GramJS's types also allow ids and names, which it turns into one of these before sending. */
type Input = Api.TypeInputPeer | Api.TypeInputChannel | Api.TypeInputUser;

const channelId = (id: Long) => String(-1e12 - Number(id));

/** The marked id that an input names, whether or not it is valid. */
export function markedId(world: World, given: unknown): string | undefined {
  const input = given as Input | undefined;
  switch (input?.className) {
    case 'InputPeerSelf':
    case 'InputUserSelf':
      return world.owner.id;
    case 'InputPeerUser':
    case 'InputUser':
    case 'InputPeerUserFromMessage':
    case 'InputUserFromMessage':
      return String(input.userId);
    case 'InputPeerChat':
      return `-${String(input.chatId)}`;
    case 'InputPeerChannel':
    case 'InputChannel':
      return channelId(input.channelId);
    default:
      return undefined;
  }
}

/** The user that an input names, if it comes with valid proof of access. */
export function findUser(world: World, given: unknown): User | undefined {
  const input = given as Input;
  const user = world.users.get(markedId(world, input) ?? '');
  if ('accessHash' in input)
    return String(input.accessHash) === user?.accessHash ? user : undefined;
  if (!('msgId' in input)) return user;
  return readable(world, input.peer).message(input.msgId)?.from === user ? user : undefined;
}

/** The chat that an input names, whether or not the account is in it. */
export function findChat(world: World, given: unknown): Chat {
  const id = markedId(world, given) ?? refuse('PEER_ID_INVALID');
  if (!id.startsWith('-')) {
    return world.privateChat(findUser(world, given) ?? refuse('PEER_ID_INVALID'));
  }
  const input = given as Input;
  const chat = world.chats.get(id);
  if (!('accessHash' in input)) return chat?.kind === 'basic' ? chat : refuse('PEER_ID_INVALID');
  return chat?.accessHash === String(input.accessHash) ? chat : refuse('CHANNEL_INVALID');
}

export function findActor(world: World, given: unknown): Actor {
  if (markedId(world, given)?.startsWith('-')) return findChat(world, given);
  return findUser(world, given) ?? refuse('PEER_ID_INVALID');
}

export function findBasicGroup(world: World, id: Long): Chat {
  const chat = world.chats.get(`-${String(id)}`);
  return chat?.kind === 'basic' ? chat : refuse('CHAT_ID_INVALID');
}

/** A basic group's old messages stay readable after a kick or an upgrade. */
export function readable(world: World, given: unknown): Chat {
  const chat = findChat(world, given);
  const open = chat.joined || (chat.standing === 'outside' && chat.username !== undefined);
  return chat.isChannel && !open ? refuse('CHANNEL_PRIVATE') : chat;
}

export function readableChannel(world: World, given: unknown): Chat {
  const chat = readable(world, given);
  return chat.isChannel ? chat : refuse('CHANNEL_INVALID');
}

export function writable(world: World, given: unknown): Chat {
  const chat = readable(world, given);
  if (world.faults.restriction === 'FROZEN_METHOD_INVALID') refuse('FROZEN_METHOD_INVALID');
  if (chat.upgradedTo) {
    refuse(world.switches.upgradedIsForbidden ? 'CHAT_WRITE_FORBIDDEN' : 'CHAT_ID_INVALID');
  }
  if (chat.standing !== 'member' || chat.kind === 'broadcast') refuse('CHAT_WRITE_FORBIDDEN');
  return chat;
}

/** Telegram's most for a page, and for a list of ids. */
export const PAGE = 100;

export const pageSize = (limit: number): number => (limit > 0 ? Math.min(limit, PAGE) : 20);

/** How many of a page's `length` items are given. */
export const givenOf = ({ switches }: Surroundings, length: number): number =>
  switches.shortPages ? length - Math.floor(length / 3) : length;

export function checkIds(ids: unknown[]): void {
  if (ids.length === 0) refuse('MESSAGE_IDS_EMPTY');
  if (ids.length > PAGE) refuse('LIMIT_INVALID');
}

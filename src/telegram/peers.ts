/** Telegram's users and chats, to and from the product's ids. */
import { Api, helpers } from 'telegram';
import { SAVED_MESSAGES, type Chat, type GroupName } from '../chat/group.js';
import type { Person } from '../chat/person.js';

/** The users and chats that came with an answer or an update, by the product's id. */
export type Peers = Map<string, Api.TypeUser | Api.TypeChat>;

type Long = Api.long;

/** A channel's id is counted down from here, a basic group's from zero. */
const CHANNEL_BASE = -1_000_000_000_000n;

export const long = (value: string | number): Long => helpers.returnBigInt(value);
export const basicGroupId = (id: Long) => `-${id.toString()}`;
export const channelId = (id: Long) => String(CHANNEL_BASE - BigInt(id.toString()));

export function isSupergroup(chat: Chat): boolean {
  return chat.id !== SAVED_MESSAGES.id && BigInt(chat.id) < CHANNEL_BASE;
}

export function peerId(peer: Api.TypePeer): string {
  if (peer instanceof Api.PeerUser) return peer.userId.toString();
  return peer instanceof Api.PeerChat ? basicGroupId(peer.chatId) : channelId(peer.channelId);
}

function idOf(peer: Api.TypeUser | Api.TypeChat): string {
  if (peer instanceof Api.User || peer instanceof Api.UserEmpty) return peer.id.toString();
  const channel = peer instanceof Api.Channel || peer instanceof Api.ChannelForbidden;
  return channel ? channelId(peer.id) : basicGroupId(peer.id);
}

export function indexPeers(...lists: (Api.TypeUser | Api.TypeChat)[][]): Peers {
  return new Map(lists.flat().map((peer) => [idOf(peer), peer]));
}

function channelKey(chat: Chat) {
  return {
    channelId: long(String(CHANNEL_BASE - BigInt(chat.id))),
    accessHash: long(chat.accessHash ?? 0),
  };
}

export const inputChannel = (chat: Chat) => new Api.InputChannel(channelKey(chat));

/** Also takes a user's id, which the paging of dialogs needs. */
export function inputPeer(chat: Chat): Api.TypeInputPeer {
  if (chat.id === SAVED_MESSAGES.id) return new Api.InputPeerSelf();
  if (isSupergroup(chat)) return new Api.InputPeerChannel(channelKey(chat));
  if (chat.id.startsWith('-')) return new Api.InputPeerChat({ chatId: long(chat.id.slice(1)) });
  return new Api.InputPeerUser({ userId: long(chat.id), accessHash: long(chat.accessHash ?? 0) });
}

/** The hash of a `min` user or channel opens nothing, so it is left out. */
export function chatOf(id: string, peers: Peers): Chat {
  const peer = peers.get(id);
  if (!(peer instanceof Api.User || peer instanceof Api.Channel) || peer.min) return { id };
  return { id, accessHash: peer.accessHash?.toString() };
}

/** Whoever holds several usernames has them in a list instead. */
function usernameOf(peer: Api.User | Api.Channel): string | undefined {
  return peer.username ?? peer.usernames?.find((name) => name.active)?.username;
}

/** The name is empty for a deleted account, and where Telegram sent the id alone. */
export function personOf(id: string, peers: Peers): Person {
  const peer = peers.get(id);
  if (peer instanceof Api.User) {
    const name = [peer.firstName, peer.lastName].filter(Boolean).join(' ');
    // With the spread first, Node 20 gives each person a hidden class of their own.
    return { name, username: usernameOf(peer), ...chatOf(id, peers) };
  }
  if (peer instanceof Api.Channel) return { id, name: peer.title, username: usernameOf(peer) };
  return { id, name: peer && 'title' in peer ? peer.title : '' };
}

export function groupNameOf(id: string, peers: Peers): GroupName {
  const { name, username } = personOf(id, peers);
  const kind = isSupergroup({ id }) ? 'supergroup' : 'basic';
  return { ...chatOf(id, peers), title: name, username, kind };
}

/** The groups among `chats` that the account is in. */
export function joinedGroups(chats: Api.TypeChat[]): GroupName[] {
  const joined = indexPeers(
    chats.filter(
      (chat) =>
        (chat instanceof Api.Chat && !chat.left && !chat.deactivated) ||
        (chat instanceof Api.Channel && !chat.left && !chat.broadcast),
    ),
  );
  return [...joined.keys()].map((id) => groupNameOf(id, joined));
}

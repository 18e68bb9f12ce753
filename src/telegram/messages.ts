/** Reading messages. GramJS gives `null` for an absent field, whatever its types say. */
import { Api } from 'telegram';
import type { Range } from '../chat/gateway.js';
import { SAVED_MESSAGES, type Chat } from '../chat/group.js';
import type { Message } from '../chat/message.js';
import { SECOND } from '../time.js';
import { readEntities } from './entities.js';
import { ignoring } from './failures.js';
import { fileOf } from './files.js';
import {
  indexPeers,
  inputChannel,
  inputPeer,
  isSupergroup,
  long,
  peerId,
  personOf,
  type Peers,
} from './peers.js';
import type { Wire } from './wire.js';

export type RawMessage = Api.Message | Api.MessageService;

export const isMessage = (raw: Api.TypeMessage): raw is RawMessage =>
  !(raw instanceof Api.MessageEmpty);

/** In a topic, a message that answers nobody is marked as a reply to the topic itself. */
function threadOf(header: Api.TypeMessageReplyHeader | undefined) {
  if (!(header instanceof Api.MessageReplyHeader)) return {};
  const target = header.replyToPeerId ? undefined : (header.replyToMsgId ?? undefined);
  if (!header.forumTopic) return { replyTo: target };
  const topicId = header.replyToTopId ?? target;
  return { replyTo: target === topicId ? undefined : target, topicId };
}

export function messageOf(raw: RawMessage, peers: Peers, ownerId: string | undefined): Message {
  // An anonymous admin's message, and one in Saved Messages, can name no sender but the chat.
  const from = personOf(peerId(raw.fromId ?? raw.peerId), peers);
  const common = {
    id: raw.id,
    date: raw.date * SECOND,
    from,
    // `out` covers what the owner wrote anonymously, but can be unset in Saved Messages.
    own: Boolean(raw.out) || from.id === ownerId,
    ...threadOf(raw.replyTo),
  };
  if (raw.className === 'MessageService') {
    const { action } = raw;
    const left = action instanceof Api.MessageActionChatDeleteUser && {
      left: action.userId.toString(),
    };
    return { ...common, text: '', entities: [], forwarded: false, service: true, ...left };
  }
  return {
    ...common,
    text: raw.message,
    entities: readEntities(raw.entities),
    editDate: raw.editDate && !raw.editHide ? raw.editDate * SECOND : undefined,
    ...(raw.editDate && raw.editHide && { hiddenEditDate: raw.editDate * SECOND }),
    forwarded: Boolean(raw.fwdFrom),
    service: false,
    file: fileOf(raw.media),
    ...(raw.media instanceof Api.MessageMediaUnsupported && { unsupported: true }),
  };
}

/** Newest first. Only those of `chat`: outside supergroups an id can belong to any chat. */
export function messagesIn(
  answer: Api.messages.TypeMessages | undefined,
  chat: Chat,
  ownerId: string | undefined,
): Message[] {
  if (!answer || answer instanceof Api.messages.MessagesNotModified) return [];
  const peers = indexPeers(answer.users, answer.chats);
  const self = answer.users.find((user) => user instanceof Api.User && user.self);
  const owner = ownerId ?? self?.id.toString();
  const chatId = chat.id === SAVED_MESSAGES.id ? owner : chat.id;
  return answer.messages
    .filter(isMessage)
    .filter((raw) => peerId(raw.peerId) === chatId)
    .map((raw) => messageOf(raw, peers, owner))
    .sort((a, b) => b.id - a.id);
}

function pageOf(chat: Chat, range: Range) {
  return {
    peer: inputPeer(chat),
    offsetId: range.beforeId ?? 0,
    minId: range.afterId ?? 0,
    maxId: 0,
    addOffset: 0,
    limit: 100,
    hash: long(0),
  };
}

export function getHistory(wire: Wire, chat: Chat, range: Range) {
  return wire.invoke(new Api.messages.GetHistory({ ...pageOf(chat, range), offsetDate: 0 }));
}

export function search(wire: Wire, chat: Chat, filter: 'pinned' | 'own', range: Range) {
  const by =
    filter === 'pinned'
      ? { filter: new Api.InputMessagesFilterPinned() }
      : { filter: new Api.InputMessagesFilterEmpty(), fromId: new Api.InputPeerSelf() };
  return wire.invoke(
    new Api.messages.Search({ ...pageOf(chat, range), ...by, q: '', minDate: 0, maxDate: 0 }),
  );
}

export function searchFiles(wire: Wire, chat: Chat, q: string, range: Range) {
  const filter = new Api.InputMessagesFilterDocument();
  return wire.invoke(
    new Api.messages.Search({ ...pageOf(chat, range), filter, q, minDate: 0, maxDate: 0 }),
  );
}

export async function getMessages(wire: Wire, chat: Chat, ids: number[]) {
  if (ids.length === 0) return undefined;
  const id = ids.map((each) => new Api.InputMessageID({ id: each }));
  const request = isSupergroup(chat)
    ? new Api.channels.GetMessages({ channel: inputChannel(chat), id })
    : new Api.messages.GetMessages({ id });
  return wire.invoke(request).catch(ignoring('MESSAGE_IDS_EMPTY'));
}

import { Api } from 'telegram';
import { SAVED_MESSAGES } from '../chat/group.js';
import type { Hint } from '../chat/hint.js';
import { isMessage, messageOf, type RawMessage } from './messages.js';
import { basicGroupId, channelId, chatOf, indexPeers, peerId } from './peers.js';
import { editedMessageIn, newMessageIn, type UpdateEvent } from './updates.js';

const COMMAND = /^\s*\/(q|queue|configure)(?!\w)/i;

const GROUP_ACTIONS = new Set([
  'MessageActionChatMigrateTo',
  'MessageActionChannelMigrateFrom',
  'MessageActionTopicCreate',
  'MessageActionTopicEdit',
  'MessageActionChatAddUser',
  'MessageActionChatJoinedByLink',
  'MessageActionChatJoinedByRequest',
  'MessageActionChatEditTitle',
  'MessageActionSetMessagesTTL',
]);

/** Private chats give no hint, but for a command in Saved Messages. */
export function hintOf(event: UpdateEvent, ownerId: string | undefined): Hint | undefined {
  const fresh = newMessageIn(event.update);
  if (fresh) return isMessage(fresh) ? hintOfMessage(fresh, event, ownerId) : undefined;
  const hint = hintOfChange(event, ownerId);
  return hint?.chatId === undefined || hint.chatId.startsWith('-') ? hint : undefined;
}

function newcomersIn({ action, fromId }: Api.MessageService): string[] {
  if (action instanceof Api.MessageActionChatAddUser) return action.users.map(String);
  const joined =
    action instanceof Api.MessageActionChatJoinedByLink ||
    action instanceof Api.MessageActionChatJoinedByRequest;
  return joined && fromId ? [peerId(fromId)] : [];
}

function hintOfMessage(
  raw: RawMessage,
  event: UpdateEvent,
  ownerId: string | undefined,
): Hint | undefined {
  const chatId = peerId(raw.peerId);
  const inGroup = chatId.startsWith('-') && !raw.post;
  if (raw.className === 'MessageService') {
    if (!inGroup) return undefined;
    if (raw.action instanceof Api.MessageActionPinMessage) return { kind: 'pins', chatId };
    if (raw.action instanceof Api.MessageActionChatDeleteUser) return { kind: 'left', chatId };
    if (newcomersIn(raw).some((id) => id === ownerId)) return { kind: 'joined', chatId };
    return GROUP_ACTIONS.has(raw.action.className) ? { kind: 'group', chatId } : undefined;
  }
  if (!(inGroup || chatId === ownerId) || raw.message === '') return undefined;
  const peers = indexPeers(event.peers);
  const message = messageOf(raw, peers, ownerId);
  if (!COMMAND.test(raw.message)) return inGroup ? { kind: 'text', chatId, message } : undefined;
  return { kind: 'command', chat: inGroup ? chatOf(chatId, peers) : SAVED_MESSAGES, message };
}

function hintOfChange(
  { update, peers }: UpdateEvent,
  ownerId: string | undefined,
): Extract<Hint, { chatId: string | undefined }> | undefined {
  const edited = editedMessageIn(update);
  if (edited && isMessage(edited)) {
    const message = messageOf(edited, indexPeers(peers), ownerId);
    const reply = message.replyTo !== undefined && { reply: message };
    return { kind: 'edited', chatId: peerId(edited.peerId), messageId: edited.id, ...reply };
  }
  switch (update.className) {
    case 'UpdateMessageReactions':
      return { kind: 'reactions', chatId: peerId(update.peer), messageId: update.msgId };
    case 'UpdateDeleteMessages':
      return { kind: 'deleted', chatId: undefined, messageIds: update.messages };
    case 'UpdateDeleteChannelMessages':
      return { kind: 'deleted', chatId: channelId(update.channelId), messageIds: update.messages };
    case 'UpdatePinnedMessages':
      return { kind: 'pins', chatId: peerId(update.peer) };
    case 'UpdatePinnedChannelMessages':
      return { kind: 'pins', chatId: channelId(update.channelId) };
    case 'UpdatesTooLong':
      return { kind: 'missed', chatId: undefined };
    case 'UpdateChannelTooLong':
      return { kind: 'missed', chatId: channelId(update.channelId) };
    case 'UpdateChannel':
    case 'UpdateChannelParticipant':
      return { kind: 'group', chatId: channelId(update.channelId) };
    case 'UpdateChat':
    case 'UpdateChatParticipantAdd':
    case 'UpdateChatParticipantAdmin':
    case 'UpdateChatParticipantDelete':
      return { kind: 'group', chatId: basicGroupId(update.chatId) };
    case 'UpdateChatParticipants':
      return { kind: 'group', chatId: basicGroupId(update.participants.chatId) };
    case 'UpdateChatDefaultBannedRights':
    case 'UpdatePeerHistoryTTL':
      return { kind: 'group', chatId: peerId(update.peer) };
    default:
      return undefined;
  }
}

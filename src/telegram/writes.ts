/** Sending, editing and pinning. No request here clears a draft or previews a link. */
import { Api } from 'telegram';
import { TelegramError } from '../chat/failure.js';
import type { Chat } from '../chat/group.js';
import type { Draft, RichText } from '../chat/message.js';
import { SECOND } from '../time.js';
import { writeEntities } from './entities.js';
import { failureOf, ignoring } from './failures.js';
import { mediaOf } from './files.js';
import { isMessage } from './messages.js';
import { inputPeer, long } from './peers.js';
import { editedMessageIn, newMessageIn, unpack } from './updates.js';
import type { Wire } from './wire.js';

/** A forum's General topic is no thread: a message gets there by naming none. */
const GENERAL_TOPIC = 1;

function threadOf({ replyTo, topicId }: Draft) {
  const topic = topicId === GENERAL_TOPIC ? undefined : topicId;
  const replyToMsgId = replyTo ?? topic;
  if (replyToMsgId === undefined) return {};
  const within = topic === undefined || topic === replyToMsgId ? {} : { topMsgId: topic };
  return { replyTo: new Api.InputReplyToMessage({ replyToMsgId, ...within }) };
}

/** `asOwner` overrides a group's default of writing anonymously or as a channel. */
export async function send(wire: Wire, chat: Chat, draft: Draft, asOwner: boolean) {
  const fields = {
    peer: inputPeer(chat),
    message: draft.text,
    entities: writeEntities(draft.entities),
    randomId: long(draft.randomId),
    silent: draft.silent ?? false,
    ...threadOf(draft),
    ...(asOwner ? { sendAs: new Api.InputPeerSelf() } : {}),
  };
  const request = draft.file
    ? new Api.messages.SendMedia({ ...fields, media: await mediaOf(wire, draft.file) })
    : new Api.messages.SendMessage({ ...fields, noWebpage: true });
  return sentIn(await wire.invoke(request), draft.randomId);
}

function sentIn(answer: Api.TypeUpdates, randomId: string): { id: number; date: number } {
  if (answer instanceof Api.UpdateShortSentMessage) {
    return { id: answer.id, date: answer.date * SECOND };
  }
  const updates = unpack(answer).map(({ update }) => update);
  const receipt = updates
    .filter((update) => update instanceof Api.UpdateMessageID)
    .find((update) => update.randomId?.toString() === randomId);
  const message = updates
    .flatMap((update) => newMessageIn(update) ?? [])
    .filter(isMessage)
    .find((raw) => (receipt ? raw.id === receipt.id : raw.className === 'Message'));
  if (message) return { id: message.id, date: message.date * SECOND };
  if (receipt && 'date' in answer) return { id: receipt.id, date: answer.date * SECOND };
  throw new TelegramError('duplicate', 'NO_MESSAGE_ID');
}

export async function edit(wire: Wire, chat: Chat, id: number, content: RichText) {
  const request = new Api.messages.EditMessage({
    peer: inputPeer(chat),
    id,
    message: content.text,
    entities: writeEntities(content.entities),
    noWebpage: true,
  });
  const answer = await wire.invoke(request).catch(ignoring('MESSAGE_NOT_MODIFIED'));
  const edited = (answer ? unpack(answer) : [])
    .map(({ update }) => editedMessageIn(update))
    .find((raw) => raw?.id === id);
  return edited instanceof Api.Message && edited.editDate ? edited.editDate * SECOND : undefined;
}

export async function pin(wire: Wire, chat: Chat, id: number, pinned: boolean): Promise<void> {
  const peer = inputPeer(chat);
  try {
    await wire
      .invoke(new Api.messages.UpdatePinnedMessage({ peer, id, silent: true, unpin: !pinned }))
      .catch(ignoring('CHAT_NOT_MODIFIED', 'MESSAGE_NOT_MODIFIED'));
  } catch (error) {
    // Telegram words a missing right to pin like a mute, which it does not prove.
    const { kind, code } = failureOf(error);
    throw kind === 'muted' ? new TelegramError('refused', code) : error;
  }
}

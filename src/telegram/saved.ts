/** Files in Saved Messages, which is the account's own storage. */
import { Api } from 'telegram';
import { SAVED_MESSAGES } from '../chat/group.js';
import type { Message, NewFile, RichText } from '../chat/message.js';
import { writeEntities } from './entities.js';
import { ignoring } from './failures.js';
import { atOnce, mediaOf } from './files.js';
import { getMessages, messagesIn, searchFiles } from './messages.js';
import type { Wire } from './wire.js';

export async function findSaved(
  wire: Wire,
  ownerId: string | undefined,
  text: string,
  each = atOnce,
) {
  const found: Message[] = [];
  for (;;) {
    const range = { beforeId: found.at(-1)?.id };
    const answer = await each(() => searchFiles(wire, SAVED_MESSAGES, text, range));
    const page = messagesIn(answer, SAVED_MESSAGES, ownerId);
    found.push(...page);
    if (page.length === 0 || !('count' in answer) || found.length >= answer.count) return found;
  }
}

export async function replaceFile(wire: Wire, id: number, caption: RichText, file: NewFile) {
  const request = new Api.messages.EditMessage({
    peer: new Api.InputPeerSelf(),
    id,
    message: caption.text,
    entities: writeEntities(caption.entities),
    media: await mediaOf(wire, file),
  });
  await wire.invoke(request).catch(ignoring('MESSAGE_NOT_MODIFIED'));
}

/**
 * Telegram's method names no chat, and would delete in any private chat or basic group. A stored id
 * may be another account's, so each is looked up first.
 * https://core.telegram.org/method/messages.deleteMessages
 */
export async function deleteSaved(
  wire: Wire,
  ownerId: string | undefined,
  ids: number[],
  each = atOnce,
) {
  const answer = await each(() => getMessages(wire, SAVED_MESSAGES, ids));
  const id = messagesIn(answer, SAVED_MESSAGES, ownerId).map((message) => message.id);
  if (id.length > 0) await each(() => wire.invoke(new Api.messages.DeleteMessages({ id })));
}

/** The queue of Saved Messages, whose ids are its own: https://core.telegram.org/api/scheduled-messages */
import { Api } from 'telegram';
import { TelegramError } from '../chat/failure.js';
import { SAVED_MESSAGES } from '../chat/group.js';
import type { Draft, RichText } from '../chat/message.js';
import { SECOND } from '../time.js';
import { writeEntities } from './entities.js';
import { ignoring } from './failures.js';
import { messagesIn } from './messages.js';
import { long } from './peers.js';
import { newMessageIn, unpack } from './updates.js';
import type { Wire } from './wire.js';

const peer = new Api.InputPeerSelf();

const fieldsOf = ({ text, entities }: RichText, at: number) => ({
  peer,
  message: text,
  entities: writeEntities(entities),
  noWebpage: true,
  scheduleDate: Math.ceil(at / SECOND),
});

export async function schedule(wire: Wire, draft: Omit<Draft, 'file'>, at: number) {
  const answer = await wire.invoke(
    new Api.messages.SendMessage({
      ...fieldsOf(draft, at),
      randomId: long(draft.randomId),
      silent: draft.silent ?? false,
    }),
  );
  const updates = unpack(answer).map(({ update }) => update);
  if (answer instanceof Api.UpdateShortSentMessage || updates.some(newMessageIn)) return undefined;
  const queued = updates.find((update) => update instanceof Api.UpdateNewScheduledMessage);
  if (queued) return queued.message.id;
  // A bare id, as a repeat can get, may be the queue's or the chat's.
  throw new TelegramError('duplicate', 'NO_MESSAGE_ID');
}

export async function reschedule(wire: Wire, id: number, content: RichText, at: number) {
  await wire
    .invoke(new Api.messages.EditMessage({ ...fieldsOf(content, at), id }))
    .catch(ignoring('MESSAGE_NOT_MODIFIED'));
}

export async function unschedule(wire: Wire, id: number[]) {
  if (id.length === 0) return;
  await wire
    .invoke(new Api.messages.DeleteScheduledMessages({ peer, id }))
    .catch(ignoring('MESSAGE_ID_INVALID'));
}

export async function scheduled(wire: Wire, ownerId: string | undefined) {
  const answer = await wire.invoke(new Api.messages.GetScheduledHistory({ peer, hash: long(0) }));
  return messagesIn(answer, SAVED_MESSAGES, ownerId);
}

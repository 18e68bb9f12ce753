import { Api } from 'telegram';
import { SECOND } from '../../../time.js';
import type { ChatInfo } from '../model/chat-info.js';
import type { Chat } from '../model/chat.js';
import type { FileInput } from '../model/files.js';
import type { Message, SayOptions } from '../model/message.js';
import { refuse } from '../model/refusal.js';
import type { Span } from '../model/text.js';
import type { World } from '../model/world.js';
import { long } from '../tl.js';
import { spansOf } from '../views/entities.js';
import { actorsOf } from '../views/messages.js';
import {
  editUpdate,
  newMessageUpdate,
  pinUpdate,
  shortSentMessage,
  travelsShort,
  updatesView,
} from '../views/updates.js';
import { uploadedFile } from './files.js';
import { on } from './method.js';
import { checkIds, findActor, findUser, writable } from './resolve.js';
import { deleteScheduledMessages, editScheduled, sendLater } from './scheduled.js';

type Send = Api.messages.SendMessage | Api.messages.SendMedia;

function spans(world: World, entities: Api.TypeMessageEntity[] | undefined): Span[] {
  return spansOf(
    entities ?? [],
    (user) => findUser(world, user)?.id ?? refuse('ENTITY_MENTION_USER_INVALID'),
  );
}

/** A reply to a message that is gone is sent as no reply, and so may miss its topic. */
function placeOf(chat: Chat, to: Send['replyTo']): Pick<SayOptions, 'replyTo' | 'topic'> {
  const { replyToMsgId = 0, topMsgId = 0 } = to instanceof Api.InputReplyToMessage ? to : {};
  if (!chat.settings.forum) return { replyTo: chat.message(replyToMsgId) };
  const named = chat.topics.get(replyToMsgId);
  const replyTo = named ? undefined : chat.message(replyToMsgId);
  const topic =
    named ?? (replyTo ? replyTo.topic : chat.topics.get(topMsgId)) ?? chat.topics.get(1);
  if (topic?.deleted) refuse('TOPIC_DELETED');
  if (topic?.closed && !chat.admins.has(chat.world.owner)) refuse('TOPIC_CLOSED');
  return { replyTo, topic };
}

/** An anonymous admin cannot choose to write under their own name. */
function maskOf(world: World, chat: Chat, sendAs: unknown): ChatInfo | undefined {
  const { ownerMask } = chat;
  if (!sendAs) return ownerMask;
  const wanted = findActor(world, sendAs);
  if (wanted === ownerMask) return ownerMask;
  const allowed = wanted === world.owner && chat.isChannel && ownerMask !== chat;
  return allowed ? undefined : refuse('SEND_AS_PEER_INVALID');
}

/** How long slow mode still keeps the owner from writing. */
export function slowModeWait({ world, admins, settings, ownerWroteAt, isChannel }: Chat): number {
  if (!isChannel || admins.has(world.owner) || settings.slowMode === 0) return 0;
  return Math.max(0, ownerWroteAt + settings.slowMode - world.clock.now());
}

function sentUpdates(
  world: World,
  message: Message,
  randomId: string,
  withMessage: boolean,
): Api.Updates {
  const id = new Api.UpdateMessageID({ id: message.id, randomId: long(randomId) });
  if (!withMessage) return updatesView(world, [id], []);
  return updatesView(world, [id, newMessageUpdate(message)], actorsOf(message));
}

function send(world: World, request: Send, file?: () => FileInput): Api.TypeUpdates {
  const chat = writable(world, request.peer);
  const randomId = String(request.randomId ?? 0);
  if (randomId === '0') refuse('RANDOM_ID_EMPTY');
  world.ownerOnline = true;
  const earlier = world.sentBy.get(randomId);
  if (world.inFlight.has(randomId) || (earlier && world.switches.repeatIsError)) {
    refuse('RANDOM_ID_DUPLICATE');
  }
  if (earlier) {
    if (earlier.chat !== chat) refuse('RANDOM_ID_DUPLICATE');
    return sentUpdates(
      world,
      earlier,
      randomId,
      !earlier.deleted && !world.switches.repeatGivesOnlyId,
    );
  }
  const date = (request.scheduleDate ?? 0) * SECOND;
  if (world.scheduled.known.has(randomId) || !world.scheduled.isTooSoon(date)) {
    const content = { text: request.message, entities: spans(world, request.entities) };
    return sendLater(world, content, { date, randomId, silent: request.silent ?? false });
  }
  const { restriction } = world.faults;
  if (restriction === 'PEER_FLOOD' && chat !== world.saved) refuse(restriction);
  if (restriction === 'USER_BANNED_IN_CHANNEL' && chat.isChannel) refuse(restriction);
  if (chat.isChannel && chat.settings.paidMessages && !chat.admins.has(world.owner)) {
    refuse('ALLOW_PAYMENT_REQUIRED');
  }
  if (file && !chat.settings.membersCanSendFiles && !chat.admins.has(world.owner)) {
    refuse('CHAT_SEND_DOCS_FORBIDDEN');
  }
  const place = placeOf(chat, request.replyTo);
  const wait = slowModeWait(chat);
  if (wait > 0) refuse(`SLOWMODE_WAIT_${Math.ceil(wait / SECOND)}`);
  const message = chat.say(world.owner, request.message, {
    ...place,
    as: maskOf(world, chat, request.sendAs),
    entities: spans(world, request.entities),
    silent: request.silent,
    file: file?.(),
    randomId,
  });
  world.sentBy.set(randomId, message);
  return travelsShort(message)
    ? shortSentMessage(message)
    : sentUpdates(world, message, randomId, true);
}

export const writeMethods = [
  on(Api.messages.SendMessage, (request, { world }) => send(world, request)),

  on(Api.messages.SendMedia, (request, { world }) =>
    send(world, request, () => uploadedFile(world, request.media)),
  ),

  on(Api.messages.EditMessage, (request, { world }) => {
    const chat = writable(world, request.peer);
    const { restriction } = world.faults;
    const entities = spans(world, request.entities);
    if (restriction === 'EDIT_MESSAGE_TEMP_RESTRICTED') refuse(restriction);
    if (world.switches.editsShowOnline) world.ownerOnline = true;
    if (request.scheduleDate) return editScheduled(world, request, entities);
    const message = chat.message(request.id) ?? refuse('MESSAGE_ID_INVALID');
    if (!message.own) refuse('MESSAGE_AUTHOR_REQUIRED');
    const file = request.media ? uploadedFile(world, request.media) : undefined;
    message.edit(request.message ?? message.text, { entities, file });
    return updatesView(world, [editUpdate(message)], actorsOf(message));
  }),

  // It names no chat, and deletes the account's messages wherever they are, outside channels.
  on(Api.messages.DeleteMessages, ({ id }, { world }) => {
    if (world.faults.restriction === 'FROZEN_METHOD_INVALID') refuse('FROZEN_METHOD_INVALID');
    checkIds(id);
    const before = world.counters.pts;
    for (const chat of world.chats.values())
      if (!chat.isChannel) for (const each of id) chat.message(each)?.delete();
    const { pts } = world.counters;
    return new Api.messages.AffectedMessages({ pts, ptsCount: pts - before });
  }),

  deleteScheduledMessages,

  on(Api.messages.UpdatePinnedMessage, (request, { world }) => {
    const chat = writable(world, request.peer);
    if (!chat.mayPin(world.owner)) refuse('CHAT_ADMIN_REQUIRED');
    const message = chat.message(request.id) ?? refuse('MESSAGE_ID_INVALID');
    if (message.options.action) refuse('MESSAGE_ID_INVALID');
    if (message.pinned === !request.unpin) refuse('CHAT_NOT_MODIFIED');
    const known = chat.log.length;
    if (request.unpin) message.unpin();
    else message.pin(world.owner);
    const notes = chat.log.slice(known).map((note) => newMessageUpdate(note));
    return updatesView(world, [pinUpdate(message), ...notes], [chat, world.owner]);
  }),
];

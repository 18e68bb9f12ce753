import { Api } from 'telegram';
import type { Actor } from '../model/chat-info.js';
import type { Message } from '../model/message.js';
import { cached, int32, long, make, seconds } from '../tl.js';
import { entityView } from './entities.js';
import { peerOf } from './peers.js';
import { recentRows, summaryView } from './reactions.js';

function replyHeader({ chat, replyTo, topic }: Message): Api.MessageReplyHeader | undefined {
  if (!replyTo)
    return topic && new Api.MessageReplyHeader({ forumTopic: true, replyToMsgId: topic.id });
  let root = replyTo;
  while (root.replyTo) root = root.replyTo;
  // Outside topics, a supergroup names the start of a chain of replies in the same field.
  const thread = chat.isChannel && root !== replyTo ? root.id : undefined;
  return make(Api.MessageReplyHeader, {
    forumTopic: topic !== undefined,
    replyToMsgId: replyTo.id,
    replyToTopId: topic?.id ?? thread,
  });
}

function senderView({ chat, from }: Message): Api.TypePeer | undefined {
  if (chat.kind === 'private') return undefined;
  return from !== chat || chat.world.switches.anonymousNamesGroup ? peerOf(from) : undefined;
}

function mediaView({ file, date, chat }: Message): Api.MessageMediaDocument | undefined {
  if (!file) return undefined;
  const document = new Api.Document({
    id: long(file.id),
    accessHash: long(file.accessHash),
    // It holds the time of its issue, by which it expires.
    fileReference: int32(seconds(chat.world.clock.now())),
    date: seconds(date),
    mimeType: file.mimeType,
    size: long(file.bytes.length),
    dcId: file.dc,
    attributes: [new Api.DocumentAttributeFilename({ fileName: file.name })],
  });
  return new Api.MessageMediaDocument({ document });
}

/** The fields that a message has in its full and its short forms alike. */
export function commonFields(message: Message) {
  const { chat, options, entities } = message;
  const hidesOut = chat.isSavedMessages && chat.world.switches.savedMessagesNotOut;
  const date = seconds(message.date);
  return {
    id: message.id,
    date,
    out: message.own && !hidesOut,
    silent: options.silent,
    replyTo: replyHeader(message),
    message: message.text,
    entities: entities.length > 0 ? entities.map(entityView) : undefined,
    ttlPeriod: seconds(message.lifetime) || undefined,
    fwdFrom:
      options.forwardedFrom &&
      new Api.MessageFwdHeader({ fromId: peerOf(options.forwardedFrom), date }),
  };
}

function build(message: Message): Api.TypeMessage {
  const fields = {
    ...commonFields(message),
    peerId: peerOf(message.chat),
    fromId: senderView(message),
    post: message.chat.kind === 'broadcast',
  };
  const { action } = message.options;
  if (action) return make(Api.MessageService, { ...fields, action });
  return make(Api.Message, {
    ...fields,
    pinned: message.pinned,
    fromScheduled: message.options.fromScheduled,
    editDate: message.editDate && seconds(message.editDate),
    editHide: message.editHidden,
    media: mediaView(message),
    reactions: message.counted.length > 0 ? summaryView(message) : undefined,
    ...(message.newerKind && {
      message: '',
      entities: undefined,
      media: new Api.MessageMediaUnsupported(),
    }),
  });
}

const cachedView = cached(build);

export function messageView(message: Message): Api.TypeMessage {
  return message.file ? build(message) : cachedView(message);
}

/** Everyone whose details travel with a message. */
export function actorsOf(message: Message): Actor[] {
  const { chat, from, entities, options } = message;
  const actors = [chat, from, ...recentRows(message).map((row) => row.who)];
  for (const { userId } of entities) {
    const user = userId && chat.world.users.get(userId);
    if (user) actors.push(user);
  }
  if (options.forwardedFrom) actors.push(options.forwardedFrom);
  const related = options.action && (chat.upgradedTo ?? chat.upgradedFrom);
  return related ? [...actors, related] : actors;
}

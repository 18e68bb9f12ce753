import { Api } from 'telegram';
import type { WireEvent } from './wire.js';

export type UpdateEvent = Extract<WireEvent, { kind: 'update' }>;

/** Takes updates out of whichever container a push or an answer put them in. */
export function unpack(container: Api.TypeUpdates): UpdateEvent[] {
  if (container instanceof Api.Updates || container instanceof Api.UpdatesCombined) {
    const peers = [...container.users, ...container.chats];
    return container.updates.map((update) => ({ kind: 'update', update, peers }));
  }
  if (container instanceof Api.UpdateShort) {
    return [{ kind: 'update', update: container.update, peers: [] }];
  }
  const short =
    container instanceof Api.UpdateShortMessage || container instanceof Api.UpdateShortChatMessage;
  return short ? [{ kind: 'update', update: container, peers: [] }] : [];
}

/** The message that an update announces as new, with the short forms spelled out. */
export function newMessageIn(update: UpdateEvent['update']): Api.TypeMessage | undefined {
  if (update instanceof Api.UpdateNewMessage || update instanceof Api.UpdateNewChannelMessage) {
    return update.message;
  }
  if (update instanceof Api.UpdateShortMessage) {
    return spellOut(update, { peerId: new Api.PeerUser({ userId: update.userId }) });
  }
  if (!(update instanceof Api.UpdateShortChatMessage)) return undefined;
  return spellOut(update, {
    peerId: new Api.PeerChat({ chatId: update.chatId }),
    fromId: new Api.PeerUser({ userId: update.fromId }),
  });
}

function spellOut(
  short: Api.UpdateShortMessage | Api.UpdateShortChatMessage,
  parties: { peerId: Api.TypePeer; fromId?: Api.TypePeer },
): Api.Message {
  const { id, date, message, out, entities, fwdFrom, replyTo } = short;
  const optional = { out, entities, fwdFrom, replyTo };
  return Object.assign(new Api.Message({ id, date, message, ...parties }), optional);
}

export function editedMessageIn(update: UpdateEvent['update']): Api.TypeMessage | undefined {
  const edit =
    update instanceof Api.UpdateEditMessage || update instanceof Api.UpdateEditChannelMessage;
  return edit ? update.message : undefined;
}

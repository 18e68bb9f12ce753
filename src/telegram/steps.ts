/** How updates move `pts`, the counter by which a missed one shows. */
import { Api } from 'telegram';
import type { Step } from '../chat/hint.js';
import { channelId, peerId } from './peers.js';
import { unpack, type UpdateEvent } from './updates.js';
import type { Wire } from './wire.js';

type Update = UpdateEvent['update'] | Api.UpdateShortSentMessage | Api.messages.AffectedMessages;

function supergroupOf(update: Update): string | undefined {
  if ('channelId' in update) return channelId(update.channelId);
  const inChannel =
    update instanceof Api.UpdateNewChannelMessage || update instanceof Api.UpdateEditChannelMessage;
  return inChannel && update.message.peerId ? peerId(update.message.peerId) : undefined;
}

export function stepOf(update: Update, pushed: boolean): Step[] {
  if (!('ptsCount' in update) || !update.ptsCount) return [];
  const messageId = update instanceof Api.UpdateNewChannelMessage ? update.message.id : undefined;
  const { pts, ptsCount: count } = update;
  return [{ kind: 'step', chatId: supergroupOf(update), pts, count, messageId, pushed }];
}

/**
 * Telegram does not push a change to the connection that made it, but puts it in the answer.
 * https://core.telegram.org/api/updates
 */
export function stepsIn(answer: unknown): Step[] {
  if (
    answer instanceof Api.UpdateShortSentMessage ||
    answer instanceof Api.messages.AffectedMessages
  )
    return stepOf(answer, false);
  const holdsUpdates =
    answer instanceof Api.Updates ||
    answer instanceof Api.UpdatesCombined ||
    answer instanceof Api.UpdateShort;
  return holdsUpdates ? unpack(answer).flatMap(({ update }) => stepOf(update, false)) : [];
}

export async function accountPts(wire: Wire): Promise<number> {
  return (await wire.invoke(new Api.updates.GetState())).pts;
}

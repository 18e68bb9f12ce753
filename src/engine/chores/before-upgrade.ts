/** Reactions stay behind when a group becomes a supergroup, so they are read there one last time. */
import { TelegramError } from '../../chat/failure.js';
import type { GroupRecord } from '../../store/state.js';
import { tellOwner } from '../mutations/tell-owner.js';
import { applyReadings } from '../mutations/reactions.js';
import { settle } from '../mutations/settle.js';
import { isInterruption } from '../reading/paging.js';
import { noEarlierReading, readReactions, type PostRead } from '../reading/reactions.js';
import type { Context } from '../state/context.js';
import type { Tx } from '../state/transactions.js';
import { livePosts, openIn } from '../state/lookup.js';

/** After so many failures, the lists move to the supergroup as they are. */
const MOST_TRIES = 4;

const UNREAD =
  'The group has become a supergroup, and Telegram would not show the reactions on its old posts. Everyone keeps their place, but whoever joined or left just before is missed. Ask the members to check the new post.';

export interface LastReadings {
  /** By the id of each list, and then by the reason of each post or notice. */
  lists: Map<string, Map<string, PostRead>>;
  complete: boolean;
}

export async function readBeforeUpgrade(ctx: Context, group: GroupRecord): Promise<LastReadings> {
  const last: LastReadings = { lists: new Map(), complete: true };
  function giveUp(error: unknown): undefined {
    const mayPass = isInterruption(error) && ctx.watch(group.id).chores.info.failures < MOST_TRIES;
    if (mayPass || !(error instanceof TelegramError)) throw error;
    last.complete = false;
  }

  const earlier = noEarlierReading(ctx.learned.oldestFirst);
  for (const { occurrence, copy } of openIn(ctx.state, group.id)) {
    const messages = [...livePosts(copy), ...(copy.sentNotices ?? [])];
    const ids = messages.map(({ messageId }) => messageId);
    if (ids.length === 0) continue;
    const summaries = await ctx.reader.reactionSummaries(group.chat, ids).catch(giveUp);
    const readings = new Map<string, PostRead>();
    for (const message of messages) {
      const counted = summaries?.some(({ messageId }) => messageId === message.messageId);
      const read = counted
        ? await readReactions(ctx.reader, group.chat, message, earlier).catch(giveUp)
        : undefined;
      if (read?.reactions.length) readings.set(message.reason, read);
      // Telegram may show nothing of a chat that is closed, and nobody leaves by that.
      else if (counted || Object.keys(message.marks).length > 0) last.complete = false;
    }
    if (readings.size > 0) last.lists.set(occurrence.id, readings);
  }
  return last;
}

export function takeLastReadings(tx: Tx, groupId: string, { lists, complete }: LastReadings): void {
  for (const [id, readings] of lists) if (applyReadings(tx, id, readings) > 0) settle(tx, id);
  if (!complete) tellOwner(tx, 'unread-at-upgrade', UNREAD, groupId);
}

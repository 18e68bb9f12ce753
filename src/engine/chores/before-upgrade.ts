/** Reactions stay behind when a group becomes a supergroup, so they are read there one last time. */
import { TelegramError } from '../../chat/failure.js';
import type { Chat } from '../../chat/group.js';
import type { Copy, GroupRecord } from '../../store/state.js';
import { isInterruption } from '../reading/paging.js';
import { noEarlierReading, readReactions, type PostRead } from '../reading/reactions.js';
import type { Context } from '../state/context.js';
import { livePosts, openIn } from '../state/lookup.js';

/** After so many failures, the lists move to the supergroup as they are. */
const MOST_TRIES = 4;

/** By the id of each list, and then by the reason of each post or notice. */
type LastReadings = Map<string, Map<string, PostRead>>;

async function readCopy(ctx: Context, chat: Chat, copy: Copy) {
  const messages = [...livePosts(copy), ...(copy.sentNotices ?? [])];
  const ids = messages.map(({ messageId }) => messageId);
  const summaries = ids.length === 0 ? [] : await ctx.reader.reactionSummaries(chat, ids);
  const earlier = noEarlierReading(ctx.learned.oldestFirst);
  const readings = new Map<string, PostRead>();
  for (const message of messages) {
    if (summaries.every(({ messageId }) => messageId !== message.messageId)) continue;
    const read = await readReactions(ctx.reader, chat, message, earlier);
    // Telegram may show nothing of a chat that is closed, and nobody leaves by that.
    if (read.reactions.length > 0) readings.set(message.reason, read);
  }
  return readings;
}

async function readAll(ctx: Context, group: GroupRecord): Promise<LastReadings> {
  const lists: LastReadings = new Map();
  for (const { occurrence, copy } of openIn(ctx.state, group.id)) {
    const readings = await readCopy(ctx, group.chat, copy);
    if (readings.size > 0) lists.set(occurrence.id, readings);
  }
  return lists;
}

export function readBeforeUpgrade(ctx: Context, group: GroupRecord) {
  return readAll(ctx, group).catch((error: unknown): LastReadings => {
    const mayPass = isInterruption(error) && ctx.watch(group.id).chores.info.failures < MOST_TRIES;
    if (mayPass || !(error instanceof TelegramError)) throw error;
    return new Map();
  });
}

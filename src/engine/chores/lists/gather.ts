/** Deciding which posts to read, and reading them. One chat's failure stays with that chat. */
import { failedAs, TelegramError } from '../../../chat/failure.js';
import type { ReactionSummary } from '../../../chat/reaction.js';
import { messageOf } from '../../../errors.js';
import type { GroupRecord } from '../../../store/state.js';
import { MINUTE, SECOND } from '../../../time.js';
import { postDeleted } from '../../changes/deletion.js';
import { tellOwner } from '../../changes/problems.js';
import { inHundreds, messagesById } from '../../reading/messages.js';
import { differs, readReactions, type PostRead } from '../../reading/reactions.js';
import { backOff, noBackoff } from '../../state/backoff.js';
import type { Context } from '../../state/context.js';
import { today } from '../../state/known.js';
import type { Source } from '../../state/sources.js';
import { readInfo } from '../info.js';

/** A change can hide from both the counts and the recent reactions, so all is read this often. */
const REREAD = 4 * MINUTE;

/** So many refusals in a row are no passing fault. */
const LASTING = 4;

/** Runs reads in one chat, and gives nothing if they fail or the chat is being left alone. */
export async function inChat<T>(ctx: Context, group: GroupRecord, reads: () => Promise<T>) {
  const watch = ctx.watch(group.id);
  if (ctx.clock.monotonic() < (watch.unreadable?.retryAt ?? -Infinity)) return undefined;
  try {
    return await reads();
  } catch (error) {
    if (!(error instanceof TelegramError)) throw error;
    ctx.log.debug(`${group.chat.title}: reading reactions failed (${messageOf(error)}).`);
    watch.unreadable ??= { ...noBackoff(), since: ctx.clock.monotonic() };
    backOff(
      watch.unreadable,
      ctx.clock.monotonic(),
      failedAs(error, 'flood') ? SECOND : MINUTE / 2,
    );
    if (failedAs(error, 'no-access', 'refused')) ctx.ask(group.id, 'info');
    if (error.kind === 'refused' && watch.unreadable.failures === LASTING) {
      const text = `Telegram does not show this account who reacted (${error.code}), so its lists stand still. Ask an admin to make the account an admin, or run "queuebot doctor --live".`;
      await ctx.ledger.update((tx) => tellOwner(tx, `unreadable:${today(ctx)}`, text, group.id));
    }
    return undefined;
  }
}

/** Marks as dirty the posts whose summaries show a change. Returns the groups that did not answer. */
export async function pollSummaries(ctx: Context, sources: Source[]): Promise<Set<string>> {
  const failed = new Set<string>();
  for (const group of new Set(sources.map((source) => source.group))) {
    const own = sources.filter((source) => source.group === group);
    const summaries = await inChat(ctx, group, async () => {
      const all: ReactionSummary[] = [];
      for (const some of inHundreds(own.map(({ post }) => post.messageId))) {
        all.push(...(await ctx.reader.reactionSummaries(group.chat, some)));
      }
      return all;
    });
    if (!summaries) {
      failed.add(group.id);
      continue;
    }
    for (const { post, list } of own) {
      const summary = summaries.find(({ messageId }) => messageId === post.messageId);
      const last = list.readings.get(post.reason);
      const text = JSON.stringify(summary ?? null);
      // A summary that a whole reading did not explain is not worth a second one.
      const changed = differs(summary, post.marks) && last?.summary !== text;
      const blind = summary !== undefined && summary.recent.length === 0;
      if (changed || blind) list.dirty.add(post.reason);
      if (last && changed) last.summary = text;
    }
    if (own.every(({ list }) => list.dirty.size === 0)) ctx.watch(group.id).unreadable = undefined;
  }
  return failed;
}

export function isStale(ctx: Context, { post, list }: Source): boolean {
  const last = list.readings.get(post.reason);
  if (!last || list.dirty.has(post.reason)) return true;
  return Object.keys(post.marks).length > 0 && ctx.clock.monotonic() - last.at >= REREAD;
}

/** "No reactions" is also what a deleted post, an upgraded group or reactions being off look like. */
async function isTrulyEmpty(ctx: Context, { group, post, occurrenceId }: Source): Promise<boolean> {
  const info = await readInfo(ctx, group.id);
  if (info?.id !== group.chat.id || !info.member || info.reactions.length === 0) return false;
  if ((await messagesById(ctx.reader, group.chat, [post.messageId])).size === 0) {
    await ctx.ledger.update((tx) => postDeleted(tx, occurrenceId, post.reason));
    return false;
  }
  // An empty answer that the counts contradict is a failed reading.
  const [summary] = await ctx.reader.reactionSummaries(group.chat, [post.messageId]);
  if (summary)
    throw new TelegramError(summary.canSeeList ? 'unsure' : 'refused', 'REACTIONS_HIDDEN');
  return true;
}

/** Reads one post. Gives `gone` if it turns out to have no reactions that count. */
export function readPost(ctx: Context, source: Source): Promise<PostRead | 'gone' | undefined> {
  const { group, post, list } = source;
  return inChat(ctx, group, async () => {
    const last = list.readings.get(post.reason);
    // A push that comes during the reading must lead to another.
    list.dirty.delete(post.reason);
    try {
      const earlier = {
        missing: last?.missing ?? [],
        unlisted: 0,
        oldestFirst: ctx.learned.oldestFirst,
      };
      const read = await readReactions(ctx.reader, group.chat, post, earlier);
      ctx.learned.oldestFirst = read.oldestFirst;
      const emptied = read.reactions.length === 0 && Object.keys(post.marks).length > 0;
      if (emptied && !(await isTrulyEmpty(ctx, source))) return 'gone';
      const summary = read.whole ? last?.summary : undefined;
      list.readings.set(post.reason, { at: ctx.clock.monotonic(), summary, missing: read.missing });
      if (read.missing.length > 0) list.dirty.add(post.reason);
      ctx.watch(group.id).unreadable = undefined;
      return read;
    } catch (error) {
      list.dirty.add(post.reason);
      throw error;
    }
  });
}

/** Deciding which posts to read, and reading them. One chat's failure stays with that chat. */
import { failedAs, TelegramError } from '../../../chat/failure.js';
import type { ReactionSummary } from '../../../chat/reaction.js';
import { messageOf } from '../../../errors.js';
import type { GroupRecord, Question } from '../../../store/state.js';
import { HOUR, MINUTE, SECOND } from '../../../time.js';
import { postDeleted } from '../../mutations/deleted-post.js';
import { letNoticeGo } from '../../mutations/sent-notices.js';
import { reactionsWork } from '../../mutations/reactions-maybe-off.js';
import { inHundreds, messagesById } from '../../reading/messages.js';
import {
  differs,
  noEarlierReading,
  readReactions,
  type PostRead,
} from '../../reading/reactions.js';
import { backOff, noBackoff } from '../../state/backoff.js';
import type { Context } from '../../state/context.js';
import { READING_REACTIONS } from '../../state/failures.js';
import type { Source } from '../../state/reaction-sources.js';
import { readInfo } from '../group-info.js';
import { judgePushes } from './check-pushes.js';

/** A change can hide from both the counts and the recent reactions, so a poll reads in full what is this old. */
const REREAD = { lively: 3.5 * MINUTE, near: 14 * MINUTE, quiet: 28 * MINUTE, retired: HOUR };
const LIVELY_FOR = 30 * MINUTE;
/** Before the start. */
const NEAR_FROM = 12 * HOUR;

/** Runs reads in one chat, and gives nothing if they fail or the chat is being left alone. */
export async function inChat<T>(ctx: Context, group: GroupRecord, reads: () => Promise<T>) {
  const watch = ctx.watch(group.id);
  if (ctx.clock.now() < (watch.unreadable?.retryAt ?? -Infinity)) return undefined;
  try {
    return await reads();
  } catch (error) {
    if (!(error instanceof TelegramError)) throw error;
    ctx.log.debug(`${group.chat.title}: reading reactions failed (${messageOf(error)}).`);
    watch.unreadable ??= { ...noBackoff(), since: ctx.clock.now() };
    backOff(watch.unreadable, ctx.clock.now(), failedAs(error, 'flood') ? SECOND : MINUTE / 2);
    if (failedAs(error, 'no-access', 'refused')) ctx.ask(group.id, 'info');
    return undefined;
  }
}

export const readSummaries = (ctx: Context, group: GroupRecord, messageIds: number[]) =>
  inChat(ctx, group, async () => {
    const all: ReactionSummary[] = [];
    for (const some of inHundreds([...new Set(messageIds)]))
      all.push(...(await ctx.reader.reactionSummaries(group.chat, some)));
    return all;
  });

/** By group. One that did not answer has `undefined`. */
export type Summaries = Map<string, ReactionSummary[] | undefined>;

/** Marks as dirty the posts whose summaries show a change. The questions ride along in the same requests. */
export async function pollSummaries(
  ctx: Context,
  sources: Source[],
  questions: Question[],
): Promise<Summaries> {
  const found: Summaries = new Map();
  const groupIds = [
    ...sources.map(({ group }) => group.id),
    ...questions.map((one) => one.groupId),
  ];
  for (const group of [...new Set(groupIds)].flatMap((id) => ctx.state.groups[id] ?? [])) {
    const own = sources.filter((source) => source.group.id === group.id);
    const asking = questions.flatMap((one) => (one.groupId === group.id ? one.messageIds : []));
    // Summaries that name nobody prove nothing, so asking for them first would only cost a request.
    const isBlind = ({ list, post }: Source) =>
      list.readings.get(post.reason)?.summarised === 'blind';
    if (asking.length === 0 && own.every(isBlind)) {
      for (const { list, post } of own) list.dirty.add(post.reason);
      continue;
    }
    // A group that was upgraded meanwhile is read in the chat that its posts are in.
    const summaries = await readSummaries(ctx, own[0]?.group ?? group, [
      ...own.map(({ post }) => post.messageId),
      ...asking,
    ]);
    found.set(group.id, summaries);
    if (!summaries) continue;
    for (const { post, list, isNotice } of own) {
      const summary = summaries.find(({ messageId }) => messageId === post.messageId);
      const last = list.readings.get(post.reason);
      const text = JSON.stringify(summary ?? null);
      // A summary that a whole reading did not explain is not worth a second one.
      const changed = differs(summary, post.marks) && last?.summary !== text;
      const summarised = summary && (summary.recent.length > 0 ? 'people' : 'blind');
      if (changed || (summarised === 'blind' && !isNotice)) list.dirty.add(post.reason);
      if (last) last.summarised = summarised;
      if (last && changed) last.summary = text;
    }
    if (own.length > 0 && own.every(({ list }) => list.dirty.size === 0))
      ctx.watch(group.id).unreadable = undefined;
  }
  return found;
}

export function isStale(ctx: Context, { post, list, isNotice, occurrenceId }: Source): boolean {
  if (isNotice) return list.dirty.has(post.reason);
  const last = list.readings.get(post.reason);
  if (!last || list.dirty.has(post.reason)) return true;
  const lively = ctx.clock.now() - list.changedAt < LIVELY_FOR;
  const isNear = (ctx.state.occurrences[occurrenceId]?.starts ?? 0) - ctx.clock.now() < NEAR_FROM;
  // Counts that a reading did not explain are a sign that it missed something.
  const quiet = isNear || last.summary !== undefined ? REREAD.near : REREAD.quiet;
  const reread = lively ? REREAD.lively : post.retired ? REREAD.retired : quiet;
  return Object.keys(post.marks).length > 0 && ctx.clock.now() - last.at >= reread;
}

/** "No reactions" is also what a deleted post, an upgraded group or reactions being off look like. */
async function isTrulyEmpty(
  ctx: Context,
  { group, post, occurrenceId, isNotice }: Source,
  unlisted: number,
): Promise<boolean> {
  const info = await readInfo(ctx, group.id);
  if (info?.id !== group.chat.id || !info.member || info.reactions.length === 0) return false;
  if ((await messagesById(ctx.reader, group.chat, [post.messageId])).size === 0) {
    const deleted = isNotice ? letNoticeGo : postDeleted;
    await ctx.transactions.update((tx) => deleted(tx, occurrenceId, post.reason));
    return false;
  }
  // An empty answer that the counts contradict is a failed reading.
  const [summary] = await ctx.reader.reactionSummaries(group.chat, [post.messageId]);
  if (!summary) return true;
  // Unless the counts name nobody, and only the people whom Telegram no longer lists are left in them.
  const counted = Object.values(summary.counts).reduce((sum, count) => sum + count, 0);
  if (summary.canSeeList && summary.recent.length === 0 && counted <= unlisted + 1) return true;
  throw new TelegramError(summary.canSeeList ? 'unsure' : 'refused', 'REACTIONS_HIDDEN');
}

async function readAndJudge(ctx: Context, source: Source): Promise<PostRead | 'gone'> {
  const { group, post, list } = source;
  const last = list.readings.get(post.reason);
  const { missing, unlisted } = last ?? noEarlierReading(ctx.learned.oldestFirst);
  const at = ctx.clock.now();
  const pushedBefore = list.pushes.get(post.reason) ?? [];
  const read = await readReactions(ctx.reader, group.chat, post, {
    missing,
    unlisted,
    oldestFirst: ctx.learned.oldestFirst,
  });
  ctx.learned.oldestFirst = read.oldestFirst;
  const expected = Object.keys(post.marks).length > 0 || last?.summarised === 'people';
  if (read.reactions.length === 0 && expected && !(await isTrulyEmpty(ctx, source, unlisted)))
    return 'gone';
  await ctx.transactions.update((tx) => {
    if (read.whole && !source.isNotice) judgePushes(tx, source, last, read);
    if (read.reactions.length > 0) reactionsWork(tx, group.id);
  });

  list.pushes.set(
    post.reason,
    list.pushes.get(post.reason)?.filter((push) => !pushedBefore.includes(push)) ?? [],
  );
  const summary = read.whole ? last?.summary : undefined;
  const summarised =
    last?.summarised === 'blind' && read.reactions.length > 0 ? 'blind' : undefined;
  list.readings.set(post.reason, {
    at,
    summary,
    summarised,
    missing: read.missing,
    unlisted: read.unlisted,
  });
  if (read.missing.size > 0 || read.resumed) list.dirty.add(post.reason);
  ctx.watch(group.id).unreadable = undefined;
  return read;
}

/** Reads one post. Gives `gone` if it turns out to have no reactions that count. */
export function readPost(ctx: Context, source: Source): Promise<PostRead | 'gone' | undefined> {
  const { group, post, list } = source;
  const task = { doing: READING_REACTIONS, chatId: group.chat.id, messageId: post.messageId };
  return inChat(ctx, group, async () => {
    // A push that comes during the reading must lead to another.
    list.dirty.delete(post.reason);
    try {
      return await ctx.failures.during(task, () => readAndJudge(ctx, source));
    } catch (error) {
      list.dirty.add(post.reason);
      throw error;
    }
  });
}

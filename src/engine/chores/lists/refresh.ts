/** Bringing a group's lists up to date with their reactions and with the time. */
import { awaitsDraw, drawAt } from '../../../list/phases.js';
import { nextMoment } from '../../../list/timeline/moments.js';
import { RULE_ACTIONS } from '../../../rules/actions.js';
import type { OccurrenceRecord } from '../../../store/state.js';
import { MINUTE, SECOND } from '../../../time.js';
import { actOn, whoReacted } from '../../mutations/notice-causes.js';
import { applyReadings } from '../../mutations/reactions.js';
import { archive, settle } from '../../mutations/settle.js';
import type { PostRead } from '../../reading/reactions.js';
import { forgetAdopted } from '../../recovery/strays.js';
import { endWaitsFor } from '../../state/catching-up.js';
import type { Context } from '../../state/context.js';
import { pastOf } from '../../state/earlier-lists.js';
import { listWatch } from '../../state/group-watch.js';
import { occurrencesOf } from '../../state/lookup.js';
import { sourcesOf, type Source } from '../../state/reaction-sources.js';
import { isStale, pollSummaries, readPost } from './gather.js';
import { checkQuestions } from './questions.js';
import { checkRuleQuestions } from './rule-questions.js';
import { checkMembersDaily, checkMembersIfDue } from './who-left.js';

/** How long a start, a draw or an end waits for reactions that cannot be read. */
const PATIENCE = 5 * MINUTE;
/** So many changes in one reading are a rush, which is cheaper to read in bigger gulps. */
const RUSH = 10;

/** The earlier dates of a list whose fair draw is due. */
async function pastForDraw(ctx: Context, occurrence: OccurrenceRecord, now: number) {
  const isFair = occurrence.settings.order === 'fair';
  const draws = isFair && awaitsDraw(occurrence) && drawAt(occurrence) <= now;
  return draws ? pastOf(ctx.store, occurrence, now) : [];
}

async function refreshOne(
  ctx: Context,
  occurrence: OccurrenceRecord,
  at: number,
  failed: Set<string>,
) {
  const { id, groupId } = occurrence;
  const watch = ctx.watch(groupId);
  const list = listWatch(watch, id);
  const sources = sourcesOf(ctx, occurrence);
  const due = nextMoment(occurrence) <= at;
  const stale = sources.filter((one) => isStale(ctx, one));
  const readings = new Map<string, PostRead>();
  for (const source of sources.filter((one) => (due && !one.isNotice) || stale.includes(one))) {
    const read = await readPost(ctx, source);
    if (read === 'gone') continue;
    if (!read || read.resumed) failed.add(source.group.id);
    if (read) readings.set(source.post.reason, read);
  }

  const stuckFor = ctx.clock.now() - (watch.unreadable?.since ?? Infinity);
  const checked = !failed.has(groupId) || stuckFor > PATIENCE;
  if (checked) await checkMembersIfDue(ctx, occurrence);
  const past = await pastForDraw(ctx, occurrence, at);
  const prepared = await Promise.all(
    RULE_ACTIONS.flatMap((rule) => rule.prepare?.(ctx, occurrence) ?? []),
  );
  const awaited = endWaitsFor(ctx, occurrence);
  for (const one of awaited)
    if (!ctx.watch(one).chores.commands.unfinished) ctx.ask(one, 'commands');
  const since = list.checkedAt ?? ctx.downSince;
  try {
    const changes = await ctx.transactions.update((tx) => {
      for (const store of prepared) store?.(tx);
      const count = applyReadings(tx, id, readings);
      const reacted =
        count > 0 ? whoReacted(occurrence, tx.state.occurrences[id] ?? occurrence) : [];
      if (reacted.length > 0) actOn(tx, occurrence, reacted);
      settle(tx, id, { since, past, ...(checked && awaited.length === 0 && { checkedAt: at }) });
      return count;
    });
    if (checked) list.checkedAt = at;
    if (changes > 0) {
      list.changedAt = at;
      for (const reading of list.readings.values()) reading.summary = undefined;
      for (const { post } of sourcesOf(ctx, ctx.state.occurrences[id] ?? occurrence)) {
        if (Object.values(post.marks).some(({ outrun }) => outrun)) list.dirty.add(post.reason);
      }
    }
    const pages = [...readings.values()].reduce((sum, read) => sum + read.pages, 0);
    // Writes are a second apart, so reading a changing list any sooner would show nobody sooner.
    const rest = changes >= RUSH ? 2 * SECOND : changes > 0 || !checked ? SECOND : SECOND / 4;
    if (pages > 0 || !checked) {
      watch.restUntil = Math.max(watch.restUntil, ctx.clock.now() + rest * 0.9);
    }
  } catch (error) {
    for (const reason of readings.keys()) list.dirty.add(reason);
    throw error;
  }
}

/** `poll` looks for changes that no push announced. */
export function refreshLists(ctx: Context, groupId: string, poll: boolean): Promise<void> {
  const watch = ctx.watch(groupId);
  return watch.readingLists(async () => {
    const at = ctx.clock.now();
    const open = occurrencesOf(ctx.state, groupId).filter(({ ended }) => !ended);
    const sources = open.map((occurrence) => sourcesOf(ctx, occurrence));
    // Newcomers on all of a list's messages must be seen together to be put in order.
    const spread = sources
      .map((own) => own.filter(({ isNotice }) => !isNotice))
      .some((posts) => posts.length > 1 && posts.some((one) => isStale(ctx, one)));
    // A close or a start must not miss a tap on a notice, which only a summary finds.
    const noticesDue = open.some(
      (occurrence, index) =>
        nextMoment(occurrence) <= at && sources[index]?.some(({ isNotice }) => isNotice),
    );
    const polling = poll || spread || noticesDue;
    if (polling) watch.polledAt = ctx.clock.now();
    const unread = (source: Source) => polling && !isStale(ctx, source);
    const questions = polling ? open.flatMap((occurrence) => occurrence.questions) : [];
    const summaries = await pollSummaries(ctx, sources.flat().filter(unread), questions);
    const failed = [...summaries].flatMap(([id, answer]) => (answer ? [] : id));

    for (const { id } of open) {
      const occurrence = ctx.state.occurrences[id];
      if (!occurrence) continue;
      await refreshOne(ctx, occurrence, at, new Set(failed));
      if (listWatch(watch, id).checkedAt === at) await checkMembersDaily(ctx, id);
      if (!polling) continue;
      const list = listWatch(watch, id);
      if (list.checkedAt === at) list.polledAt = at;
      await checkRuleQuestions(ctx, id, summaries);
      await checkQuestions(ctx, id, summaries);
    }
    for (const occurrence of occurrencesOf(ctx.state, groupId)) {
      for (const copy of occurrence.copies) forgetAdopted(ctx, copy.groupId);
      if (!occurrence.ended) continue;
      const endedAt = (listWatch(watch, occurrence.id).checkedAt ??= at);
      await ctx.transactions.update((tx) => archive(tx, occurrence.id, endedAt));
    }
    for (const id of watch.lists.keys()) {
      if (!ctx.state.occurrences[id]) watch.lists.delete(id);
    }
  });
}

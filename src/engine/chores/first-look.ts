/**
 * Catching up on a group takes five requests or more, and Telegram allows few of some. So after a start
 * or a lost connection, one request for each of many groups first finds those that people are waiting for.
 */
import { nextMoment } from '../../list/timeline/moments.js';
import { MINUTE, SECOND } from '../../time.js';
import { differs } from '../reading/reactions.js';
import type { Context } from '../state/context.js';
import { occurrencesOf } from '../state/lookup.js';
import { sourcesOf } from '../state/reaction-sources.js';
import { upcoming } from '../state/upcoming.js';
import { readSummaries } from './lists/gather.js';

/** About as long as catching up on a hundred groups takes. */
const SOON = 10 * MINUTE;
const NEXT_DATES = 3;

async function isAwaited(ctx: Context, groupId: string): Promise<boolean> {
  const { state } = ctx;
  const now = ctx.clock.now();
  const open = occurrencesOf(state, groupId).filter(({ ended }) => !ended);
  const isDue =
    open.some((occurrence) => nextMoment(occurrence) <= now) ||
    upcoming(state, groupId, now, NEXT_DATES).some(({ timing }) => timing.opens < now + SOON) ||
    Object.values(state.outbox).some((message) => message.groupId === groupId);
  if (isDue) return true;
  const sources = open.flatMap((occurrence) => sourcesOf(ctx, occurrence));
  for (const group of new Set(sources.map((source) => source.group))) {
    const posts = sources.filter((source) => source.group === group).map(({ post }) => post);
    const ids = posts.map(({ messageId }) => messageId);
    const summaries = await readSummaries(ctx, group, ids);
    const summaryOf = (id: number) => summaries?.find(({ messageId }) => messageId === id);
    if (posts.some(({ messageId, marks }) => differs(summaryOf(messageId), marks))) return true;
  }
  return false;
}

export async function glance(ctx: Context, groupId: string): Promise<void> {
  const watch = ctx.watch(groupId);
  if (await isAwaited(ctx, groupId)) ctx.ask(groupId, 'lists');
  watch.inLineFrom ??= ctx.clock.now() + SECOND;
}

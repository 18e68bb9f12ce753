/** Opening the lists that are due. */
import { plannedOf } from '../../list/date-change.js';
import { reachToday } from '../../schedule/reach.js';
import { liveAndNext } from '../../schedule/series.js';
import type { OccurrenceRecord } from '../../store/state.js';
import { DAY, MINUTE } from '../../time.js';
import { followSharing } from '../mutations/bills.js';
import { tellNewWarnings } from '../mutations/config/answers.js';
import { tellOwner } from '../mutations/tell-owner.js';
import { open } from '../mutations/settle.js';
import { adoptStrays } from '../recovery/adopt.js';
import { reopenCommanded } from '../recovery/commanded-lists.js';
import { postsOfOpening } from '../recovery/strays.js';
import type { Context } from '../state/context.js';
import { configOf, hasRoom, MOST_OPEN, occurrencesOf } from '../state/lookup.js';
import { openingOf } from '../state/opening.js';
import {
  activeEvents,
  changedDates,
  isChanged,
  nextTimings,
  planOf,
  type Upcoming,
} from '../state/upcoming.js';

/** Pairs dates with the lists that they have. Two events can share a name and a start. */
function pair(dates: Upcoming[], lists: OccurrenceRecord[], names: Set<string>) {
  const free = lists.filter(({ eventKey }) => eventKey !== undefined);
  return dates.map((date) => {
    const { settings, timing } = planOf(date);
    const index = free.findIndex((list) => {
      const planned = plannedOf(list);
      const { name } = planned.settings;
      return (
        planned.timing.starts === timing.starts &&
        (name === settings.name || (list.eventKey === date.event.key && !names.has(name)))
      );
    });
    return { date, list: index === -1 ? undefined : free.splice(index, 1)[0] };
  });
}

/** Walks formulas on once a day, so that no later walk is long. */
async function moveCursors(ctx: Context, groupId: string): Promise<void> {
  const watch = ctx.watch(groupId);
  const config = configOf(ctx.state, groupId);
  const old = ctx.state.configs[groupId]?.accepted?.cursors ?? {};
  if (!config || Object.keys(old).length === 0 || ctx.clock.now() < watch.cursorsAt + DAY) return;
  const reach = await reachToday(config, ctx.clock.now(), old);
  watch.cursorsAt = ctx.clock.now();
  if (!reach.ok) return;
  const { cursors } = reach;
  await ctx.transactions.update((tx) =>
    tx.edit(({ configs }) => Object.assign(configs[groupId]?.accepted ?? {}, { cursors })),
  );
}

/** The dates that should be open, or may have been opened early, and have no list. Earliest first. */
async function datesWithoutLists(ctx: Context, groupId: string, now: number) {
  const { state } = ctx;
  const watch = ctx.watch(groupId);
  const accepted = state.configs[groupId]?.accepted;
  const events = activeEvents(state, groupId);
  let planAt = Infinity;
  const usual = events.flatMap((event) => {
    const { live, nextOpens = Infinity } = liveAndNext(event, now, accepted?.cursors[event.key]);
    planAt = Math.min(planAt, nextOpens);
    // A list that an organizer opened early is found by its post alone.
    const early = watch.strays.length > 0 ? nextTimings(state, groupId, event, now, 3) : [];
    return [...live, ...early.filter(({ opens }) => opens > now)].map((timing) => ({
      event,
      timing,
    }));
  });
  const dates: Upcoming[] = usual.filter((date) => !isChanged(state, groupId, date));
  for (const date of changedDates(state, groupId)) {
    const { opens, ends } = date.timing;
    if (date.cancelled || ends <= now) continue;
    if (opens > now) planAt = Math.min(planAt, opens);
    if (opens <= now || watch.strays.length > 0) dates.push(date);
  }

  const names = new Set(events.map(({ settings }) => settings.name));
  const running = occurrencesOf(state, groupId).filter(({ ended }) => !ended);
  const lacking = pair(dates, running, names).flatMap(({ date, list }) => (list ? [] : date));
  const starts = lacking.map(({ timing }) => timing.starts);
  const range = { groupId, from: Math.min(...starts), until: Math.max(...starts) };
  const ended =
    lacking.length > 0 ? (await ctx.store.occurrences(range)).filter((o) => o.ended) : [];
  const unlisted = pair(lacking, ended, names).flatMap(({ date, list }) => (list ? [] : date));
  return { dates: unlisted.sort((a, b) => a.timing.starts - b.timing.starts), planAt };
}

/**
 * Opens the lists that were posted after the database was copied. This goes by the config of the copy,
 * so that they follow any later edit of it as every list does.
 */
export async function openPosted(ctx: Context, groupId: string): Promise<void> {
  const { dates } = await datesWithoutLists(ctx, groupId, ctx.clock.now());
  await ctx.transactions.update((tx) => {
    for (const opening of dates.map((date) => openingOf(tx.state, groupId, date)))
      if (postsOfOpening(tx, opening).length > 0) adoptStrays(tx, open(tx, opening));
  });
}

export async function plan(ctx: Context, groupId: string): Promise<void> {
  await moveCursors(ctx, groupId);
  const now = ctx.clock.now();
  const accepted = ctx.state.configs[groupId]?.accepted;
  const found = await datesWithoutLists(ctx, groupId, now);
  let { planAt } = found;
  await ctx.transactions.update((tx) => {
    for (const date of found.dates) {
      const opening = openingOf(tx.state, groupId, date);
      const { opens, starts } = date.timing;
      const due = opens <= now && starts >= (accepted?.readAt[date.event.key] ?? now);
      if (postsOfOpening(tx, opening).length > 0 || (due && hasRoom(tx, groupId))) {
        adoptStrays(tx, open(tx, opening));
      } else if (due) {
        planAt = Math.min(planAt, now + MINUTE / 2);
        const text = `${MOST_OPEN} lists are open, so later ones wait. Shorten "opens" or "lasts" in its config.`;
        tellOwner(tx, `full:${accepted?.acceptedAt ?? 0}`, text, groupId);
      }
    }
    reopenCommanded(tx, groupId);
    tellNewWarnings(tx, groupId);
    followSharing(tx);
  });
  ctx.watch(groupId).planAt = planAt;
}

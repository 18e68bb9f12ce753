/** One look at the whole account tells which groups changed. Only those are then read. */
import { failedAs } from '../../chat/failure.js';
import type { Activity } from '../../chat/gateway.js';
import type { GroupRecord, State } from '../../store/state.js';
import { SECOND } from '../../time.js';
import { pushHeard, pushMissed } from '../mutations/push-trust.js';
import { inHundreds } from '../reading/messages.js';
import { canRead } from '../state/group-access.js';
import type { Context } from '../state/context.js';
import type { Tx } from '../state/transactions.js';
import { chosenGroups } from '../state/lookup.js';
import { sequenceOf } from '../state/account-watch.js';
import { compare, rebase, type Comparison } from '../state/pts-sequence.js';
import { doubtsMessages } from '../state/push-trust.js';
import { markStale } from '../state/group-watch.js';

/** A push, or the answer to a write, may still be on its way when a heartbeat has seen its change. */
const IN_FLIGHT = 2 * SECOND;
/** From so many failed heartbeats in a row on, each one has the groups read directly. */
const UNAVAILABLE = 3;

async function readActivity(ctx: Context, groups: GroupRecord[], recent: Activity[]) {
  const found = new Map(recent.map((activity) => [activity.chatId, activity]));
  for (const some of inHundreds(groups.filter(({ chat }) => !found.has(chat.id)))) {
    const activities = await ctx.reader
      .activity(some.map(({ chat }) => chat))
      .catch((error: unknown) => {
        // One group that is closed to the account fails the call, and a look at each finds which.
        if (failedAs(error, 'no-access') && ctx.pulse.failures % 10 === 0)
          for (const { id } of some) ctx.ask(id, 'info');
        throw error;
      });
    for (const activity of activities) found.set(activity.chatId, activity);
  }
  return found;
}

/** Marks the chores that look for what was missed. Without a `comparison`, anything may have been. */
function follow(
  tx: Tx,
  group: GroupRecord,
  comparison: Comparison | undefined,
  topId: number | undefined,
): void {
  const now = tx.clock.now();
  const watch = tx.watch(group.id);
  const { missed, onlyMessages, pushed = 0 } = comparison ?? {};
  const { base, excusedAt } = sequenceOf(tx.pulse, group.chat);
  const hasUnread = (topId ?? Infinity) > (tx.state.groups[group.id]?.readUpTo ?? 0);
  watch.topId = topId;
  if (!hasUnread) {
    watch.chores.commands.ranAt = Math.max(watch.chores.commands.ranAt, tx.pulse.beatAt);
    watch.isCatchingUp = false;
  }
  if (missed === 0) return pushHeard(tx, group.id, 'messages', pushed);

  if (hasUnread) {
    watch.pushesSuffice = false;
    markStale(watch, 'commands', now);
  }
  // Someone who edits the config tends to edit it again.
  if (missed !== undefined && !hasUnread) watch.stirredAt = now;
  if (!onlyMessages) {
    markStale(watch, 'pins', now);
    markStale(watch, 'posts', now);
  }
  if (missed !== undefined && base && excusedAt < base.at) pushMissed(tx, group.id, 'messages');
}

async function compareAll(ctx: Context, groups: GroupRecord[], recent: Activity[]): Promise<void> {
  const { pulse } = ctx;
  const isBasic = ({ chat }: GroupRecord) => chat.kind === 'basic';
  // Steps are kept only for sequences that exist, and one can come before the answer does.
  for (const { chat } of groups) sequenceOf(pulse, chat);
  const account = {
    pts: groups.some(isBasic) ? await ctx.reader.accountPts() : undefined,
    topMessageId: 0,
  };
  const accountMoved = compare(pulse.account, account).missed !== 0;
  // The chat list is older than the account's `pts`, which may count a message that it does not show.
  const isCurrent = ({ chatId }: Activity) =>
    !accountMoved || !groups.some((group) => group.chat.id === chatId && isBasic(group));
  const found = await readActivity(
    ctx,
    groups.filter((group) => !isBasic(group) || accountMoved),
    recent.filter(isCurrent),
  );

  const positionOf = (group: GroupRecord) =>
    isBasic(group) ? account : (found.get(group.chat.id) ?? { topMessageId: 0 });
  const comparisonOf = (group: GroupRecord) =>
    compare(sequenceOf(pulse, group.chat), positionOf(group));
  const endsTrust = (group: GroupRecord) =>
    !doubtsMessages(ctx.state, group.id) && (comparisonOf(group).missed ?? 0) > 0;
  if (groups.some(endsTrust)) await ctx.pause(IN_FLIGHT);

  await ctx.transactions.update((tx) => {
    for (const group of groups)
      follow(tx, group, comparisonOf(group), found.get(group.chat.id)?.topMessageId);
    for (const group of groups.filter((one) => !isBasic(one)))
      rebase(sequenceOf(pulse, group.chat), positionOf(group), pulse.beatAt);
    rebase(pulse.account, account, pulse.beatAt);
  });
}

export const watchedGroups = (state: State): GroupRecord[] => chosenGroups(state).filter(canRead);

/** `recent` is the first page of the chat list, if it has just been read: it may save the request. */
export async function heartbeat(ctx: Context, recent: Activity[]): Promise<void> {
  const groups = watchedGroups(ctx.state);
  try {
    await compareAll(ctx, groups, recent);
    ctx.pulse.failures = 0;
  } catch (error) {
    if (++ctx.pulse.failures >= UNAVAILABLE) {
      await ctx.transactions.update((tx) => {
        for (const group of groups) follow(tx, group, undefined, undefined);
      });
    }
    throw error;
  }
}

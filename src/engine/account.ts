/** What concerns the whole account rather than one group. */
import { failedAs } from '../chat/failure.js';
import type { Person } from '../chat/person.js';
import { OwnerError } from '../errors.js';
import { nameOf } from '../roster/name.js';
import { MINUTE, SECOND } from '../time.js';
import { today, type Context } from './context.js';
import { readActivity } from './groups/activity.js';
import { applySettings, dropOldSettings } from './groups/choice.js';
import { chosenGroups } from './lookup.js';
import { tellOwner } from './sending/outbox.js';

/** Smaller differences between the clocks come from the time that a request takes. */
const LEAST_SKEW = 3 * SECOND;
const HEARTBEAT = 2 * MINUTE;
/** A group of the settings that the account is not in yet is looked for at least this often. */
const SETTINGS_RETRY = 30 * MINUTE;

export async function readLimits(ctx: Context): Promise<void> {
  const limits = await ctx.gateway.limits().catch((error: unknown) => {
    if (failedAs(error, 'refused', 'flood')) return undefined;
    throw error;
  });
  if (!limits) return;
  const skew = limits.serverTime - ctx.clock.now();
  Object.assign(ctx.learned, {
    editLimit: limits.editLimit,
    skew: Math.abs(skew) < LEAST_SKEW ? 0 : skew,
  });
  if (Math.abs(skew) < 2 * MINUTE) return;
  const text = `This machine's clock is ${Math.round(Math.abs(skew) / MINUTE)} minutes ${skew > 0 ? 'behind' : 'ahead'}, so posts go out at the wrong time. Switch on time synchronisation (NTP).`;
  await ctx.ledger.update((tx) => tellOwner(ctx, tx, `clock:${today(ctx)}`, text));
}

/** Checks whose database this is before anything is written to it. */
export async function checkOwner(ctx: Context): Promise<Person> {
  const me = await ctx.gateway.me();
  const { ownerId = me.id } = ctx.ledger.state.account;
  if (ownerId !== me.id) {
    throw new OwnerError(
      'The database in this home belongs to another Telegram account, and is left untouched. Log in as that account, or give this one a home of its own with QUEUEBOT_HOME.',
      2,
    );
  }
  await ctx.ledger.update((tx) => tx.edit(({ account }) => (account.ownerId = ownerId)));
  return me;
}

export async function signIn(ctx: Context, settings: string[]): Promise<void> {
  const me = await checkOwner(ctx);
  await ctx.ledger.update((tx) => dropOldSettings(tx, settings));
  await readLimits(ctx);
  const known = chosenGroups(ctx.ledger.state).length > 0;
  const [failure] = await applySettings(ctx, settings).catch((error: unknown) => {
    // The groups that are known do not wait for those that cannot be looked up yet.
    if (known && failedAs(error, 'flood')) return [];
    throw error;
  });
  const titles = chosenGroups(ctx.ledger.state).map(({ chat }) => chat.title);
  if (failure && titles.length === 0) throw failure;
  const serving = titles.length > 5 ? `${titles.length} groups` : titles.join(', ') || 'no group';
  ctx.log.info(`Signed in as ${nameOf(me)}, serving ${serving}.`);
}

/** Returns the chores of the account, to be run every half minute. */
export function upkeep(ctx: Context, settings: string[]): () => Promise<void> {
  const search = { failures: 0, retryAt: ctx.clock.monotonic() + MINUTE / 2 };
  return async () => {
    const now = ctx.clock.now();
    if (Math.abs(now - (ctx.ledger.state.account.aliveAt ?? 0)) >= HEARTBEAT) {
      await ctx.ledger.update((tx) => tx.edit(({ account }) => (account.aliveAt = now)));
    }
    if (ctx.clock.monotonic() >= search.retryAt) {
      search.retryAt = ctx.clock.monotonic() + Math.min(SETTINGS_RETRY, MINUTE * ++search.failures);
      await applySettings(ctx, settings);
    }
    await readActivity(ctx);
  };
}

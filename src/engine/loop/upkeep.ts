/** What is done for the whole account at intervals. */
import { MINUTE } from '../../time.js';
import { readActivity } from '../chores/activity.js';
import { applySettings } from '../owner/settings.js';
import type { Context } from '../state/context.js';

const HEARTBEAT = 2 * MINUTE;
/** A group of the settings that the account is not in yet is looked for at least this often. */
const SETTINGS_RETRY = 30 * MINUTE;

/** Returns the chores of the account, to be run every half minute. */
export function upkeep(ctx: Context, settings: string[]): () => Promise<void> {
  const search = { failures: 0, retryAt: ctx.clock.monotonic() + MINUTE / 2 };
  return async () => {
    const now = ctx.clock.now();
    if (Math.abs(now - (ctx.state.account.aliveAt ?? 0)) >= HEARTBEAT) {
      await ctx.ledger.update((tx) => tx.edit(({ account }) => (account.aliveAt = now)));
    }
    if (ctx.clock.monotonic() >= search.retryAt) {
      search.retryAt = ctx.clock.monotonic() + Math.min(SETTINGS_RETRY, MINUTE * ++search.failures);
      await applySettings(ctx, settings);
    }
    await readActivity(ctx);
  };
}

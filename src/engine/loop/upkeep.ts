/** What is done for the whole account every half minute. */
import { HOUR, MINUTE } from '../../time.js';
import { archiveBills } from '../mutations/bills.js';
import { reviewFailures } from '../mutations/failure-alerts.js';
import { readLimits, readNotifications } from '../owner/account.js';
import { applySettings } from '../owner/settings.js';
import type { Watchdog } from '../sending/watchdog.js';
import { backOff, noBackoff } from '../state/backoff.js';
import type { Context } from '../state/context.js';

const ALIVE_EVERY = 2 * MINUTE;
const NOTIFICATIONS_EVERY = 6 * HOUR;

export interface Upkeep {
  run(): Promise<void>;
  /** Has Telegram's limits read at the next run. */
  askForLimits(): void;
}

export function createUpkeep(ctx: Context, settings: string[], watchdog: Watchdog): Upkeep {
  const { clock, transactions } = ctx;
  const reads = noBackoff();
  let limitsDue = false;

  /** What signing in could not read, and what can change unannounced. */
  async function catchUp(): Promise<void> {
    if (clock.now() < reads.retryAt) return;
    backOff(reads, clock.now(), 5 * MINUTE);
    if (limitsDue) limitsDue = !(await readLimits(ctx));
    await applySettings(ctx, settings);
    if (clock.now() >= ctx.pulse.notificationsReadAt + NOTIFICATIONS_EVERY)
      await readNotifications(ctx);
    if (!limitsDue) Object.assign(reads, noBackoff());
  }

  return {
    askForLimits: () => (limitsDue = true),
    async run() {
      const now = clock.now();
      await transactions.update((tx) => {
        if (Math.abs(now - (tx.state.account.aliveAt ?? 0)) >= ALIVE_EVERY)
          tx.edit(({ account }) => (account.aliveAt = now));
        archiveBills(tx);
        reviewFailures(tx, ctx.failures.current(), now - ctx.upSince > MINUTE);
      });
      // Neither waits for the other, or is kept from its turn by the other's failure.
      await Promise.all([catchUp(), watchdog.keep()]);
    },
  };
}

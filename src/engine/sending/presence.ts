/** Writing shows the owner as online, and their phone may then hold its alerts back. This takes it back. */
import { messageOf } from '../../errors.js';
import { SECOND } from '../../time.js';
import { createAlarm } from '../pacing/alarm.js';
import type { SendContext } from './context.js';

/** A burst is over after this long. A note that rings comes later than that. */
const QUIET = 12 * SECOND;

export interface Presence {
  /** Something may have been written. */
  wake(): void;
  /** Does not wait for the burst to end. */
  stop(): Promise<void>;
}

export function createPresence(ctx: SendContext): Presence {
  const { clock, pacer } = ctx;
  const alarm = createAlarm(clock, () => {
    const left = pacer.wroteAt() + QUIET - clock.now();
    if (left > 0) alarm.set(left);
    else void goOffline();
  });
  let doneFor = -Infinity;

  async function goOffline(): Promise<void> {
    if (pacer.wroteAt() <= doneFor) return;
    doneFor = pacer.wroteAt();
    // "Online" runs out by itself, so this is not tried again.
    await ctx.writer
      .setOffline()
      .catch((error: unknown) => ctx.log.debug(`Going offline failed: ${messageOf(error)}`));
  }

  return {
    wake: () => alarm.set(QUIET),
    stop() {
      alarm.stop();
      return goOffline();
    },
  };
}

/** Noticing that this machine's clock was set, and following it. */
import { SECOND } from '../../time.js';
import { followJump } from '../commands/reply.js';
import type { SendContext } from '../sending/context.js';
import { offsetOf } from '../state/known.js';

const LEAST_JUMP = 5 * SECOND;

/** Gives a function that tells whether the clock has jumped since it was last called. */
export function watchClock(ctx: SendContext): () => boolean {
  const { clock, learned } = ctx;
  let offset = learned.followedOffset;
  /** Jumps that are yet to be stored, since the database may be refusing changes. */
  let unstored = 0;

  function store(): void {
    const jump = unstored;
    unstored = 0;
    ctx.ledger
      .update((tx) => {
        followJump(tx, jump);
        ctx.pacer.storeAll(tx);
      })
      .then(() => (learned.followedOffset += jump))
      .catch(() => (unstored += jump));
  }

  return () => {
    const jump = Math.round(offsetOf(clock) - offset);
    offset += jump;
    const jumped = Math.abs(jump) >= LEAST_JUMP;
    if (jumped) {
      ctx.log.warn(`The clock jumped by ${Math.round(jump / SECOND)} s.`);
      // Telegram's clock did not go back. A jump ahead may be real time, which the machine slept through.
      learned.skew += Math.max(0, Math.round(learned.skewAtOffset - offset));
      learned.skewAtOffset = offset;
      unstored += jump;
    } else learned.followedOffset += jump;
    if (unstored !== 0) store();
    return jumped;
  };
}

/** Running the heartbeat, and with some of them a look at the chat list. */
import { TelegramError } from '../../chat/failure.js';
import type { RecentChat } from '../../chat/gateway.js';
import { messageOf } from '../../errors.js';
import { MINUTE } from '../../time.js';
import { heartbeat } from '../chores/heartbeat.js';
import { findOwnerCommands } from '../owner/chat-list.js';
import { applySettings } from '../owner/settings.js';
import { backOff, noBackoff } from '../state/backoff.js';
import type { Context } from '../state/context.js';
import { nextHeartbeat, nextSweep } from './polling.js';

export interface Heart {
  /** Never, while one is under way. */
  dueAt(): number;
  beat(): Promise<void>;
}

export function createHeart(ctx: Context, settings: string[]): Heart {
  const { clock, pulse } = ctx;
  const startedAt = clock.now();
  const sweeps = noBackoff();
  let beating = false;

  const sweepAt = () => (sweeps.failures > 0 ? sweeps.retryAt : nextSweep(ctx, startedAt));

  function failed(what: string, error: unknown): void {
    const expected = error instanceof TelegramError || error === ctx.transactions.failure;
    ctx.log[expected ? 'debug' : 'error'](`${what} failed: ${messageOf(error)}`);
  }

  function sweepFailed(error: unknown): undefined {
    backOff(sweeps, clock.now(), 5 * MINUTE);
    failed('Reading the list of chats', error);
    return undefined;
  }

  async function followChatList(chats: RecentChat[]): Promise<void> {
    if (pulse.searched)
      await applySettings(
        ctx,
        settings,
        chats.flatMap(({ group }) => group ?? []),
      );
    await findOwnerCommands(ctx, chats, pulse.sweptAt);
    Object.assign(sweeps, noBackoff());
  }

  return {
    dueAt: () => (beating ? Infinity : Math.min(nextHeartbeat(ctx), sweepAt())),
    async beat() {
      const now = clock.now();
      beating = true;
      Object.assign(pulse, { beatAt: now, askedFor: Infinity });
      // A look that is due soon anyway is taken now, since its answer can serve the heartbeat.
      const sweeping = sweepAt() - now <= (sweeps.failures > 0 ? 0 : (now - pulse.sweptAt) / 4);
      if (sweeping) Object.assign(pulse, { sweptAt: now, sweepAskedFor: Infinity });
      const chats = sweeping ? await ctx.reader.recentChats().catch(sweepFailed) : undefined;
      await heartbeat(ctx, chats ?? []).catch((error: unknown) => failed('The heartbeat', error));
      if (chats) await followChatList(chats).catch(sweepFailed);
      beating = false;
    },
  };
}

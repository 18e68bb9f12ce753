/** Starting, running and stopping the engine's loops. */
import { failedAs } from '../../chat/failure.js';
import type { Gateway } from '../../chat/gateway.js';
import type { Hint } from '../../chat/hint.js';
import { messageOf, OwnerError } from '../../errors.js';
import { MINUTE, SECOND } from '../../time.js';
import { reviewFailures } from '../mutations/failure-alerts.js';
import type { Keeper } from '../copies/keeper.js';
import { signIn } from '../owner/account.js';
import type { SendContext } from '../sending/context.js';
import { createPresence } from '../sending/presence.js';
import { createSender, type Sender } from '../sending/sender.js';
import type { Watchdog } from '../sending/watchdog.js';
import { createHeart } from './heartbeats.js';
import { takeHint } from './hints.js';
import { createPasses, type Passes } from './passes.js';
import { createUpkeep } from './upkeep.js';

/** What is under way gets this long to finish. The rest is stored, and goes on after a restart. */
const TIME_TO_FINISH = 3 * SECOND;
const UPKEEP = 30 * SECOND;

export interface Lifecycle {
  run: () => Promise<void>;
  stop: () => Promise<void>;
  fail(error: Error): void;
  wake(): void;
  aliveAt(): number;
}

export const loginGone = (code: string): OwnerError =>
  new OwnerError(
    `Telegram has ended this login (${code}). Run "queuebot login" to sign in again.`,
    3,
  );

export function createLifecycle(
  ctx: SendContext,
  listen: Gateway['listen'],
  settings: string[],
  copies: Keeper,
  watchdog: Watchdog,
): Lifecycle {
  const { clock, connected, log } = ctx;
  let loops: { passes: Passes; sender: Sender } | undefined;
  let end: (error?: Error) => void;
  let ended = false;
  const ending = new Promise<Error | undefined>((resolve) => (end = resolve));
  void ending.then(() => (ended = true));
  const isOver = () => ended;
  let finished: Promise<unknown> = Promise.resolve();
  let interrupt: (() => void) | undefined;
  const early: Hint[] = [];
  const upkeep = createUpkeep(ctx, settings, watchdog);
  const presence = createPresence(ctx);

  /** Waits for `ms`, a new connection, or the end. */
  const pause = (ms: number) =>
    new Promise<void>((resolve) => {
      const cancel = clock.after(ms, resolve);
      interrupt = () => {
        cancel();
        resolve();
      };
      if (ended) interrupt();
    });
  void ending.then(() => interrupt?.());

  function hear(hint: Hint): void {
    if (hint.kind === 'logged-out') return end(loginGone(hint.code));
    copies.hear(hint);
    if (loops) takeHint(ctx, hint, settings);
    else if (hint.kind === 'connected') interrupt?.();
    else if (hint.kind === 'command') early.push(hint);
    if (hint.kind === 'connected') wake();
    else if (Math.min(ctx.pulse.askedFor, ctx.pulse.sweepAskedFor) < Infinity) loops?.passes.wake();
  }

  function wake(): void {
    loops?.passes.wake();
    loops?.sender.wake();
    copies.wake();
    if (loops) presence.wake();
  }

  async function connect(): Promise<void> {
    for (let wait = SECOND; !ended; wait = Math.min(2 * wait, MINUTE / 2)) {
      try {
        if (connected()) {
          const { hasLimits } = await signIn(ctx, settings, () => copies.restore());
          if (!hasLimits) upkeep.askForLimits();
          return;
        }
      } catch (error) {
        if (error instanceof OwnerError) throw error;
        log[failedAs(error, 'refused') ? 'warn' : 'debug'](
          `Signing in failed, and will be tried again: ${messageOf(error)}`,
        );
        await ctx.transactions
          .update((tx) => reviewFailures(tx, ctx.failures.current(), false))
          .catch(() => undefined);
        if (failedAs(error, 'flood')) await pause(Math.min(error.wait, 5 * MINUTE));
      }
      await pause(wait);
    }
  }

  async function serve(): Promise<void> {
    await connect();
    if (isOver()) return;
    const passes = createPasses(ctx, createHeart(ctx, settings));
    loops = { passes, sender: createSender(ctx) };
    copies.start();
    early.splice(0).forEach(hear);
    wake();

    while (!isOver()) {
      try {
        if (connected()) await upkeep.run();
      } catch (error) {
        log.debug(`Upkeep failed, and will be tried again: ${messageOf(error)}`);
      }
      await pause(UPKEEP);
    }
  }

  async function run(): Promise<void> {
    const stopListening = listen(hear);
    serve().catch((error: unknown) =>
      end(error instanceof Error ? error : new Error(String(error))),
    );
    const failure = await ending;
    stopListening();
    copies.stop();
    await new Promise<void>((resolve) => {
      const cancel = clock.after(TIME_TO_FINISH, resolve);
      const passes = loops?.passes.stop();
      // Writes under way finish; reads are then cut short.
      void Promise.resolve(loops?.sender.stop())
        .then(() => loops && !failure && copies.finish())
        .then(() => presence.stop())
        .then(() => ctx.pacer.stop())
        .then(() => passes)
        .then(cancel)
        .then(resolve);
    });
    ctx.pacer.stop();
    if (failure) throw failure;
  }

  return {
    run() {
      const running = run();
      finished = running.catch(() => undefined);
      return running;
    },
    async stop() {
      end();
      await finished;
    },
    fail: (error) => end(error),
    wake,
    aliveAt: () => loops?.passes.aliveAt() ?? clock.now(),
  };
}

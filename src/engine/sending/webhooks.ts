/** Delivering the journal's webhooks, in order and each until it is taken. Nothing waits for this. */
import { webhookBody } from '../../history/journal/export.js';
import { sqliteCause } from '../../store/records/check.js';
import type { NotedProblem } from '../../store/state.js';
import { MINUTE } from '../../time.js';
import { markFixed, tellOwner } from '../mutations/tell-owner.js';
import { createAlarm } from '../pacing/alarm.js';
import { backOff, noBackoff } from '../state/backoff.js';
import type { Context } from '../state/context.js';
import { causeOf } from '../state/problem-status.js';
import type { SendContext } from './context.js';

/** Fails unless the receiver has taken it, with a message that holds no secret. */
export type PostWebhook = (id: string, body: string, stopped: AbortSignal) => Promise<void>;

const LASTING = 5 * MINUTE;
const LONGEST_PAUSE = 10 * MINUTE;

const isOutage = (problem: NotedProblem) => causeOf(problem) === 'webhook' && !problem.fixed;

async function deliverNext({ store }: Context, post: PostWebhook, stopped: AbortSignal) {
  const entry = await store.firstUnsent();
  if (!entry?.unsent) return false;
  const { listId, unsent } = entry;
  const decisions = unsent.list?.people
    ? await store.journal({ listIds: [listId], decisions: true })
    : [];
  await post(unsent.id, webhookBody(entry, unsent, decisions), stopped);
  await store.clearUnsent(entry);
  return true;
}

export function createWebhooks(ctx: SendContext, post: PostWebhook | undefined) {
  const { clock, transactions } = ctx;
  const alarm = createAlarm(clock, () => void turn().catch(() => undefined));
  const stopping = new AbortController();
  let tries = { ...noBackoff(), failingSince: Infinity };
  let [started, running, hasNews] = [false, false, true];

  async function fail(error: unknown): Promise<void> {
    const now = clock.now();
    const cause = sqliteCause(error);
    ctx.log[tries.failures === 0 ? 'info' : 'debug'](
      `A webhook failed, and will be tried again: ${cause}`,
    );
    tries.failingSince = Math.min(tries.failingSince, now);
    backOff(tries, now, LONGEST_PAUSE);
    if (now - tries.failingSince < LASTING || ctx.state.account.problems.some(isOutage)) return;
    const text = `Webhooks have failed for five minutes: ${cause} They are kept, and go out in order once the receiver takes them. "queuebot doctor" sends it a test.`;
    await transactions.update((tx) => tellOwner(tx, `webhook:${now}`, text));
  }

  async function turn(): Promise<void> {
    const pause = tries.retryAt - clock.now();
    if (pause > 0) alarm.set(pause);
    if (running || pause > 0) return;
    [running, hasNews] = [true, false];
    try {
      // What was left for a receiver that is no longer set would be stale for the next one.
      if (!post) await ctx.store.clearUnsent();
      else if (await deliverNext(ctx, post, stopping.signal)) hasNews = true;
      tries = { ...noBackoff(), failingSince: Infinity };
      if (ctx.state.account.problems.some(isOutage))
        await transactions.update((tx) => markFixed(tx, isOutage));
    } catch (error) {
      hasNews = true;
      if (!stopping.signal.aborted) await fail(error);
    } finally {
      running = false;
      if (hasNews) alarm.set();
    }
  }

  return {
    start() {
      started = true;
      alarm.set();
    },
    wake() {
      hasNews = true;
      if (started && post) alarm.set();
    },
    stop() {
      alarm.stop();
      stopping.abort();
    },
  };
}

/** The one sender: it picks the next write that the pacer allows, most urgent and oldest first. */
import { failedAs, TelegramError } from '../../chat/failure.js';
import { SAVED_MESSAGES } from '../../chat/group.js';
import { messageOf } from '../../errors.js';
import { MINUTE, SECOND } from '../../time.js';
import { createAlarm } from '../pacing/alarm.js';
import { pausedUntil } from '../state/group-access.js';
import { backOff, noBackoff } from '../state/backoff.js';
import { isChosen } from '../state/lookup.js';
import type { SendContext } from './context.js';
import { jobsOf, type Job } from './jobs.js';

const RANK = { due: 0, normal: 1, spare: 2, idle: 3 };
/** Writes go one by one, but one that hangs holds up only its own group after this long. */
const LONGEST_HOLD = SECOND;
const LONGEST_SLEEP = 30 * SECOND;

export interface Sender {
  wake(): void;
  /** Resolves once the writes under way are done. */
  stop(): Promise<void>;
}

const canWait = ({ urgency }: Job) => RANK[urgency] > RANK.normal;

/** The time from which a job may run. */
function readyAt(ctx: SendContext, job: Job): number {
  const retryAt = ctx.watch(job.groupId).writes.get(job.key)?.retryAt ?? -Infinity;
  if (job.groupId === SAVED_MESSAGES.id) {
    return Math.max(retryAt, ctx.pacer.writeAt(job.method, job.groupId, job.urgency));
  }
  const group = ctx.state.groups[job.groupId];
  if (!group || !isChosen(group) || !ctx.watch(group.id).recovered) return Infinity;
  const paused = pausedUntil(group, job.topicId);
  return Math.max(
    retryAt,
    paused,
    job.notBefore ?? -Infinity,
    ctx.pacer.writeAt(job.method, group.chat.id, job.urgency),
  );
}

export function createSender(ctx: SendContext): Sender {
  const { clock } = ctx;
  const alarm = createAlarm(clock, pump);
  const running = new Map<string, { since: number; done: Promise<void> }>();
  /** Each waiting job's number in the order of arrival, and when each group was last served. */
  let tickets = new Map<string, number>();
  const servedAt = new Map<string, number>();
  let lastTicket = 0;

  async function run(job: Job): Promise<void> {
    const { writes } = ctx.watch(job.groupId);
    try {
      const chatId = ctx.state.groups[job.groupId]?.chat.id;
      await ctx.failures.during({ doing: 'Preparing a message', chatId }, () => job.run());
      writes.delete(job.key);
      tickets.delete(job.key);
    } catch (error) {
      const backoff = writes.get(job.key) ?? noBackoff();
      writes.set(job.key, backoff);
      if (failedAs(error, 'flood', 'slow-mode', 'restricted')) {
        // The pacer holds a job back by its write alone, and this wait may be for a read before it.
        backoff.retryAt = clock.now() + Math.max(error.wait, SECOND);
        return;
      }
      backOff(backoff, clock.now(), error instanceof TelegramError ? 5 * MINUTE : MINUTE / 4);
      const level =
        error instanceof TelegramError || ctx.transactions.failure === error ? 'debug' : 'error';
      ctx.log[level](`A write failed, and will be tried again: ${messageOf(error)}`);
    } finally {
      running.delete(job.groupId);
      alarm.set();
    }
  }

  function pump(): void {
    const now = clock.now();
    const jobs = jobsOf(ctx);
    tickets = new Map(jobs.map(({ key }) => [key, tickets.get(key) ?? ++lastTicket]));
    if (jobs.length === 0) return;
    alarm.set(LONGEST_SLEEP);
    const heldUntil = Math.max(...[...running.values()].map(({ since }) => since + LONGEST_HOLD));
    if (heldUntil > now) return alarm.set(heldUntil - now);
    if (!ctx.connected()) return;

    const timed = jobs
      .filter(({ groupId }) => !running.has(groupId))
      .map((job) => ({ job, at: readyAt(ctx, job) }));
    // An answer to a member or an old bill must not take the turn of a write that is only waiting for its own.
    const soon = timed.filter(({ job, at }) => !canWait(job) && at < now + 2 * SECOND);
    const [next] = timed
      .filter(({ job, at }) => at <= now && (!canWait(job) || soon.length === 0))
      .map(({ job }) => job)
      .sort(
        (a, b) =>
          RANK[a.urgency] - RANK[b.urgency] ||
          (servedAt.get(a.groupId) ?? -1) - (servedAt.get(b.groupId) ?? -1) ||
          (tickets.get(a.key) ?? 0) - (tickets.get(b.key) ?? 0),
      );
    if (!next)
      return alarm.set(Math.min(...timed.map(({ at }) => at).filter((at) => at > now)) - now);
    servedAt.set(next.groupId, ++lastTicket);
    running.set(next.groupId, { since: now, done: Promise.resolve(next).then(run) });
    alarm.set(LONGEST_HOLD);
  }

  return {
    wake: () => alarm.set(),
    async stop() {
      alarm.stop();
      await Promise.all([...running.values()].map(({ done }) => done));
    },
  };
}

/** Runs one pass per group, never two at once, whenever one of its chores is due. */
import { failedAs, TelegramError } from '../../chat/failure.js';
import { messageOf } from '../../errors.js';
import { MINUTE, SECOND } from '../../time.js';
import { tellOwner } from '../changes/problems.js';
import { createAlarm } from '../pacing/alarm.js';
import type { SendContext } from '../sending/context.js';
import { backOff } from '../state/backoff.js';
import type { Context } from '../state/context.js';
import { today } from '../state/known.js';
import { isChosen, occurrencesOf } from '../state/lookup.js';
import { CHORE_NAMES, type ChoreName } from '../state/watch.js';
import { dueOf, isAboutToPost, RUN } from './due.js';

/** The wall clock can jump, so no sleep is longer than this. */
const LONGEST_SLEEP = 5 * SECOND;
/** Routine passes go one by one, so that an urgent read never waits behind many; unless one hangs. */
const LONGEST_HOLD = 3 * SECOND;
/** In that line, what a push announced goes before polls that are less overdue than this. */
const HEAD_START = 20 * SECOND;
/** So many failures in a row are no passing fault. */
const LASTING = 10;

export interface Passes {
  wake(): void;
  /** Monotonic: when the loop last turned, or when its oldest pass last made progress. */
  aliveAt(): number;
  /** Resolves once the passes under way are done. */
  stop(): Promise<void>;
}

async function failed(
  ctx: Context,
  groupId: string,
  name: ChoreName,
  error: unknown,
): Promise<void> {
  const chore = ctx.watch(groupId).chores[name];
  const now = ctx.clock.monotonic();
  backOff(chore, now, MINUTE);
  if (failedAs(error, 'flood')) Object.assign(chore, { retryAt: now + error.wait, failures: 2 });
  if (failedAs(error, 'no-access', 'refused')) ctx.ask(groupId, 'info');
  const title = ctx.state.groups[groupId]?.chat.title ?? groupId;
  const expected = error instanceof TelegramError || error === ctx.ledger.failure;
  ctx.log[expected ? 'debug' : 'error'](`${title}: "${name}" failed: ${messageOf(error)}`);
  if (chore.failures !== LASTING || !failedAs(error, 'refused', 'message-gone')) return;
  const text = `Telegram keeps refusing a request (${error.code}). Run "queuebot doctor" and mend what it finds.`;
  const reason = `reads:${error.code}:${today(ctx)}`;
  await ctx.ledger.update((tx) => tellOwner(tx, reason, text, groupId)).catch(() => undefined);
}

export function createPasses(ctx: Omit<SendContext, 'writer'>, onTurn: () => void): Passes {
  const { clock } = ctx;
  const alarm = createAlarm(clock, turn);
  const running = new Map<string, { routine: boolean; stepAt: number; done: Promise<void> }>();
  let turnedAt = clock.monotonic();
  let stopped = false;

  async function pass(groupId: string): Promise<void> {
    const own = running.get(groupId);
    for (const name of CHORE_NAMES) {
      const { urgent, routine } = dueOf(ctx, groupId, name);
      const now = clock.monotonic();
      if (!own || stopped || Math.min(urgent, own.routine ? routine : Infinity) > now) continue;
      const chore = ctx.watch(groupId).chores[name];
      const asked = chore.askedFor;
      own.stepAt = chore.ranAt = now;
      chore.askedFor = Infinity;
      try {
        await RUN[name](ctx, groupId);
        Object.assign(chore, { failures: 0, retryAt: -Infinity, doneAt: clock.now() });
      } catch (error) {
        // It stays due, and is tried again when its back-off ends.
        chore.ranAt = -Infinity;
        chore.askedFor = Math.min(chore.askedFor, asked);
        await failed(ctx, groupId, name, error);
      }
    }
    running.delete(groupId);
    alarm.set();
  }

  function start(groupId: string, routine: boolean): void {
    const done = Promise.resolve(groupId).then(pass);
    running.set(groupId, { routine, stepAt: clock.monotonic(), done });
  }

  function turn(): void {
    const now = (turnedAt = clock.monotonic());
    alarm.set(LONGEST_SLEEP);
    onTurn();
    if (!ctx.connected()) return;
    const { state } = ctx;
    let oldest = { groupId: '', at: Infinity };
    let roomAt = ctx.pacer.pollAt();
    for (const group of Object.values(state.groups)) {
      if (running.has(group.id)) continue;
      if (!isChosen(group) && occurrencesOf(state, group.id).length === 0) continue;
      const dues = CHORE_NAMES.map((name) => dueOf(ctx, group.id, name));
      const urgent = Math.min(...dues.map((due) => due.urgent));
      const routine = Math.min(...dues.map((due) => due.routine));
      // While reads wait their turn, only a post may jump the line, so that the line stays short.
      const jumps = !ctx.pacer.isShort() || isAboutToPost(ctx.watch(group.id), clock.now());
      if (urgent <= now && jumps) {
        start(group.id, false);
        continue;
      }
      if (urgent > now) alarm.set(urgent - now);
      else roomAt = now;
      const at = urgent <= now ? Math.min(routine, urgent - HEAD_START) : routine;
      if (at < oldest.at) oldest = { groupId: group.id, at };
    }
    const holds = [...running.values()].filter(({ routine }) => routine);
    const routineAt = Math.max(
      oldest.at,
      roomAt,
      ...holds.map(({ stepAt }) => stepAt + LONGEST_HOLD),
    );
    if (routineAt <= now) start(oldest.groupId, true);
    alarm.set(routineAt <= now ? LONGEST_HOLD : routineAt - now);
  }

  return {
    wake: () => alarm.set(),
    aliveAt: () => Math.min(turnedAt, ...[...running.values()].map(({ stepAt }) => stepAt)),
    async stop() {
      stopped = true;
      alarm.stop();
      await Promise.all([...running.values()].map(({ done }) => done));
    },
  };
}

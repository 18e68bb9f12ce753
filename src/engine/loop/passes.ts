/** Runs one pass per group, never two at once, whenever one of its chores is due. */
import { failedAs, TelegramError } from '../../chat/failure.js';
import { messageOf } from '../../errors.js';
import { MINUTE, SECOND } from '../../time.js';
import { createAlarm } from '../pacing/alarm.js';
import type { SendContext } from '../sending/context.js';
import { backOff, noBackoff } from '../state/backoff.js';
import type { Context } from '../state/context.js';
import { isPutOff } from '../state/failures.js';
import { isChosen, occurrencesOf } from '../state/lookup.js';
import { CHORE_NAMES, type ChoreName } from '../state/watch.js';
import { DOING, dueOf, isAboutToPost, RUN } from './due.js';
import type { Heart } from './heart.js';

/** Timers stand still while the machine sleeps, so no wait is longer than this. */
const LONGEST_SLEEP = 5 * SECOND;
/** Routine passes go one by one, so that an urgent read never waits behind many; unless one hangs. */
const LONGEST_HOLD = 3 * SECOND;
/** In that line, what a push announced goes before polls that are less overdue than this. */
const HEAD_START = 20 * SECOND;

export interface Passes {
  wake(): void;
  /** When the loop last turned, or when its oldest pass last made progress. */
  aliveAt(): number;
  /** Resolves once the passes under way are done. */
  stop(): Promise<void>;
}

function failed(ctx: Context, groupId: string, name: ChoreName, error: unknown): void {
  const chore = ctx.watch(groupId).chores[name];
  const now = ctx.clock.now();
  if (isPutOff(error)) {
    chore.retryAt = now + error.wait;
    return;
  }
  backOff(chore, now, MINUTE);
  if (failedAs(error, 'flood')) Object.assign(chore, { retryAt: now + error.wait, failures: 2 });
  if (failedAs(error, 'no-access', 'refused')) ctx.ask(groupId, 'info');
  const title = ctx.state.groups[groupId]?.chat.title ?? groupId;
  const expected = error instanceof TelegramError || error === ctx.ledger.failure;
  ctx.log[expected ? 'debug' : 'error'](`${title}: "${name}" failed: ${messageOf(error)}`);
}

export function createPasses(ctx: Omit<SendContext, 'writer'>, heart: Heart): Passes {
  const { clock } = ctx;
  const alarm = createAlarm(clock, turn);
  const running = new Map<string, { routine: boolean; stepAt: number; done: Promise<void> }>();
  let turnedAt = clock.now();
  let stopped = false;

  async function pass(groupId: string): Promise<void> {
    const own = running.get(groupId);
    for (const name of CHORE_NAMES) {
      const { urgent, routine, notBefore } = dueOf(ctx, groupId, name);
      const now = clock.now();
      if (
        !own ||
        stopped ||
        Math.max(notBefore, Math.min(urgent, own.routine ? routine : Infinity)) > now
      )
        continue;
      const chore = ctx.watch(groupId).chores[name];
      const asked = chore.askedFor;
      own.stepAt = chore.ranAt = now;
      // A resumed reading may not see what has been announced since it began, so that stays due.
      if (!chore.unfinished) Object.assign(chore, { askedFor: Infinity, staleSince: Infinity });
      try {
        const task = { doing: DOING[name], chatId: ctx.state.groups[groupId]?.chat.id };
        await ctx.failures.during(task, () => RUN[name](ctx, groupId));
        Object.assign(chore, noBackoff(), { unfinished: undefined, doneAt: clock.now() });
      } catch (error) {
        chore.unfinished ??= { urgent: asked, routine: Math.min(routine, now) };
        failed(ctx, groupId, name, error);
      }
    }
    running.delete(groupId);
    alarm.set();
  }

  function start(groupId: string, routine: boolean): void {
    const done = Promise.resolve(groupId).then(pass);
    running.set(groupId, { routine, stepAt: clock.now(), done });
  }

  function turn(): void {
    const now = (turnedAt = clock.now());
    alarm.set(LONGEST_SLEEP);
    if (!ctx.connected()) return;
    const beatAt = heart.dueAt();
    if (beatAt <= now) void heart.beat().then(() => alarm.set());
    else alarm.set(beatAt - now);
    const { state } = ctx;
    let oldest = { groupId: '', at: Infinity };
    let roomAt = ctx.pacer.pollAt();
    for (const group of Object.values(state.groups)) {
      if (running.has(group.id)) continue;
      if (!isChosen(group) && occurrencesOf(state, group.id).length === 0) continue;
      const dues = CHORE_NAMES.map((name) => dueOf(ctx, group.id, name));
      for (const due of dues.filter(({ notBefore }) => notBefore > now)) {
        alarm.set(Math.max(due.notBefore, Math.min(due.urgent, due.routine)) - now);
      }
      const ready = dues.filter(({ notBefore }) => notBefore <= now);
      const urgent = Math.min(...ready.map((due) => due.urgent));
      const routine = Math.min(...ready.map((due) => due.routine));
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

/** Runs one pass per group, never two at once, whenever one of its chores is due. */
import { failedAs, TelegramError } from '../../chat/failure.js';
import { messageOf } from '../../errors.js';
import type { GroupRecord, State } from '../../store/state.js';
import { MINUTE, SECOND } from '../../time.js';
import { createAlarm } from '../pacing/alarm.js';
import type { SendContext } from '../sending/context.js';
import { backOff, noBackoff } from '../state/backoff.js';
import type { Context } from '../state/context.js';
import { isPutOff } from '../state/failures.js';
import { isChosen, occurrencesOf } from '../state/lookup.js';
import { CHORE_NAMES, type ChoreName } from '../state/group-watch.js';
import { DOING, dueOf, isAboutToPost, RUN } from './due.js';
import type { Heart } from './heartbeats.js';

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
  const expected = error instanceof TelegramError || error === ctx.transactions.failure;
  ctx.log[expected ? 'debug' : 'error'](`${title}: "${name}" failed: ${messageOf(error)}`);
}

/** When a group's chores are due, of those that may run now. At `changesAt` another one may. */
function dueNow(ctx: Context, groupId: string) {
  const now = ctx.clock.now();
  const due = { urgent: Infinity, routine: Infinity, changesAt: Infinity };
  for (const name of CHORE_NAMES) {
    const { urgent, routine, notBefore } = dueOf(ctx, groupId, name);
    if (notBefore > now) {
      due.changesAt = Math.min(due.changesAt, Math.max(notBefore, Math.min(urgent, routine)));
    } else {
      due.urgent = Math.min(due.urgent, urgent);
      due.routine = Math.min(due.routine, routine);
    }
  }
  return due;
}

/**
 * What is due when. It holds until the loop is woken or a few seconds have passed, so that a pass over one
 * group does not cost a look at all the others.
 */
interface Reckoned {
  until: number;
  beatAt?: number;
  groups?: GroupRecord[];
  dues: Map<string, ReturnType<typeof dueNow>>;
}

const nothingReckoned = (until: number): Reckoned => ({ until, dues: new Map() });

const groupsWithChores = (state: State) =>
  Object.values(state.groups).filter(
    (group) => isChosen(group) || occurrencesOf(state, group.id).length > 0,
  );

export function createPasses(ctx: Omit<SendContext, 'writer'>, heart: Heart): Passes {
  const { clock } = ctx;
  const alarm = createAlarm(clock, turn);
  const running = new Map<string, { routine: boolean; stepAt: number; done: Promise<void> }>();
  let turnedAt = clock.now();
  let stopped = false;
  let reckoned = nothingReckoned(-Infinity);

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
    reckoned.dues.delete(groupId);
    alarm.set();
  }

  function wake(): void {
    reckoned.until = -Infinity;
    alarm.set();
  }

  function start(groupId: string, routine: boolean): void {
    const done = Promise.resolve(groupId).then(pass);
    running.set(groupId, { routine, stepAt: clock.now(), done });
  }

  function turn(): void {
    const now = (turnedAt = clock.now());
    if (!ctx.connected()) return alarm.set(LONGEST_SLEEP);
    if (now >= reckoned.until) reckoned = nothingReckoned(now + LONGEST_SLEEP);
    alarm.set(reckoned.until - now);
    const beatAt = (reckoned.beatAt ??= heart.dueAt());
    if (beatAt <= now) {
      reckoned.beatAt = Infinity;
      void heart.beat().then(wake);
    } else alarm.set(beatAt - now);
    let oldest = { groupId: '', at: Infinity };
    let roomAt = ctx.pacer.pollAt();
    let nextAt = Infinity;
    const isShort = ctx.pacer.isShort();
    for (const group of (reckoned.groups ??= groupsWithChores(ctx.state))) {
      if (running.has(group.id)) continue;
      let due = reckoned.dues.get(group.id);
      if (!due || due.changesAt <= now) reckoned.dues.set(group.id, (due = dueNow(ctx, group.id)));
      const { urgent, routine, changesAt } = due;
      nextAt = Math.min(nextAt, changesAt);
      // While reads wait their turn, only a post may jump the line, so that the line stays short.
      if (urgent <= now && (!isShort || isAboutToPost(ctx.watch(group.id), now))) {
        start(group.id, false);
        continue;
      }
      if (urgent > now) nextAt = Math.min(nextAt, urgent);
      else roomAt = now;
      const at = urgent <= now ? Math.min(routine, urgent - HEAD_START) : routine;
      if (at < oldest.at) oldest = { groupId: group.id, at };
    }
    alarm.set(nextAt - now);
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
    wake,
    aliveAt: () => Math.min(turnedAt, ...[...running.values()].map(({ stepAt }) => stepAt)),
    async stop() {
      stopped = true;
      alarm.stop();
      await Promise.all([...running.values()].map(({ done }) => done));
    },
  };
}

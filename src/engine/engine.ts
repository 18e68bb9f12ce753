/** The engine: it compares what should be with what is, and acts. */
import type { TelegramError } from '../chat/failure.js';
import type { Gateway } from '../chat/gateway.js';
import type { GroupName } from '../chat/group.js';
import { USUAL_EDIT_LIMIT } from '../chat/message.js';
import type { Log } from '../log.js';
import type { Store } from '../store/store.js';
import { MINUTE, sleep, type Timer } from '../time.js';
import { choose, release } from './mutations/choose-group.js';
import { halt, lift } from './mutations/restriction.js';
import { copyAges, type CopyAges } from './copies/ages.js';
import { findParts } from './copies/caption.js';
import { createKeeper, type CopyOptions } from './copies/keeper.js';
import { createLifecycle, loginGone } from './loop/lifecycle.js';
import { checkOwner } from './owner/account.js';
import { forget, type Forgotten } from './owner/forget.js';
import { statusOf, type Status } from './owner/status.js';
import { paced } from './pacing/paced-gateway.js';
import { createPacer, type Pacer } from './pacing/pacer.js';
import { adoptAfterChange } from './recovery/adopt.js';
import type { SendContext } from './sending/context.js';
import { createWatchdog, removeWatchdog, WATCHDOG_LEFT } from './sending/watchdog.js';
import { createWebhooks, type PostWebhook } from './sending/webhooks.js';
import { createFailures } from './state/failures.js';
import { openTransactions, type Transactions } from './state/transactions.js';
import { groupOfChat } from './state/lookup.js';
import { excuse, newPulse, sequenceOf } from './state/account-watch.js';
import { forgetLooks, newWatch, type ChoreName, type Watch } from './state/group-watch.js';

export { copyAges, describeCopies } from './copies/ages.js';
export { findParts } from './copies/caption.js';
export { findGroup, listGroups } from './reading/groups.js';
export { names } from './state/group-names.js';
export {
  configOf,
  currentPost,
  groupOfChat,
  isChosen,
  localeOf,
  openIn,
  type Held,
} from './state/lookup.js';
export { inspectConfig } from './reading/pinned-config.js';
export {
  CONFIG_NOTES,
  describeGroups,
  hasChosenGroups,
  statusOf,
  timeOfProblem,
  type GroupStatus,
  type Status,
} from './owner/status.js';
export { describeCredit, describeOwed } from './owner/owed.js';
export { isWatchdog, removeWatchdog, WATCHDOG_LEFT } from './sending/watchdog.js';
export { calendarDates } from './state/calendar-dates.js';
export { upcoming } from './state/upcoming.js';

export interface EngineParts extends CopyOptions {
  gateway: Gateway;
  store: Store;
  /** The machine's. Its time counts only until Telegram has told its own. */
  clock: Timer;
  log: Log;
  random: () => number;
  /** What the owner types to run queuebot, if it is not `queuebot`. */
  command?: string;
  /** Where the journal is posted, if anywhere. */
  webhook?: PostWebhook | undefined;
}

export interface Engine {
  /** Runs until `stop`. Fails with an `OwnerError` if only the owner can get it going again. */
  run(): Promise<void>;
  stop(): Promise<void>;
  /** Goes on from the copy in Saved Messages, if that is the newer. `run` begins with this. */
  restore(): Promise<void>;
  status(): Status & { copies: CopyAges };
  /** What is wrong with the process itself; empty when it is healthy. */
  faults(): string[];
  readonly requests: Pacer['counts'];
  /** Every call waits its turn and respects flood waits. */
  readonly gateway: Gateway;
  choose(group: GroupName): Promise<void>;
  release(group: string): Promise<GroupName>;
  forget(user: string): Promise<Forgotten>;
  /** Brings the copy in Saved Messages up to date now. Returns false if that could not be done. */
  updateCopy(): Promise<boolean>;
  /** Takes back the scheduled "not running" message. It is not set again before `next` has ended. */
  dismissWatchdog(next?: () => Promise<void>): Promise<void>;
  /** Lifts the stop on writing. Returns whether there was one. */
  resume(): Promise<boolean>;
}

/** A pass that makes no progress for this long is stuck: every request has a shorter deadline. */
const STUCK = 5 * MINUTE;

export async function createEngine(parts: EngineParts): Promise<Engine> {
  const { store, log, random } = parts;
  const clock: Timer = {
    now: () => parts.gateway.now() ?? parts.clock.now(),
    after: (ms, callback) => parts.clock.after(ms, callback),
  };
  const watches = new Map<string, Watch>();
  function watch(groupId: string): Watch {
    const found = watches.get(groupId) ?? newWatch(clock.now());
    watches.set(groupId, found);
    return found;
  }
  const pulse = newPulse();
  const surroundings = {
    pulse,
    clock,
    log,
    random,
    command: parts.command,
    watch,
    learned: { editLimit: USUAL_EDIT_LIMIT, oldestFirst: false },
    ask(groupId: string, name: ChoreName, ms = 0) {
      const chore = watch(groupId).chores[name];
      chore.askedFor = Math.min(chore.askedFor, clock.now() + ms);
      life.wake();
    },
    lookAgain(groupId: string) {
      forgetLooks(watch(groupId), clock.now());
      const chat = transactions.state.groups[groupId]?.chat;
      if (chat) excuse(pulse, sequenceOf(pulse, chat), clock.now());
      else pulse.askedFor = -Infinity;
      life.wake();
    },
  };
  const transactions: Transactions = await openTransactions(
    store,
    surroundings,
    {
      complete: adoptAfterChange,
      stored() {
        life.wake();
        webhooks.wake();
      },
      damaged: (damage) => life.fail(damage),
    },
    parts.webhook !== undefined,
  );
  const hasTime = () => parts.gateway.now() !== undefined;
  const pacer = createPacer({ clock, transactions, log, onFailure, hasTime });
  const failures = createFailures(clock);
  const gateway = paced(parts.gateway, pacer, failures, clock);
  const ctx: SendContext = {
    ...surroundings,
    get state() {
      return transactions.state;
    },
    reader: gateway,
    writer: gateway,
    connected: () => gateway.connected(),
    pacer,
    transactions,
    store,
    failures,
    pause: (ms) => sleep(clock, ms),
    upSince: Infinity,
    downSince: Infinity,
    hasOtherHomes: async () =>
      (await findParts(gateway)).some(({ home }) => home !== transactions.state.account.homeId),
    beforePost: () => copies.beforePost(),
  };
  // A copy may fail for an hour before the owner hears of it, and the watchdog fails with other writes. So
  // their failures are not counted with the rest.
  const apart = paced(parts.gateway, pacer, createFailures(clock), clock);
  const uncounted = Object.assign(Object.create(ctx) as SendContext, {
    reader: apart,
    writer: apart,
  });
  const copies = createKeeper(uncounted, parts, (error) => life.fail(error));
  const watchdog = createWatchdog(uncounted);
  const webhooks = createWebhooks(ctx, parts.webhook);
  const life = createLifecycle(
    ctx,
    (listener) => gateway.listen(listener),
    parts.groups,
    // Webhooks wait, as copies do, until it is known that no other machine has taken over.
    {
      ...copies,
      start() {
        copies.start();
        webhooks.start();
      },
    },
    watchdog,
  );

  async function onFailure(
    { kind, code }: TelegramError,
    writtenIn: string | undefined,
  ): Promise<void> {
    // A write with no answer may have moved `pts`, and nothing will announce that.
    const chat = groupOfChat(transactions.state, writtenIn ?? '')?.chat;
    if (kind === 'unsure' && writtenIn !== undefined)
      excuse(pulse, chat ? sequenceOf(pulse, chat) : pulse.account, clock.now());
    if (kind === 'logged-out') life.fail(loginGone(code));
    if (kind === 'restricted') await transactions.update((tx) => halt(tx, code));
  }

  return {
    run: () => life.run().finally(() => webhooks.stop()),
    stop: life.stop,
    restore: () => checkOwner(ctx).then(() => copies.restore()),
    status: () => ({
      ...statusOf(transactions.state, clock.now(), pacer.counts),
      copies: copyAges(transactions.state, store, parts.inSavedMessages, clock.now()),
    }),
    faults: () =>
      [
        !parts.gateway.connected() && 'There is no connection to Telegram.',
        clock.now() - life.aliveAt() > STUCK && 'The main loop is stuck.',
        transactions.failure !== undefined && 'The database cannot be written to.',
        transactions.state.account.halted && 'Telegram has restricted the account.',
      ].filter((fault) => typeof fault === 'string'),
    requests: pacer.counts,
    gateway,
    async choose(group) {
      await checkOwner(ctx);
      await transactions.update((tx) => choose(tx, group, { choice: 'added' }));
    },
    release: (group) => transactions.update((tx) => release(tx, group)),
    async forget(user) {
      const forgotten = await forget(ctx, user);
      await copies.startAfresh();
      return forgotten;
    },
    updateCopy: () => copies.flush(),
    dismissWatchdog: (next) =>
      watchdog.holdOff(async () => {
        await removeWatchdog(gateway, transactions.state).catch(() => log.warn(WATCHDOG_LEFT));
        await next?.();
      }),
    resume: () => transactions.update((tx) => lift(tx)),
  };
}

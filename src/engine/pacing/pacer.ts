/** The one place that decides when a request may go. */
import { failedAs, TelegramError } from '../../chat/failure.js';
import type { Gateway } from '../../chat/gateway.js';
import { SAVED_MESSAGES } from '../../chat/group.js';
import type { Log } from '../../log.js';
import type { Pace } from '../../store/state.js';
import { SECOND, sleep, type Timer } from '../../time.js';
import { OVER_BUDGET } from '../state/failures.js';
import type { Transactions } from '../state/transactions.js';
import { groupOfChat } from '../state/lookup.js';
import { oneAtATime, type InTurn } from '../state/one-at-a-time.js';
import { createBudgets } from './budgets.js';
import {
  ACCOUNT_READS,
  ACCOUNT_WRITES,
  createBucket,
  nextWriteAt,
  READ_RESERVE,
  recent,
  type Urgency,
} from './limits.js';

export type WriteMethod = 'send' | 'edit' | 'pin' | 'delete' | 'unschedule';

export interface Pacer {
  /** When this write may go; never, while the account is restricted. */
  writeAt(method: WriteMethod, chatId: string, urgency: Urgency): number;
  write<T>(method: WriteMethod, chatId: string, call: () => Promise<T>): Promise<T>;
  /** If the method's budget has no room within `patience`, it fails as a `flood` that is `OVER_BUDGET`. */
  read<T>(method: keyof Gateway, patience: number, call: () => Promise<T>): Promise<T>;
  /** When the last write of this run began, or ended if it has. */
  wroteAt(): number;
  /** Whether a read would have to wait its turn. */
  isShort(): boolean;
  /** When there is room for a read that nothing waits for. */
  pollAt(): number;
  /** Calls made, by method and then by outcome. */
  readonly counts: Map<string, Map<string, number>>;
  /** Every later call fails as `offline`. */
  stop(): void;
}

interface Parts {
  clock: Timer;
  transactions: Transactions;
  log: Log;
  /** Whether Telegram has told its time yet. Nothing is booked by the machine's. */
  hasTime: () => boolean;
  /** Told of each failure before its caller is. */
  onFailure: (error: TelegramError, writtenIn: string | undefined) => Promise<void>;
}

/** Calls of one method go one by one, so that none is under way when a flood wait comes. */
const LONGEST_HOLD = SECOND;

export function createPacer({ clock, transactions, log, onFailure, hasTime }: Parts): Pacer {
  const buckets = { read: createBucket(ACCOUNT_READS), write: createBucket(ACCOUNT_WRITES) };
  const budgets = createBudgets();
  const counts: Pacer['counts'] = new Map();
  const lanes = new Map<string, InTurn>();
  const paces = new Map<string, Pace>();
  let stopped = false;
  let wroteAt = -Infinity;

  function paceOf(key: string): Pace {
    const { writes = [], wait } = transactions.state.pace[key] ?? {};
    // Telegram tells its time to the second, so the clock of an earlier run can differ by that.
    const pace = paces.get(key) ?? { key, writes: writes.map((at) => at + SECOND), wait };
    paces.set(key, pace);
    return pace;
  }
  const store = (pace: Pace) =>
    transactions.update((tx) => tx.edit((state) => (state.pace[pace.key] = structuredClone(pace))));
  const waitEnds = (key: string) =>
    (paces.get(key) ?? transactions.state.pace[key])?.wait?.until ?? -Infinity;

  async function startWait(key: string, ms: number): Promise<void> {
    const pace = paceOf(key);
    pace.wait = { from: clock.now(), until: clock.now() + ms };
    // The wait holds in memory even if it cannot be stored.
    await store(pace).catch(() => undefined);
  }

  function refuseIfWaiting(key: string, kind: 'flood' | 'slow-mode'): void {
    if (stopped) throw new TelegramError('offline', 'STOPPING');
    if (!hasTime()) throw new TelegramError('offline', 'NO_CONNECTION');
    const left = waitEnds(key) - clock.now();
    if (left > 0) throw new TelegramError(kind, 'STILL_WAITING', left);
  }

  async function attempt<T>(
    method: string,
    call: () => Promise<T>,
    writtenIn?: string,
  ): Promise<T> {
    refuseIfWaiting(method, 'flood');
    let outcome = 'ok';
    try {
      return await call();
    } catch (error) {
      outcome = error instanceof TelegramError ? error.kind : 'failed';
      if (failedAs(error, 'flood')) {
        log.warn(
          `Telegram asks for a pause of ${error.wait / SECOND} s before the next "${method}".`,
        );
        await startWait(method, error.wait + SECOND);
      }
      if (error instanceof TelegramError) await onFailure(error, writtenIn);
      throw error;
    } finally {
      const outcomes = counts.get(method) ?? new Map<string, number>();
      counts.set(method, outcomes.set(outcome, (outcomes.get(outcome) ?? 0) + 1));
    }
  }

  function inLane<T>(method: string, call: () => Promise<T>, writtenIn?: string): Promise<T> {
    const lane = lanes.get(method) ?? oneAtATime();
    lanes.set(method, lane);
    return new Promise((resolve, reject) => {
      void lane(
        () =>
          new Promise<void>((release) => {
            const cancel = clock.after(LONGEST_HOLD, release);
            void attempt(method, call, writtenIn)
              .then(resolve, reject)
              .finally(cancel)
              .finally(release);
          }),
      );
    });
  }

  const until = async (at: number) => {
    while (at > clock.now() && !stopped) await sleep(clock, Math.ceil(at - clock.now()));
  };
  const halted = (chatId: string) =>
    transactions.state.account.halted !== undefined && chatId !== SAVED_MESSAGES.id;

  return {
    counts,
    wroteAt: () => wroteAt,
    pollAt: () => buckets.read.nextAt(READ_RESERVE),
    isShort: () => buckets.read.nextAt() > clock.now(),
    writeAt(method, chatId, urgency) {
      if (halted(chatId)) return Infinity;
      return Math.max(
        buckets.write.nextAt(),
        nextWriteAt(paceOf(chatId).writes, urgency),
        waitEnds(method),
        method === 'send' ? waitEnds(chatId) : -Infinity,
      );
    },

    async write(method, chatId, call) {
      const pace = paceOf(chatId);
      const refuse = () => {
        if (halted(chatId)) throw new TelegramError('restricted', 'WRITING_STOPPED');
        refuseIfWaiting(method, 'flood');
        if (method === 'send') refuseIfWaiting(chatId, 'slow-mode');
      };
      refuse();
      const now = clock.now();
      const at = Math.max(buckets.write.book(now), nextWriteAt(pace.writes, 'due'));
      pace.writes = [...recent(pace.writes, now), at];
      await store(pace);
      wroteAt = Math.max(wroteAt, at);
      await until(at);
      try {
        const result = await inLane(
          method,
          () => {
            refuse();
            return call();
          },
          chatId,
        );
        const slowMode = groupOfChat(transactions.state, chatId)?.info?.slowMode ?? 0;
        if (method === 'send' && slowMode > 0) await startWait(chatId, slowMode + SECOND);
        return result;
      } catch (error) {
        if (failedAs(error, 'slow-mode')) await startWait(chatId, error.wait + SECOND);
        throw error;
      } finally {
        // Telegram may have had the write as late as now.
        const done = Math.max(at, clock.now());
        wroteAt = Math.max(wroteAt, done);
        pace.writes = pace.writes.with(pace.writes.lastIndexOf(at), done).sort((a, b) => a - b);
      }
    },

    async read(method, patience, call) {
      const timeToRoom = () => {
        refuseIfWaiting(method, 'flood');
        const wait = budgets.nextAt(method, clock.now()) - clock.now();
        if (wait > patience) throw new TelegramError('flood', OVER_BUDGET, wait);
        return wait;
      };
      timeToRoom();
      await until(buckets.read.book(clock.now()));
      for (let wait; (wait = timeToRoom()) > 0;)
        await sleep(clock, Math.ceil(Math.min(wait, SECOND)));
      budgets.spend(method, clock.now());
      return inLane(method, () =>
        call().catch((error: unknown) => {
          if (failedAs(error, 'flood')) budgets.tighten(method, clock.now());
          throw error;
        }),
      );
    },

    stop() {
      stopped = true;
    },
  };
}

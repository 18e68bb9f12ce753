import type { Gateway } from '../chat/gateway.js';
import type { Log } from '../log.js';
import type { Store } from '../store/store.js';
import { DAY, type Clock } from '../time.js';
import type { Ledger } from './ledger.js';
import type { Pacer } from './pacing/pacer.js';
import type { ChoreName, Watch } from './watch.js';

/** What is learned of Telegram at each start. */
export interface Learned {
  editLimit: number;
  /** Telegram's clock less ours, when they differ by enough to matter. */
  skew: number;
  /** Which way Telegram lists reactions, as last seen in a list whose dates told. */
  oldestFirst: boolean;
}

/** What every part of the engine works with. */
export interface Context {
  /** Paced: a call waits its turn. */
  gateway: Gateway;
  pacer: Pacer;
  ledger: Ledger;
  store: Store;
  clock: Clock;
  log: Log;
  random: () => number;
  learned: Learned;
  /** When the run before this one was last heard of. */
  downSince: number;
  watch(groupId: string): Watch;
  /** Marks a group as worth a look, now or in `ms`. */
  ask(groupId: string, chore: ChoreName, ms?: number): void;
  /** Has all of a group read again, as the budget allows. */
  lookAgain(groupId: string): void;
}

/** The time by Telegram's clock, which dates messages. */
export const telegramNow = ({ clock, learned }: Context): number => clock.now() + learned.skew;

/** The day's number, for saying a thing at most once a day. */
export const today = ({ clock }: Context): number => Math.floor(clock.now() / DAY);

/** One of Telegram's dates by this machine's clock, which lists and schedules go by. */
export const localTime = ({ learned }: Context, date: number): number => date - learned.skew;

/** What the engine knows without asking anyone: enough to answer questions, and nothing to act with. */
import type { State } from '../../store/state.js';
import { DAY, type Clock } from '../../time.js';
import type { Pulse } from './pulse.js';
import type { Watch } from './watch.js';

/** What is learned of Telegram at each start. */
interface Learned {
  editLimit: number;
  /** Telegram's clock minus this machine's, when they differ by enough to matter. */
  skew: number;
  /** The offset of this machine's clock for which `skew` holds. */
  skewAtOffset: number;
  /** The offset of this machine's clock, without the jumps that stored times have yet to follow. */
  followedOffset: number;
  /** Which way Telegram lists reactions, as last seen in a list whose dates differed. */
  oldestFirst: boolean;
}

export interface Known {
  readonly state: State;
  clock: Pick<Clock, 'now' | 'monotonic'>;
  learned: Learned;
  pulse: Pulse;
  watch: (groupId: string) => Watch;
}

/** The wall clock less the monotonic one, which changes only when the clock is set. */
export const offsetOf = (clock: Known['clock']): number => clock.now() - clock.monotonic();

/** A time of the wall clock, by the monotonic one. */
export const toMonotonic = ({ clock }: Known, at: number): number => at - offsetOf(clock);

/** The time by Telegram's clock, which dates messages. */
export const telegramNow = ({ clock, learned }: Known): number => clock.now() + learned.skew;

/** The later of the two clocks' times, for what must not happen late if this machine's is behind. */
export const latestNow = (known: Known): number => Math.max(known.clock.now(), telegramNow(known));

/** The time for telling a stored time's age. A jump ahead counts only once stored times have followed it. */
export const followedNow = ({ clock, learned }: Known): number =>
  Math.min(clock.now(), clock.monotonic() + learned.followedOffset);

/** The day's number, for saying a thing at most once a day. */
export const today = ({ clock }: Known): number => Math.floor(clock.now() / DAY);

/** One of Telegram's dates by this machine's clock, which lists and schedules go by. */
export const localTime = ({ learned }: Known, date: number): number => date - learned.skew;

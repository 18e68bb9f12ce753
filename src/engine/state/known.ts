/** What the engine knows without asking anyone: enough to answer questions, and nothing to act with. */
import type { Person } from '../../chat/person.js';
import type { State } from '../../store/state.js';
import { DAY, type Timer } from '../../time.js';
import type { Pulse } from './account-watch.js';
import type { Watch } from './group-watch.js';

/** What is learned of Telegram at each start. */
interface Learned {
  owner?: Person;
  editLimit: number;
  /** Which way Telegram lists reactions, as last seen in a list whose dates differed. */
  oldestFirst: boolean;
}

export interface Known {
  readonly state: State;
  /** Telegram's time. After a sleep it leaps ahead, as the world has. */
  clock: Pick<Timer, 'now'>;
  learned: Learned;
  pulse: Pulse;
  watch: (groupId: string) => Watch;
}

/** The day's number, for saying a thing at most once a day. */
export const today = ({ clock }: Known): number => Math.floor(clock.now() / DAY);

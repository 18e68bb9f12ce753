/** What code is given that reads and then changes. It cannot write to Telegram. */
import type { Reader } from '../../chat/gateway.js';
import type { Store } from '../../store/store.js';
import type { Failures } from './failures.js';
import type { Known } from './known.js';
import type { Effects, Transactions } from './transactions.js';

export interface Context extends Known, Effects {
  /** Paced: a call waits its turn. */
  reader: Reader;
  transactions: Pick<Transactions, 'update' | 'reload' | 'failure'>;
  /** For copies, and for what has left the state: ended lists and sent messages. */
  store: Omit<Store, 'load' | 'save' | 'close'>;
  failures: Failures;
  /** Whether Saved Messages has a copy from another home of this account. */
  hasOtherHomes: () => Promise<boolean>;
  pause: (ms: number) => Promise<void>;
  /** When the run before this one was last heard of, and when this one began. */
  downSince: number;
  upSince: number;
}

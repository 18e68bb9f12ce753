/** What the sender is given. No other part of the engine can write to Telegram. */
import type { Writer } from '../../chat/gateway.js';
import type { Timer } from '../../time.js';
import type { Pacer } from '../pacing/pacer.js';
import type { Context } from '../state/context.js';

export interface SendContext extends Context {
  /** Paced: a call waits its turn. */
  writer: Writer;
  pacer: Pacer;
  clock: Timer;
  connected: () => boolean;
  /** Fails if another machine has taken this home's groups over. */
  beforePost: () => Promise<void>;
}

/** What the engine keeps in memory about the account as a whole. */
import type { RecentChat } from '../../chat/gateway.js';
import type { GroupName } from '../../chat/group.js';
import { newSequence, type Sequence } from './pts-sequence.js';

export interface Pulse {
  /** By supergroup. All basic groups share the account's one. */
  sequences: Map<string, Sequence>;
  account: Sequence;
  /** When the last heartbeat began, and when the next is wanted at the latest. */
  beatAt: number;
  askedFor: number;
  /** Heartbeats that failed in a row. */
  failures: number;
  /** When the chat list was last read, and when it is wanted next at the latest. */
  sweptAt: number;
  sweepAskedFor: number;
  /** When the owner's setting for reaction notifications was last read. */
  notificationsReadAt: number;
  /** The chats on it that are not served, as they were then. */
  others: Map<string, Pick<RecentChat, 'topMessageId' | 'readUpTo'>>;
  /** Once all chats have been searched for `QUEUEBOT_GROUPS`: the groups seen, with their names. */
  searched?: Set<string> | undefined;
}

export const newPulse = (): Pulse => ({
  sequences: new Map(),
  account: newSequence(),
  beatAt: -Infinity,
  askedFor: Infinity,
  failures: 0,
  sweptAt: -Infinity,
  sweepAskedFor: Infinity,
  notificationsReadAt: -Infinity,
  others: new Map(),
});

export function sequenceOf(pulse: Pulse, { id, kind }: GroupName): Sequence {
  if (kind === 'basic') return pulse.account;
  const sequence = pulse.sequences.get(id) ?? newSequence();
  pulse.sequences.set(id, sequence);
  return sequence;
}

/** Has the next heartbeat come soon, and not blame pushes for what it finds in this sequence. */
export function excuse(pulse: Pulse, sequence: Sequence, now: number): void {
  sequence.excusedAt = now;
  pulse.askedFor = Math.min(pulse.askedFor, now);
}

/** Putting messages into the outbox. Nothing is sent that did not come through here. */
import { createHash, randomBytes } from 'node:crypto';
import { clipped } from '../../render/head.js';
import { LONGEST_MESSAGE } from '../../render/signs.js';
import type { Outgoing } from '../../store/state.js';
import type { Tx } from '../state/transactions.js';

type NewMessage = Omit<Outgoing, 'randomId' | 'createdAt' | 'entities'> &
  Partial<Pick<Outgoing, 'entities'>>;

export const newRandomId = (): string => randomBytes(8).readBigInt64BE().toString();

/**
 * A command has one answer. With the same id, Telegram drops a second from a database that was restored.
 * https://core.telegram.org/api/updates#updatemessageid-updates
 */
const randomIdOf = (reason: string): string =>
  createHash('sha256').update(reason).digest().readBigInt64BE().toString();

export function enqueue(tx: Tx, message: NewMessage): void {
  tx.edit(({ outbox }) => {
    outbox[message.reason] ??= {
      entities: [],
      ...message,
      text: clipped(message.text, LONGEST_MESSAGE),
      randomId: message.askedBy ? randomIdOf(message.reason) : newRandomId(),
      createdAt: tx.clock.now(),
    };
  });
}

/** Drops the waiting messages that `match`, but for those that may have gone out already. */
export function withdraw(tx: Tx, match: (message: Outgoing) => boolean): void {
  const reasons = Object.values(tx.state.outbox).filter((one) => !one.tried && match(one));
  for (const { reason } of reasons) drop(tx, reason);
}

export function drop(tx: Tx, reason: string): void {
  tx.edit(({ outbox }) => {
    if (outbox[reason]) outbox[reason].outcome ??= 'dropped';
  });
}

export function editMessage(tx: Tx, reason: string, change: Partial<Outgoing>): void {
  tx.edit(({ outbox }) => Object.assign(outbox[reason] ?? {}, change));
}

/** The tickets of those for whom a rule's message about this list still waits. */
export const untoldIn = ({ state }: Tx, id: string): number[] =>
  Object.values(state.outbox).flatMap(({ occurrenceId, outcome, byRule }) =>
    occurrenceId === id && outcome === undefined ? (byRule?.tickets ?? []) : [],
  );

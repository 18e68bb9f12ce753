/** What is remembered of each pinned config, so that a version is dealt with once. */
import type { Chat } from '../../../chat/group.js';
import type { Message } from '../../../chat/message.js';
import type { AcceptedConfig, GroupRecord, Seen, State } from '../../../store/state.js';
import { hashOf } from '../../state/hash.js';
import type { Tx } from '../../state/transactions.js';

const MOST_SEEN = 30;

export interface Pin {
  chat: Chat;
  message: Message;
  version: string;
}

/** Of a pin in hidden history, only this much is known. */
type Named = Omit<Pin, 'message'> & { message: Pick<Message, 'id'> };

export const keyOf = ({ chat, message }: Named) => `${chat.id}:${message.id}`;

export const isAccepted = ({ chat, message }: Pin, accepted: AcceptedConfig | undefined) =>
  accepted?.chatId === chat.id && accepted.messageId === message.id;

export const allowedReactionsHash = ({ info }: GroupRecord): string =>
  hashOf(JSON.stringify([info?.reactions, info?.reactionsLimit]));

export function remember(tx: Tx, groupId: string, pin: Named, seen: Omit<Seen, 'version'>): void {
  tx.edit(({ configs }) => {
    const record = (configs[groupId] ??= { groupId, seen: {} });
    const others = Object.entries(record.seen).filter(([key]) => key !== keyOf(pin));
    record.seen = Object.fromEntries(others.slice(1 - MOST_SEEN));
    record.seen[keyOf(pin)] = { version: pin.version, ...seen };
  });
}

/** Whether this message's last version, or the config that it replaces, was answered with a fault. */
export function followsMistake({ configs }: State, groupId: string, pin: Pin): boolean {
  const seen = configs[groupId]?.seen ?? {};
  const latest = Object.values(seen).findLast(
    ({ verdict }) => verdict === 'good' || verdict === 'broken',
  );
  return latest?.verdict === 'broken' || seen[keyOf(pin)]?.verdict === 'unusable';
}

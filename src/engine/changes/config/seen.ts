/** What is remembered of each pinned config, so that a version is dealt with once. */
import type { Chat } from '../../../chat/group.js';
import type { Message } from '../../../chat/message.js';
import type { GroupRecord, Seen } from '../../../store/state.js';
import { hashOf } from '../../state/hash.js';
import type { Tx } from '../../state/ledger.js';

const MOST_SEEN = 30;

export interface Pin {
  chat: Chat;
  message: Message;
  version: string;
}

export const keyOf = ({ chat, message }: Pin) => `${chat.id}:${message.id}`;

export const rulesOf = ({ info }: GroupRecord): string =>
  hashOf(JSON.stringify([info?.reactions, info?.reactionsLimit]));

export function remember(tx: Tx, groupId: string, pin: Pin, seen: Omit<Seen, 'version'>): void {
  tx.edit(({ configs }) => {
    const record = (configs[groupId] ??= { groupId, seen: {} });
    const others = Object.entries(record.seen).filter(([key]) => key !== keyOf(pin));
    record.seen = Object.fromEntries(others.slice(1 - MOST_SEEN));
    record.seen[keyOf(pin)] = { version: pin.version, ...seen };
  });
}

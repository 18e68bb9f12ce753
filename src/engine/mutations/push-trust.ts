/** Giving trust to a group's pushes, and ending it. */
import type { PushKind } from '../../store/state.js';
import type { Tx } from '../state/transactions.js';

/** So many changes in a row must be announced before the trust comes back. */
const EARNED_BY: Record<PushKind, number> = { messages: 5, reactions: 3, removals: 2 };
/** A supergroup that has never missed a push needs fewer. */
const FIRST_EARNED_BY = 3;

const NAMES: Record<PushKind, string> = {
  messages: 'messages',
  reactions: 'reactions',
  removals: 'removed reactions',
};

export function pushMissed(tx: Tx, groupId: string, kind: PushKind): void {
  tx.watch(groupId).announced[kind] = 0;
  const group = tx.state.groups[groupId];
  if (!group || group.doubted?.includes(kind)) return;
  // The owner may have changed whose reactions are pushed.
  if (kind === 'reactions') tx.pulse.notificationsReadAt = -Infinity;
  tx.editGroup(groupId, (draft) => (draft.doubted = [...(group.doubted ?? []), kind]));
  tx.log.info(
    `${group.chat.title}: Telegram does not push all ${NAMES[kind]}, so they are checked more often.`,
  );
}

export function pushHeard(tx: Tx, groupId: string, kind: PushKind, count = 1): void {
  if (kind === 'reactions') tx.edit(({ account }) => (account.reactionPushes = true));
  const { announced } = tx.watch(groupId);
  announced[kind] += count;
  const group = tx.state.groups[groupId];
  if (group?.chat.kind === 'supergroup' && announced.messages >= FIRST_EARNED_BY)
    tx.editGroup(groupId, (draft) => (draft.messagePushes = true));
  if (!group?.doubted?.includes(kind) || announced[kind] < EARNED_BY[kind]) return;
  tx.editGroup(groupId, (draft) => (draft.doubted = group.doubted?.filter((one) => one !== kind)));
  tx.log.info(`${group.chat.title}: Telegram pushes ${NAMES[kind]} again.`);
}

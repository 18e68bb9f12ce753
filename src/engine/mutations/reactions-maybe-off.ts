/** A supergroup that states no allowed reactions may have them off. Only a reaction can tell. */
import type { GroupRecord } from '../../store/state.js';
import type { Tx } from '../state/transactions.js';
import { tellOwner } from './tell-owner.js';

export const MAYBE_OFF =
  'Reactions may be switched off in this group, and then nobody can sign up. If you cannot react to its post, ask an admin to switch them on.';

export const mayLackReactions = ({ info, unstatedReactions }: GroupRecord): boolean =>
  info?.kind === 'supergroup' && info.reactionsUnstated === true && unstatedReactions !== 'work';

export function warnOfUnstatedReactions(tx: Tx, groupId: string): void {
  const group = tx.state.groups[groupId];
  if (!group || !mayLackReactions(group) || group.unstatedReactions) return;
  tx.editGroup(groupId, (draft) => (draft.unstatedReactions = 'told'));
  tellOwner(tx, 'unstated', MAYBE_OFF, groupId);
}

export function reactionsWork(tx: Tx, groupId: string): void {
  tx.editGroup(groupId, (group) => {
    if (group.info?.reactionsUnstated) group.unstatedReactions = 'work';
  });
}

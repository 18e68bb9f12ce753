/** Whether pushes can be relied on. Messages are trusted from the start, and reactions once seen. */
import type { PushKind, State } from '../../store/state.js';

export type Trust = 'trusted' | 'doubted' | 'unseen';

export function trustIn({ account, groups }: State, groupId: string, kind: PushKind): Trust {
  if (groups[groupId]?.doubted?.includes(kind)) return 'doubted';
  return kind === 'messages' || account.reactionPushes ? 'trusted' : 'unseen';
}

export const trustsMessages = (state: State, groupId: string): boolean =>
  trustIn(state, groupId, 'messages') === 'trusted';

export const trustsReactions = (state: State, groupId: string): boolean =>
  trustIn(state, groupId, 'reactions') === 'trusted' &&
  trustIn(state, groupId, 'removals') === 'trusted';

/** Whether pushes can be relied on. */
import type { PushKind, State } from '../../store/state.js';

export type Trust = 'trusted' | 'doubted' | 'unseen';

export function trustIn({ account, groups }: State, groupId: string, kind: PushKind): Trust {
  const group = groups[groupId];
  if (group?.doubted?.includes(kind)) return 'doubted';
  // Only a supergroup's pushes can thin out or stop.
  if (kind === 'messages')
    return group?.chat.kind === 'basic' || group?.messagePushes ? 'trusted' : 'unseen';
  // With "contacts", Telegram's default, a friend's push says nothing of a stranger's reaction.
  if ((account.reactionNotifications ?? 'everyone') !== 'everyone') return 'doubted';
  return account.reactionNotifications && account.reactionPushes ? 'trusted' : 'unseen';
}

export const trustsMessages = (state: State, groupId: string): boolean =>
  trustIn(state, groupId, 'messages') === 'trusted';

export const doubtsMessages = (state: State, groupId: string): boolean =>
  trustIn(state, groupId, 'messages') === 'doubted';

export const trustsReactions = (state: State, groupId: string): boolean =>
  trustIn(state, groupId, 'reactions') === 'trusted' &&
  trustIn(state, groupId, 'removals') === 'trusted';

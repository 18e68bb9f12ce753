/** What can be read and written in a group that is in trouble. */
import type { GroupRecord, Trouble, TroubleKind } from '../../store/state.js';

const CAUSES: Record<TroubleKind, string> = {
  'no-access': 'this account is no longer in the group. Join it again',
  muted: 'this account may not write there. Ask an admin to allow it',
  'no-reactions': 'reactions are switched off. Ask an admin to switch them on',
  'topic-closed': 'the topic for its posts is closed. Ask an admin to reopen it',
  refused: 'Telegram refuses its posts. Run "queuebot doctor" and fix what it finds',
};

/** Refusals that last for hours or until someone acts, and that count against the account if repeated. */
export const GRAVE_REFUSALS: Partial<Record<string, string>> = {
  ALLOW_PAYMENT_REQUIRED:
    'the group charges for each message, and queuebot never pays. Ask an admin to make this account an admin, or to end the charge',
  EDIT_MESSAGE_TEMP_RESTRICTED:
    'Telegram does not let this account edit messages for a while. Sign-ups are still recorded. Wait',
};

export function describeTrouble({ kind, code = '' }: Trouble): string {
  const detail = kind === 'refused' && code !== '' ? ` (${code})` : '';
  return `Paused${detail}: ${GRAVE_REFUSALS[code] ?? CAUSES[kind]}, and it goes on by itself.`;
}

export const canRead = ({ trouble }: GroupRecord): boolean =>
  trouble?.kind !== 'no-access' || trouble.retryAt !== undefined;

/** With reactions off, Telegram may show none, which must not empty a list. */
export const canReadReactions = (group: GroupRecord): boolean =>
  canRead(group) && group.info?.reactions.length !== 0;

/** The time until which nothing is written in the group, or in that topic of it. */
export function pausedUntil({ trouble }: GroupRecord, topicId: number | undefined): number {
  if (!trouble || (trouble.kind === 'topic-closed' && trouble.topicId !== topicId))
    return -Infinity;
  return trouble.retryAt ?? Infinity;
}

export const MOVED_AWAY =
  'queuebot was started on another machine, which has taken these groups over, so it does not run here. To take them back, run "queuebot start" in a terminal.';

/** Pausing a group that cannot be served, telling the owner once, and resuming. */
import type { TelegramError } from '../../chat/failure.js';
import type { GroupInfo } from '../../chat/group.js';
import type { GroupRecord, Trouble, TroubleKind } from '../../store/state.js';
import { MINUTE, SECOND } from '../../time.js';
import type { Context } from '../context.js';
import type { Tx } from '../ledger.js';
import { tellOwner } from '../sending/outbox.js';

const FIRST_RETRY = 15 * SECOND;
const LONGEST_RETRY = 5 * MINUTE;

const CAUSES: Record<TroubleKind, string> = {
  'no-access': 'this account is no longer in the group. Join it again',
  muted: 'this account may not write there. Ask an admin to allow it',
  'no-reactions': 'reactions are switched off. Ask an admin to switch them on',
  'topic-closed': 'the topic for its posts is closed. Ask an admin to reopen it',
  refused: 'Telegram refuses its posts. Run "queuebot doctor" and mend what it finds',
};

export function describeTrouble({ kind, code }: Trouble): string {
  const detail = kind === 'refused' && code !== undefined ? ` (${code})` : '';
  return `Paused${detail}: ${CAUSES[kind]}, and it goes on by itself.`;
}

export const canRead = ({ trouble }: GroupRecord): boolean =>
  trouble?.kind !== 'no-access' || trouble.retryAt !== undefined;

/** With reactions off, Telegram may show none, which must not empty a list. */
export const canReadReactions = (group: GroupRecord): boolean =>
  canRead(group) && group.info?.reactions.length !== 0;

/** The wall-clock time until which nothing is written in the group, or in that topic of it. */
export function pausedUntil({ trouble }: GroupRecord, topicId: number | undefined): number {
  if (!trouble || (trouble.kind === 'topic-closed' && trouble.topicId !== topicId))
    return -Infinity;
  return trouble.retryAt ?? Infinity;
}

function troubleIn(info: GroupInfo | undefined): TroubleKind | undefined {
  if (!info?.member) return 'no-access';
  if (!info.canWrite) return 'muted';
  return info.reactions.length === 0 ? 'no-reactions' : undefined;
}

export function resume(ctx: Context, tx: Tx, groupId: string): void {
  const group = tx.state.groups[groupId];
  if (!group?.trouble) return;
  if (group.trouble.told) ctx.log.info(`${group.chat.title}: going on again.`);
  tx.editGroup(groupId, (draft) => (draft.trouble = undefined));
}

/** Judges a group by what Telegram says of it; no `info` means that it would not say. */
export function judge(ctx: Context, tx: Tx, groupId: string, info: GroupInfo | undefined): void {
  const now = ctx.clock.now();
  const old = tx.state.groups[groupId]?.trouble;
  const kind = troubleIn(info);
  // A refusal stands until a write works, or until nothing has been refused for a while.
  const refusal = old?.retryAt !== undefined && now < old.retryAt + LONGEST_RETRY ? old : undefined;
  const same = old?.kind === kind && old?.retryAt === undefined;
  const told = old?.kind === kind && old?.told;
  const trouble = kind === undefined ? refusal : same ? old : { kind, since: now, told };
  if (!trouble) return resume(ctx, tx, groupId);
  if (!trouble.told) {
    tellOwner(ctx, tx, `paused:${tx.serial()}`, describeTrouble(trouble), groupId);
  }
  tx.editGroup(groupId, (draft) => {
    draft.trouble = trouble.told ? trouble : { ...trouble, told: true };
  });
}

/** The owner is told after the next look at the group, since the cause may be an upgrade. */
export function pauseAfter(
  ctx: Context,
  tx: Tx,
  groupId: string,
  error: TelegramError,
  topicId?: number,
) {
  const now = ctx.clock.now();
  const kinds = ['no-access', 'muted', 'topic-closed'] as const;
  const kind = kinds.find((one) => one === error.kind) ?? 'refused';
  tx.editGroup(groupId, (group) => {
    const old = group.trouble?.kind === kind ? group.trouble : undefined;
    if (group.trouble && group.trouble.retryAt === undefined) return;
    const since = old?.since ?? now;
    const retryAt = now + Math.min(LONGEST_RETRY, Math.max(FIRST_RETRY, (now - since) / 2));
    group.trouble = { kind, since, code: error.code, told: old?.told, retryAt, topicId };
  });
  ctx.ask(groupId, 'info');
}

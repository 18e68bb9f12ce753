/** Pausing a group that cannot be served, telling the owner once, and resuming. */
import type { TelegramError } from '../../chat/failure.js';
import type { GroupInfo } from '../../chat/group.js';
import type { TroubleKind } from '../../store/state.js';
import { HOUR, MINUTE, SECOND } from '../../time.js';
import { describeTrouble, GRAVE_REFUSALS } from '../state/group-access.js';
import type { Tx } from '../state/transactions.js';
import { tellOwner } from './tell-owner.js';

const FIRST_RETRY = 15 * SECOND;
const LONGEST_RETRY = 5 * MINUTE;

function troubleIn(info: GroupInfo | undefined): TroubleKind | undefined {
  if (!info?.member) return 'no-access';
  if (!info.canWrite) return 'muted';
  return info.reactions.length === 0 ? 'no-reactions' : undefined;
}

export function resume(tx: Tx, groupId: string): void {
  const group = tx.state.groups[groupId];
  if (!group?.trouble) return;
  if (group.trouble.told) tx.log.info(`${group.chat.title}: going on again.`);
  tx.editGroup(groupId, (draft) => (draft.trouble = undefined));
}

/** Pauses or resumes a group by its rights and settings. No `info` means that Telegram denied access. */
export function judge(tx: Tx, groupId: string, info: GroupInfo | undefined): void {
  const now = tx.clock.now();
  const old = tx.state.groups[groupId]?.trouble;
  const kind = troubleIn(info);
  // A refusal stands until a write works, or until nothing has been refused for a while.
  const refusal = old?.retryAt !== undefined && now < old.retryAt + LONGEST_RETRY ? old : undefined;
  const same = old?.kind === kind && old?.retryAt === undefined;
  const told = old?.kind === kind && old?.told;
  const trouble = kind === undefined ? refusal : same ? old : { kind, since: now, told };
  if (!trouble) return resume(tx, groupId);
  if (!trouble.told) {
    tellOwner(tx, `paused:${tx.serial()}`, describeTrouble(trouble), groupId);
  }
  tx.editGroup(groupId, (draft) => {
    draft.trouble = trouble.told ? trouble : { ...trouble, told: true };
  });
}

/** The owner is told after the next look at the group, since the cause may be an upgrade. */
export function pauseAfter(tx: Tx, groupId: string, error: TelegramError, topicId?: number) {
  const now = tx.clock.now();
  const kinds = ['no-access', 'muted', 'topic-closed'] as const;
  const kind = kinds.find((one) => one === error.kind) ?? 'refused';
  tx.editGroup(groupId, (group) => {
    const old = group.trouble?.kind === kind ? group.trouble : undefined;
    if (group.trouble && group.trouble.retryAt === undefined) return;
    const since = old?.since ?? now;
    const [first, longest] = GRAVE_REFUSALS[error.code]
      ? [LONGEST_RETRY, HOUR]
      : [FIRST_RETRY, LONGEST_RETRY];
    const retryAt = now + Math.min(longest, Math.max(first, (now - since) / 2));
    group.trouble = { kind, since, code: error.code, told: old?.told, retryAt, topicId };
  });
  tx.ask(groupId, 'info');
}

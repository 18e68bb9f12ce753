/** The notices that are out, and whose reactions count for their list. */
import { withoutNotice } from '../../list/answers/notice-taps.js';
import { reservedFor } from '../../list/seating/free-places.js';
import type { SentNotice } from '../../store/state.js';
import type { Tx } from '../state/transactions.js';

/** For each list and group. They ride along in the request that counts the post's reactions. */
const MOST_READ = 20;

/** Stops reading a notice. Nobody loses a place by that. */
export function letNoticeGo(tx: Tx, occurrenceId: string, reason: string): void {
  const list = tx.state.occurrences[occurrenceId]?.list;
  if (!list) return;
  tx.editOccurrence(occurrenceId, (draft) => {
    draft.list = withoutNotice(list, reason);
    for (const copy of draft.copies) {
      copy.sentNotices &&= copy.sentNotices.filter((notice) => notice.reason !== reason);
    }
  });
}

/** Stops reading the oldest notices in a group, but not while any of them may be where reserved places are claimed. */
export function letOldNoticesGo(tx: Tx, occurrenceId: string, groupId: string): void {
  const occurrence = tx.state.occurrences[occurrenceId];
  if (!occurrence || occurrence.list.entries.some(reservedFor)) return;
  const notices = occurrence.copies.find((copy) => copy.groupId === groupId)?.sentNotices ?? [];
  for (const { reason } of notices.slice(0, -MOST_READ)) letNoticeGo(tx, occurrenceId, reason);
}

/** Reactions on this notice count from now on. */
export function noticeSent(
  tx: Tx,
  occurrenceId: string,
  groupId: string,
  notice: Omit<SentNotice, 'marks'>,
): void {
  const copies = tx.state.occurrences[occurrenceId]?.copies ?? [];
  const index = copies.findIndex((copy) => copy.groupId === groupId);
  const earlier = copies[index]?.sentNotices ?? [];
  const isSame = ({ chatId, messageId }: SentNotice) =>
    chatId === notice.chatId && messageId === notice.messageId;
  if (index === -1 || earlier.some(isSame)) return;
  const sentNotices = [...earlier, { ...notice, marks: {} }];
  tx.editOccurrence(occurrenceId, (draft) =>
    Object.assign(draft.copies[index] ?? {}, { sentNotices }),
  );
}

/** An edit that timed out can still land after a later one. The later one is then written again. */
import type { Message } from '../../chat/message.js';
import type { BillMessage } from '../../store/bill.js';
import type { Post } from '../../store/state.js';
import { hashOf } from '../state/hash.js';
import type { Tx } from '../state/transactions.js';
import { findPost } from '../state/lookup.js';
import { editBillMessage } from './bills.js';

/** `read` is the post as it was stored when `message` was asked for. */
export function noticeDelayedEdit(
  tx: Tx,
  occurrenceId: string,
  read: Post,
  message: Message,
): void {
  tx.editOccurrence(occurrenceId, (occurrence) => {
    const versions = findPost(occurrence, read.reason)?.post.versions ?? [];
    const last = versions.at(-1);
    const hash = hashOf(message.text);
    const settled = last?.shownAt !== undefined && last.shownAt === read.versions.at(-1)?.shownAt;
    if (settled && last.hash !== hash && versions.some((version) => version.hash === hash)) {
      last.shownAt = undefined;
    }
  });
}

export function noticeDelayedBillEdit(
  tx: Tx,
  billId: string,
  read: BillMessage,
  message: Message,
): void {
  editBillMessage(tx, billId, read.reason, (own) => {
    const hash = hashOf(message.text);
    const settled = own.shown === read.shown;
    if (settled && own.shown !== hash && own.unanswered?.includes(hash)) own.shown = undefined;
  });
}

/** Finding a list's notices again, since some of its people may have signed up on them. */
import { isListNotice } from '../../render/notices.js';
import { UNREAD } from '../../roster/restore.js';
import { noticeSent } from '../changes/sent-notices.js';
import type { Tx } from '../state/ledger.js';

/** `shownAt` is when the list's posts in this group were last edited. */
export function adoptNotices(tx: Tx, id: string, groupId: string, shownAt: number): void {
  const chatId = tx.state.groups[groupId]?.chat.id;
  const copy = tx.state.occurrences[id]?.copies.find((one) => one.groupId === groupId);
  if (!copy || chatId === undefined) return;
  for (const { id: messageId, replyTo, text } of tx.watch(groupId).strays) {
    const answersPost = copy.posts.some((post) => post.messageId === (replyTo ?? 0));
    if (!answersPost || !isListNotice(text, copy)) continue;
    noticeSent(tx, id, groupId, { reason: `notice:${id}:${tx.serial()}`, chatId, messageId });
  }
  tx.editOccurrence(id, ({ copies }) => {
    const notices = copies.find((one) => one.groupId === groupId)?.sentNotices ?? [];
    for (const notice of notices) notice.shownUpTo = shownAt - UNREAD;
  });
}

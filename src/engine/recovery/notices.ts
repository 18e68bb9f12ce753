/** Finding a list's notices again, since some of its people may have signed up on them. */
import type { Message } from '../../chat/message.js';
import { isListNotice, noticeHead } from '../../render/notices.js';
import { titleIn } from '../../render/read-back.js';
import { UNREAD } from '../../roster/restore.js';
import { noticeSent } from '../changes/sent-notices.js';
import type { Tx } from '../state/ledger.js';
import { hasNamesake } from './strays.js';

/** Takes over the stray notices that are newer than any the list knows. Returns whether there were any. */
export function adoptNotices(tx: Tx, id: string, groupId: string): boolean {
  const chatId = tx.state.groups[groupId]?.chat.id;
  const occurrence = tx.state.occurrences[id];
  const copy = occurrence?.copies.find((one) => one.groupId === groupId);
  if (!occurrence || !copy || chatId === undefined) return false;
  const answersPost = ({ replyTo }: Message) =>
    copy.posts.some((post) => post.messageId === (replyTo ?? 0));
  // The post that a notice answered may have been deleted since.
  const head = hasNamesake(tx.state, occurrence) ? undefined : noticeHead(occurrence, copy);
  const known = (copy.sentNotices ?? []).filter((notice) => notice.chatId === chatId);
  const notices = tx
    .watch(groupId)
    .strays.filter((stray) => known.every(({ messageId }) => messageId < stray.id))
    .filter((stray) => answersPost(stray) || titleIn(stray.text) === head)
    .filter(({ text }) => isListNotice(text, copy));
  for (const { id: messageId } of notices) {
    noticeSent(tx, id, groupId, { reason: `notice:${id}:${tx.serial()}`, chatId, messageId });
  }
  return notices.length > 0;
}

/** The list's posts in this group, last edited at `shownAt` by Telegram's clock, already show the taps from before. */
export function markTapsShown(tx: Tx, id: string, groupId: string, shownAt: number): void {
  tx.editOccurrence(id, ({ copies }) => {
    const notices = copies.find((one) => one.groupId === groupId)?.sentNotices ?? [];
    for (const notice of notices) notice.shownUpTo = shownAt - UNREAD;
  });
}

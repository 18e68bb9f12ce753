/** A list takes over the posts and notices that went out after the database was copied. */
import type { Message } from '../../chat/message.js';
import { isMarked, pageIn } from '../../render/own-posts.js';
import type { Copy, State } from '../../store/state.js';
import { drop, enqueue } from '../mutations/outbox.js';
import { letOldNoticesGo, noticeSent } from '../mutations/sent-notices.js';
import { settle } from '../mutations/settle.js';
import { hashOf } from '../state/hash.js';
import type { Tx } from '../state/transactions.js';
import { currentPost } from '../state/lookup.js';
import { strayNotices, strayPosts } from './strays.js';

const copyIn = <C extends Copy>(occurrence: { copies: C[] } | undefined, groupId: string) =>
  occurrence?.copies.find((one) => one.groupId === groupId);

function adoptPost(tx: Tx, id: string, groupId: string, chatId: string, stray: Message): void {
  const { id: messageId, date: sentAt, topicId, text } = stray;
  const page = pageIn(text);
  const before = copyIn(tx.state.occurrences[id], groupId);
  const unsent = before && currentPost(before, page);
  if (unsent && unsent.messageId === undefined) drop(tx, unsent.reason);
  const reason = `post:${id}:${tx.serial()}`;
  const outcome = { chatId, messageId };
  enqueue(tx, { reason, groupId, kind: 'post', occurrenceId: id, text: '', outcome });
  const now = tx.clock.now();
  const versions = [{ hash: hashOf(text), triedAt: now, shownAt: now, firstRow: 1, people: [] }];
  tx.editOccurrence(id, (occurrence) => {
    const copy = copyIn(occurrence, groupId);
    if (!copy) return;
    copy.posts = copy.posts.filter((post) => post.page !== page || post.messageId !== undefined);
    for (const post of copy.posts) if (post.page === page) post.retired ??= 'expired';
    const pinned = (occurrence.settings.pin && page === 0) || undefined;
    copy.posts.push({ reason, ...outcome, page, sentAt, topicId, pinned, marks: {}, versions });
  });
}

function adoptIn(tx: Tx, id: string, groupId: string, chatId: string): void {
  const find = (strays: typeof strayPosts) => {
    const occurrence = tx.state.occurrences[id];
    const copy = copyIn(occurrence, groupId);
    return occurrence && copy ? strays(tx, occurrence, copy) : [];
  };
  const posts = find(strayPosts);
  // Of a list that the database knew, the config and the commands tell whether it is off.
  const wasPosted = tx.state.occurrences[id]?.copies.some((copy) =>
    copy.posts.some(({ sentAt }) => sentAt),
  );
  if (!wasPosted && posts.some(({ text }) => isMarked(text, 'cancelled')))
    tx.editOccurrence(id, (draft) => (draft.cancelled ??= { by: 'organizer' }));
  for (const post of posts) adoptPost(tx, id, groupId, chatId, post);
  // People may have signed up on a notice.
  const notices = find(strayNotices);
  for (const { id: messageId } of notices)
    noticeSent(tx, id, groupId, { reason: `notice:${id}:${tx.serial()}`, chatId, messageId });
  const saidUpTo = Math.max(...[...posts, ...notices].map(({ date }) => date));
  if (saidUpTo === -Infinity) return;
  letOldNoticesGo(tx, id, groupId);
  tx.editOccurrence(id, (draft) => (draft.remindedUpTo = Math.max(draft.remindedUpTo, saidUpTo)));
}

/** Has a list take over its strays, in place of posts that it has yet to send. */
export function adoptStrays(tx: Tx, id: string): void {
  const before = tx.state.occurrences[id];
  for (const { groupId, withdrawn } of before?.copies ?? []) {
    const chat = tx.state.groups[groupId]?.chat;
    if (chat && !withdrawn && tx.watch(groupId).strays.length > 0)
      adoptIn(tx, id, groupId, chat.id);
  }
  if (tx.state.occurrences[id] !== before) settle(tx, id);
}

/** Any change to a list can make it fit a stray: it opened, moved, or reached another group. */
export function adoptAfterChange(tx: Tx, before: State): void {
  if (tx.state.occurrences === before.occurrences) return;
  for (const occurrence of Object.values(tx.state.occurrences)) {
    const changed = occurrence !== before.occurrences[occurrence.id];
    if (changed && !occurrence.archived) adoptStrays(tx, occurrence.id);
  }
}

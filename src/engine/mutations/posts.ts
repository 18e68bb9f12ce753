/** Giving each page of a list a post in each of its groups, and retiring posts. */
import type { Copy, OccurrenceRecord, Retirement } from '../../store/state.js';
import type { Tx } from '../state/transactions.js';
import { currentPost, findPost, isChosen } from '../state/lookup.js';
import { continueAt, pagesFor } from '../state/pages.js';
import { enqueue, withdraw } from './outbox.js';

export function retire(tx: Tx, occurrenceId: string, reason: string, why: Retirement): void {
  tx.editOccurrence(occurrenceId, (occurrence) => {
    const post = findPost(occurrence, reason)?.post;
    if (!post || post.retired === 'deleted' || post.retired === 'upgraded') return;
    post.retired = why;
    if (why !== 'expired') post.marks = {};
    const lists = occurrence.poll?.dates.map(({ list }) => list) ?? [occurrence.list];
    if (why !== 'unshared' && lists.some(({ entries }) => entries.length > 0)) {
      occurrence.carried = true;
    }
  });
  withdraw(tx, (message) => message.reason === reason);
}

function addPost(tx: Tx, occurrence: OccurrenceRecord, copy: Copy, page: number) {
  const chatId = tx.state.groups[copy.groupId]?.chat.id;
  const blank = pagesFor(tx.state, occurrence, copy)[page]?.blank;
  const earlier = copy.posts.filter((post) => post.page === page);
  // After a lost database, only this reply ties the list to a post that shows an old name or time.
  const standing = earlier.findLast(({ retired }) => retired !== 'deleted');
  const follows = standing?.retired === 'expired' ? standing.messageId : undefined;
  const standsAlone = page === 0 || occurrence.poll !== undefined;
  const replyTo = follows ?? (standsAlone ? copy.replyTo : currentPost(copy)?.messageId);
  if (chatId === undefined || !blank || (!standsAlone && replyTo === undefined)) return;

  const reason = `post:${occurrence.id}:${tx.serial()}`;
  const { groupId, topicId } = copy;
  tx.editOccurrence(occurrence.id, ({ copies }) =>
    copies
      .find((one) => one.groupId === groupId)
      ?.posts.push({
        reason,
        chatId,
        page,
        topicId,
        marks: {},
        versions: [],
      }),
  );
  const silent = page > 0 || earlier.length > 0;
  enqueue(tx, {
    ...blank,
    reason,
    groupId,
    kind: 'post',
    occurrenceId: occurrence.id,
    replyTo,
    topicId,
    silent,
  });
}

/** Continues posts that are about to expire, and gives each page a post. */
export function ensurePosts(tx: Tx, occurrenceId: string): void {
  const before = tx.state.occurrences[occurrenceId];
  if (!before || before.ended || before.cancelled) return;
  for (const [index, old] of before.copies.entries()) {
    const { groupId, withdrawn, posts } = old;
    if (withdrawn || !isChosen(tx.state.groups[groupId]) || !tx.watch(groupId).recovered) continue;
    for (const post of posts) {
      if (continueAt(tx, before, old, post) <= tx.clock.now()) {
        retire(tx, occurrenceId, post.reason, 'expired');
      }
    }
    const occurrence = tx.state.occurrences[occurrenceId];
    const copy = occurrence?.copies[index];
    if (!occurrence || !copy) continue;
    for (const page of pagesFor(tx.state, occurrence, copy).keys()) {
      if (!currentPost(copy, page)) addPost(tx, occurrence, copy, page);
    }
  }
}

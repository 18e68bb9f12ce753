/** What follows when a post is gone. */
import { MINUTE } from '../../time.js';
import type { Tx } from '../state/transactions.js';
import { findPost, predecessor } from '../state/lookup.js';
import { cancel } from './cancel.js';
import { retire } from './posts.js';
import { settle } from './settle.js';

/** A deleted post is replaced once. Deleting the replacement too means that it is not wanted. */
export function postDeleted(tx: Tx, occurrenceId: string, reason: string): void {
  const before = tx.state.occurrences[occurrenceId];
  const found = findPost(before, reason);
  if (!before || !found || found.post.retired === 'deleted') return;
  const { copy, post } = found;
  const byTimer = (post.autoDeletesAt ?? Infinity) < tx.clock.now() + MINUTE;
  const struck = !post.retired && !byTimer && !before.cancelled;
  const again = struck && predecessor(copy, post)?.struck === true;
  retire(tx, occurrenceId, reason, 'deleted');
  tx.editOccurrence(occurrenceId, (occurrence) => {
    const own = findPost(occurrence, reason);
    if (!own) return;
    own.post.struck = struck && !again;
    // Another group's admins can take a shared list out of their group, but not call it off.
    if (again && copy.groupId !== occurrence.groupId) own.copy.withdrawn = 'deleted';
  });
  if (again && copy.groupId === before.groupId) cancel(tx, occurrenceId, { by: 'deletion' });
  settle(tx, occurrenceId);
}

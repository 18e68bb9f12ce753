/** A shared list goes on elsewhere while its own group cannot be searched, and so gets ahead of its post. */
import type { Mark } from '../../roster/types.js';
import type { OccurrenceRecord } from '../../store/state.js';
import type { Tx } from '../state/ledger.js';
import { livePosts } from '../state/lookup.js';
import { listWatch } from '../state/watch.js';

/**
 * Reading a list back from its post undoes what people have done since queuebot started. The marks of
 * those on the list as it was `before` lose their dates, so that the next reading finds all of it anew.
 */
export function rereadChanges(tx: Tx, before: OccurrenceRecord): void {
  const { id, groupId, list, settings } = before;
  const { changedAt, dirty } = listWatch(tx.watch(groupId), id);
  if (changedAt === -Infinity) return;
  const takenAway: Mark = { emoji: [settings.reactions.join], date: 0, role: 'join' };
  tx.editOccurrence(id, ({ copies }) => {
    const posts = copies.flatMap(livePosts);
    for (const { person } of [...list.entries, ...list.aside]) {
      for (const mark of posts.flatMap(({ marks }) => marks[person.id] ?? [])) mark.date = 0;
    }
    for (const { person, leftAt } of list.entries) {
      if (leftAt === undefined || posts.some(({ marks }) => marks[person.id])) continue;
      for (const { marks } of posts) marks[person.id] = takenAway;
    }
    for (const { reason } of posts) dirty.add(reason);
  });
}

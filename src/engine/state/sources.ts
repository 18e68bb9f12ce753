/** The posts whose reactions feed a list. */
import type { GroupRecord, OccurrenceRecord } from '../../store/state.js';
import { canReadReactions } from './access.js';
import type { Known } from './known.js';
import { isChosen, livePosts, type SentPost } from './lookup.js';
import { listWatch, type ListWatch } from './watch.js';

export interface Source {
  group: GroupRecord;
  post: SentPost;
  occurrenceId: string;
  list: ListWatch;
}

export function sourcesOf(known: Known, occurrence: OccurrenceRecord): Source[] {
  const list = listWatch(known.watch(occurrence.groupId), occurrence.id);
  return occurrence.copies.flatMap((copy) => {
    const group = known.state.groups[copy.groupId];
    if (copy.withdrawn || !group || !isChosen(group) || !canReadReactions(group)) return [];
    return livePosts(copy).map((post) => ({ group, post, list, occurrenceId: occurrence.id }));
  });
}

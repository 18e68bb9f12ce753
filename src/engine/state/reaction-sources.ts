/** The posts and notices whose reactions feed a list. */
import type { GroupRecord, OccurrenceRecord } from '../../store/state.js';
import { canReadReactions } from './group-access.js';
import type { Known } from './known.js';
import { isChosen, livePosts, type SentPost } from './lookup.js';
import { listWatch, type ListWatch } from './group-watch.js';

export interface Source {
  group: GroupRecord;
  post: Pick<SentPost, 'reason' | 'messageId' | 'marks' | 'retired'>;
  /** A notice is read only when a push or a summary shows a change, and proves nothing of pushes. */
  isNotice: boolean;
  occurrenceId: string;
  list: ListWatch;
}

export function sourcesOf(known: Known, occurrence: OccurrenceRecord): Source[] {
  const list = listWatch(known.watch(occurrence.groupId), occurrence.id);
  return occurrence.copies.flatMap((copy) => {
    const group = known.state.groups[copy.groupId];
    if (copy.withdrawn || !group || !isChosen(group) || !canReadReactions(group)) return [];
    const common = { group, list, occurrenceId: occurrence.id };
    const notices = (copy.sentNotices ?? []).filter(({ chatId }) => chatId === group.chat.id);
    return [
      ...livePosts(copy).map((post) => ({ ...common, post, isNotice: false })),
      ...notices.map((post) => ({ ...common, post, isNotice: true })),
    ];
  });
}

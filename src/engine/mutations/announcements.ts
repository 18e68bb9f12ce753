/** Messages about a list on which a reaction only says "seen", and signs nobody up or off. */
import type { Locale } from '../../config/types.js';
import { newsExpires } from '../../list/phases.js';
import { spanOf } from '../../render/dates.js';
import { mentioning, type Sentence } from '../../render/mentions.js';
import type { Copy, OccurrenceRecord, Outgoing } from '../../store/state.js';
import { currentPost } from '../state/lookup.js';
import type { Tx } from '../state/transactions.js';
import { enqueue } from './outbox.js';

/** Its sign is not that of a notice, so that it is not taken for one in a group's history. */
const headOf = (occurrence: OccurrenceRecord, locale: Locale) =>
  `📣 ${occurrence.settings.name}, ${spanOf(occurrence, locale)}`;

const reasonOf = ({ id }: OccurrenceRecord) => `tell:${id}:`;

export const isTelling = ({ state }: Tx, occurrence: OccurrenceRecord): boolean =>
  Object.keys(state.outbox).some((reason) => reason.startsWith(reasonOf(occurrence)));

/** Replies to the list's post in one group, unless `place` says otherwise. */
export function tell(
  tx: Tx,
  occurrence: OccurrenceRecord,
  copy: Copy,
  sentences: Sentence[],
  place: Partial<Pick<Outgoing, 'replyTo' | 'topicId' | 'causedAt'>> = {},
): void {
  for (const message of mentioning(headOf(occurrence, copy), sentences)) {
    enqueue(tx, {
      ...message,
      reason: `${reasonOf(occurrence)}${tx.serial()}`,
      groupId: copy.groupId,
      kind: 'answer',
      occurrenceId: occurrence.id,
      replyTo: currentPost(copy)?.messageId,
      topicId: copy.topicId,
      expires: newsExpires(occurrence, tx.clock.now()),
      ...place,
    });
  }
}

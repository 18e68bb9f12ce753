/** Acting on `decide`: a date is declared on, called off, or found to have fallen short. */
import { WORDS } from '../../languages/index.js';
import { newsExpires } from '../../list/advance.js';
import { stranger } from '../../list/people/names.js';
import { headCount, judge } from '../../list/verdict.js';
import type { OccurrenceRecord } from '../../store/state.js';
import type { Tx } from '../state/transactions.js';
import { configOf } from '../state/lookup.js';
import { cancel } from './cancel.js';
import { notify } from './notices.js';
import { tell } from './announcements.js';

/** Mentions the organizers whom the config names. With none, a reply to it reaches its author. */
function tellOrganizers(tx: Tx, occurrence: OccurrenceRecord): void {
  const { groupId, settings, list, copies } = occurrence;
  const [copy] = copies;
  if (!copy) return;
  const named = [...(configOf(tx.state, groupId)?.organizers ?? []), ...settings.organizers];
  const people = [...new Set(named)].map((name) => stranger(0, name, name));
  const text = WORDS[copy.language].goNoGo.short(headCount(list.entries), settings.minimum ?? 0);
  const config = tx.state.configs[groupId]?.accepted;
  const toAuthor = people.length === 0 && config?.chatId === tx.state.groups[groupId]?.chat.id;
  const place = toAuthor && config ? { replyTo: config.messageId, topicId: config.topicId } : {};
  tell(tx, occurrence, copy, [{ people, say: (names) => `${text}\n${names}` }], place);
}

export function followVerdict(tx: Tx, id: string, checkedAt = -Infinity): void {
  const occurrence = tx.state.occurrences[id];
  if (!occurrence || occurrence.ended) return;
  const now = tx.clock.now();
  const { verdict, news } = judge(occurrence, now, checkedAt);
  if (verdict !== occurrence.verdict) tx.editOccurrence(id, (draft) => (draft.verdict = verdict));
  if (news === 'on') notify(tx, id, { kind: 'on', expires: newsExpires(occurrence, now) });
  if (news === 'short') tellOrganizers(tx, occurrence);
  if (news === 'off') {
    const reason = WORDS[occurrence.settings.language].goNoGo.tooFew;
    cancel(tx, id, { by: 'organizer', reason });
  }
}

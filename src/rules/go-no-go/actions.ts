/** Acting on `decide`: a date is declared on, called off, or found to have fallen short. */
import { isDeepStrictEqual } from 'node:util';
import { tell } from '../../engine/mutations/announcements.js';
import { cancel } from '../../engine/mutations/cancel.js';
import { notify } from '../../engine/mutations/notices.js';
import { setList } from '../../engine/mutations/set-list.js';
import { configOf } from '../../engine/state/lookup.js';
import type { Tx } from '../../engine/state/transactions.js';
import { refuse } from '../../engine/typed/refusal.js';
import { WORDS } from '../../languages/index.js';
import { stranger } from '../../list/people/names.js';
import { newsExpires } from '../../list/phases.js';
import { headCount } from '../../list/rows.js';
import { before } from '../../schedule/span.js';
import type { OccurrenceRecord } from '../../store/state.js';
import type { RuleActions } from '../rule-actions.js';
import { ifCommand } from './if.js';
import { judge, verdictData } from './rule.js';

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

function followVerdict(tx: Tx, occurrence: OccurrenceRecord, checkedAt: number): void {
  const { id, list, ended } = occurrence;
  if (ended) return;
  const now = tx.clock.now();
  const { verdict, news } = judge(occurrence, now, checkedAt);
  setList(tx, id, verdictData.set(list, verdict));
  if (news === 'on') notify(tx, id, { kind: 'rule:goNoGo', expires: newsExpires(occurrence, now) });
  if (news === 'short') tellOrganizers(tx, occurrence);
  if (news === 'off') {
    const reason = WORDS[occurrence.settings.language].goNoGo.tooFew;
    cancel(tx, id, { by: 'organizer', reason });
  }
}

export const goNoGoActions: RuleActions = {
  commands: { if: ifCommand },
  settle: followVerdict,
  checkChange({ known, words }, current, { settings: { decide, timezone }, timing }) {
    const isNew = decide && !isDeepStrictEqual(decide, current.settings.decide);
    if (isNew && before(timing.starts, decide, timezone) <= known.clock.now())
      refuse(words.goNoGo.deadlinePassed);
  },
};

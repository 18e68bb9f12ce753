/** What members do to a list without a reaction: typing `+` or `-`, and leaving the group. */
import type { Count } from '../../chat/count.js';
import type { Message } from '../../chat/message.js';
import { withoutMember } from '../../list/answers/apply-acts.js';
import { circumstancesOf } from '../../list/answers/circumstances.js';
import { applyCount } from '../../list/answers/typed-counts.js';
import { isFixed } from '../../list/phases.js';
import { mustStay } from '../../list/seating/must-stay.js';
import { endsAt } from '../../list/turns/overtime.js';
import type { List } from '../../list/types.js';
import type { OccurrenceRecord } from '../../store/state.js';
import { SECOND } from '../../time.js';
import { openIn } from '../state/lookup.js';
import type { Tx } from '../state/transactions.js';
import { settle } from './settle.js';

export function countTyped(tx: Tx, id: string, groupId: string, message: Message, count: Count) {
  const occurrence = tx.state.occurrences[id];
  const { date } = message;
  if (!occurrence || occurrence.ended || date > endsAt(occurrence)) return;
  const writing = { ...count, person: message.from, date, via: groupId };
  const circumstances = circumstancesOf(occurrence, tx.clock.now());
  const list = applyCount(occurrence.list, writing, occurrence.settings.guests, circumstances);
  tx.causedBy({ how: 'typed', by: message.from, at: date, about: [message.from] });
  tx.editOccurrence(id, (draft) => (draft.list = list));
  settle(tx, id);
}

/** Those whose answer on a list came through this group, and who would leave the list with it. */
export function answeredIn(occurrence: OccurrenceRecord, groupId: string, list = occurrence.list) {
  if (isFixed(occurrence)) return [];
  // On a shared list, someone who was added may belong to either group.
  const unstated = occurrence.copies.length > 1 ? undefined : occurrence.groupId;
  return [
    ...list.entries
      // An organizer can add someone who is no longer in the group.
      .filter(({ admitted, added }) => !(admitted && added))
      .filter((entry) => !occurrence.started || !mustStay(occurrence, entry, occurrence.starts))
      .map(({ person, via, joinedAt }) => ({ person, via, date: joinedAt })),
    ...list.aside,
  ].filter(({ via = unstated }) => via === groupId);
}

/** Takes someone off the group's open lists, unless they answered after `at` and so are back. */
export function memberLeft(tx: Tx, groupId: string, personId: string, at: number): void {
  for (const { occurrence } of openIn(tx.state, groupId)) {
    const holds = (list: List) =>
      answeredIn(occurrence, groupId, list).some(
        ({ person, date }) => person.id === personId && date < at + SECOND,
      );
    const without = (list: List) => (holds(list) ? withoutMember(list, personId) : list);
    const { id, list, poll } = occurrence;
    if (!holds(list) && !poll?.dates.some((date) => holds(date.list))) continue;
    const dates = poll?.dates.map((date) => ({ ...date, list: without(date.list) })) ?? [];
    const about = [{ id: personId, name: '' }];
    tx.causedBy({ how: 'left-group', listId: id, about, noticed: true });
    tx.editOccurrence(id, (draft) => {
      draft.list = without(list);
      if (draft.poll) draft.poll.dates = dates;
    });
    settle(tx, id);
  }
}

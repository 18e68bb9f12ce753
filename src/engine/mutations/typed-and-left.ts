/** What members do to a list without a reaction: typing an answer, and leaving the group. */
import type { Message } from '../../chat/message.js';
import { withoutMember } from '../../list/answers/apply-acts.js';
import { applyAnswer, type TypedAnswer } from '../../list/answers/typed-answers.js';
import { isFixed } from '../../list/phases.js';
import { mustStay } from '../../list/seating/must-stay.js';
import { endsAt } from '../../list/turns/overtime.js';
import type { List } from '../../list/types.js';
import type { OccurrenceRecord } from '../../store/state.js';
import { SECOND } from '../../time.js';
import { openIn } from '../state/lookup.js';
import type { Tx } from '../state/transactions.js';
import { actOn } from './notice-causes.js';
import { isOverruled } from './overruled.js';
import { closeQuestions } from './questions/questions.js';
import { settle } from './settle.js';

export function answerTyped(
  tx: Tx,
  id: string,
  groupId: string,
  message: Message,
  answer: TypedAnswer,
) {
  const occurrence = tx.state.occurrences[id];
  const { from: person, date } = message;
  const writing = { person, date, via: groupId };
  if (!occurrence || occurrence.ended || date > endsAt(occurrence)) return;
  if (isOverruled(occurrence, answer, writing)) return;
  const list = applyAnswer(occurrence, answer, writing, tx.clock.now());
  actOn(tx, occurrence, [person]);
  tx.editOccurrence(id, (draft) => (draft.list = list));
  closeQuestions(tx, id, ({ kind, askerId }) => kind === 'meant' && askerId === person.id);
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

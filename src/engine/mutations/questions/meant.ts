/** A member is asked whether they meant an answer that their words only suggest. */
import { applyAnswer } from '../../../list/answers/typed-answers.js';
import { endsAt } from '../../../list/turns/overtime.js';
import { actOn } from '../notice-causes.js';
import { isOverruled } from '../overruled.js';
import type { Agreement } from './kind.js';

export const takeAsMeant: Agreement<'meant'> = (tx, occurrence, question, date) => {
  const { asker: person, answer, groupId: via } = question;
  if (date > endsAt(occurrence) || isOverruled(occurrence, answer, { person, date })) return;
  const list = applyAnswer(occurrence, answer, { person, date, via }, tx.clock.now());
  actOn(tx, occurrence, [person]);
  tx.editOccurrence(occurrence.id, (draft) => (draft.list = list));
};

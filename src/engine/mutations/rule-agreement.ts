/** Someone agrees to a rule's question, by a tap or in words. */
import type { Writing } from '../../list/answers/typed-counts.js';
import { RULE_ACTIONS } from '../../rules/actions.js';
import type { Tx } from '../state/transactions.js';
import { recordAgreement } from './questions/rule.js';
import { settle } from './settle.js';

export function noteAgreement(
  tx: Tx,
  id: string,
  reason: string,
  writing: Writing,
  how: 'tap' | 'typed',
): void {
  const { person, date } = writing;
  const question = recordAgreement(tx, id, reason, person);
  if (!question) return;
  tx.causedBy({ how, by: person, at: date, listId: id, about: [person] });
  for (const { questions } of RULE_ACTIONS)
    if (questions?.kind === question.rule) questions.agreed(tx, id, question, writing);
  settle(tx, id);
}

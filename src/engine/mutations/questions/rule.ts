/** A rule's question can go to several people, and to some who are known only by `@name`. */
import type { Person } from '../../../chat/person.js';
import { isStranger, sameUsername } from '../../../list/people/names.js';
import type { Question } from '../../../store/state.js';
import type { Tx } from '../../state/transactions.js';
import type { QuestionOf } from './kind.js';

const isMeant = (asked: Person, person: Person) =>
  isStranger(asked) ? sameUsername(asked.username, person.username) : asked.id === person.id;

/** Whether the question waits for this person's answer. */
export const awaits = (question: Question, person: Person): boolean =>
  question.kind === 'rule'
    ? !question.agreed.includes(person.id) && question.asked.some((one) => isMeant(one, person))
    : question.otherId === person.id;

/** Returns the question, if this is news and the person was asked. */
export function recordAgreement(tx: Tx, id: string, reason: string, person: Person) {
  const find = <Q extends { kind: string; reason: string }>(questions: Q[] = []) =>
    questions.find(
      (one): one is Q & QuestionOf<'rule'> => one.kind === 'rule' && one.reason === reason,
    );
  if (find(tx.state.occurrences[id]?.questions)?.agreed.includes(person.id) ?? true)
    return undefined;
  tx.editOccurrence(id, ({ questions }) => {
    const question = find(questions);
    if (!question) return;
    question.agreed.push(person.id);
    question.asked = question.asked.map((one) => (isMeant(one, person) ? person : one));
  });
  const question = find(tx.state.occurrences[id]?.questions);
  return question?.asked.some((one) => one.id === person.id) ? question : undefined;
}

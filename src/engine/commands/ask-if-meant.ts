/** Asking a member, in one line that a tap answers, whether they meant an answer to a list. */
import { isDeepStrictEqual } from 'node:util';
import type { TypedAnswer } from '../../list/answers/typed-answers.js';
import { meantQuestion } from '../../render/meant-question.js';
import type { OccurrenceRecord, Question } from '../../store/state.js';
import { DAY } from '../../time.js';
import { agreeEmoji, closeQuestions } from '../mutations/questions/questions.js';
import { localeOf } from '../state/lookup.js';
import type { Tx } from '../state/transactions.js';
import type { Call } from './call.js';
import { answerReason, reply } from './reply.js';

const STANDS = DAY;

/** It counts against the member's allowance, and is not asked again while it stands. */
export function askIfMeant(
  tx: Tx,
  { groupId, message }: Pick<Call, 'groupId' | 'message'>,
  occurrence: OccurrenceRecord,
  answer: TypedAnswer,
): void {
  const { id } = occurrence;
  const { from: asker } = message;
  const call = { known: tx, groupId, message };
  const reason = answerReason(call);
  const earlier = tx.state.occurrences[id]?.questions
    .filter((one) => one.kind === 'meant')
    .find((one) => one.askerId === asker.id);
  const asStored = (one?: TypedAnswer): unknown => JSON.parse(JSON.stringify(one ?? null));
  if (isDeepStrictEqual(asStored(earlier?.answer), asStored(answer))) return;

  const people = { asker, askerId: asker.id, otherId: asker.id };
  const where = { groupId, reason, messageIds: [], expires: tx.clock.now() + STANDS };
  const question: Question = { kind: 'meant', answer, ...people, ...where };
  tx.editOccurrence(id, ({ questions }) => questions.push(question));
  const emoji = agreeEmoji(tx, groupId, occurrence);
  const text = meantQuestion(occurrence, answer, emoji, localeOf(tx.state, groupId));
  const isAsked = reply(tx, call, false, { text }, id);
  closeQuestions(tx, id, (one) => one.reason === (isAsked ? earlier?.reason : reason));
  tx.watch(groupId).commandAt = tx.clock.now();
  tx.ask(occurrence.groupId, 'lists');
}

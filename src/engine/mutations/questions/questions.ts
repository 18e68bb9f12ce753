/** What all kinds of question share: their messages, and their end. */
import type { OccurrenceRecord, Question } from '../../../store/state.js';
import type { Tx } from '../../state/transactions.js';
import type { QuestionKind } from './kind.js';
import { swapQuestion } from './swap.js';

const KINDS: QuestionKind[] = [swapQuestion];

export interface OpenQuestion extends Question {
  kind: QuestionKind;
}

export const questionsOf = (occurrence: OccurrenceRecord): OpenQuestion[] =>
  KINDS.flatMap((kind) => occurrence[kind.field].map((question) => ({ ...question, kind })));

/** The message with this `reason` is out. If it asks a question, reactions on it count from now on. */
export function questionSent(
  tx: Tx,
  occurrenceId: string,
  reason: string,
  messageId: number,
): void {
  tx.editOccurrence(occurrenceId, (occurrence) => {
    const questions = KINDS.flatMap(({ field }) => occurrence[field]);
    questions.find((question) => question.reason === reason)?.messageIds.push(messageId);
  });
}

export function closeQuestions(
  tx: Tx,
  occurrenceId: string,
  match: (question: Question) => boolean,
): void {
  tx.editOccurrence(occurrenceId, (occurrence) => {
    for (const { field } of KINDS) {
      if (occurrence[field].some(match))
        occurrence[field] = occurrence[field].filter((one) => !match(one));
    }
  });
}

/** What all kinds of question share: their messages, their answer, and their end. */
import type { OccurrenceRecord, Question } from '../../../store/state.js';
import type { Known } from '../../state/known.js';
import type { Tx } from '../../state/transactions.js';
import { AGREE, type Agreement, type QuestionOf } from './kind.js';
import { takeAsMeant } from './meant.js';
import { swapPlaces } from './swap.js';

const KINDS: { [Kind in Question['kind']]: Agreement<Kind> } = {
  swap: swapPlaces,
  meant: takeAsMeant,
  // Nobody is its `otherId`. See ../rule-agreement.ts.
  rule: () => undefined,
};

/** The emoji that a question asks for, which must be one that the group allows. */
export function agreeEmoji({ state }: Known, groupId: string, { settings }: OccurrenceRecord) {
  const allowed = state.groups[groupId]?.info?.reactions ?? 'all';
  return allowed === 'all' || allowed.includes(AGREE) ? AGREE : settings.reactions.join;
}

/** The message with this `reason` is out. If it asks a question, reactions on it count from now on. */
export function questionSent(
  tx: Tx,
  occurrenceId: string,
  reason: string,
  messageId: number,
): void {
  tx.editOccurrence(occurrenceId, ({ questions }) =>
    questions.find((question) => question.reason === reason)?.messageIds.push(messageId),
  );
}

export function closeQuestions(
  tx: Tx,
  occurrenceId: string,
  match: (question: Question) => boolean,
): void {
  tx.editOccurrence(occurrenceId, (occurrence) => {
    const { questions } = occurrence;
    if (questions.some(match)) occurrence.questions = questions.filter((one) => !match(one));
  });
}

/** The person who was asked has agreed. The list is still to be settled. */
export function agreeTo<Kind extends Question['kind']>(
  tx: Tx,
  occurrenceId: string,
  question: QuestionOf<Kind> & { kind: Kind },
  date: number,
): void {
  const isThis = ({ reason }: Question) => reason === question.reason;
  const occurrence = tx.state.occurrences[occurrenceId];
  if (!occurrence?.questions.some(isThis)) return;
  closeQuestions(tx, occurrenceId, isThis);
  KINDS[question.kind](tx, occurrence, question, date);
}

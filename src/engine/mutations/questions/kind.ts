/** A question is a message that takes an answer: a reaction on it, before it expires. */
import type { ReactionSummary } from '../../../chat/reaction.js';
import type { OccurrenceRecord, Question } from '../../../store/state.js';
import type { Tx } from '../../state/transactions.js';

export type Tap = ReactionSummary['recent'][number];

export const AGREE = '👍';

export type QuestionOf<Kind> = Extract<Question, { kind: Kind }>;

/** What a kind of question does when the person who was asked agrees, at `date`. */
export type Agreement<Kind> = (
  tx: Tx,
  occurrence: OccurrenceRecord,
  question: QuestionOf<Kind>,
  date: number,
) => void;

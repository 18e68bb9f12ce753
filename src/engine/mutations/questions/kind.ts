/** A question is a notice that takes an answer: a reaction on it, before it expires. */
import type { ReactionSummary } from '../../../chat/reaction.js';
import type { OccurrenceRecord } from '../../../store/state.js';
import type { Tx } from '../../state/transactions.js';

export type Tap = ReactionSummary['recent'][number];

export interface QuestionKind {
  /** Where an occurrence stores its open questions of this kind. */
  field: 'swaps';
  /** The emoji that answer it. Other reactions are not worth reading. */
  emoji(occurrence: OccurrenceRecord): string[];
  /** Takes the answers so far, from anyone. Returns whether the list changed. */
  take(tx: Tx, occurrence: OccurrenceRecord, reason: string, taps: Tap[]): boolean;
}

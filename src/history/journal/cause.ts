import type { Person } from '../../chat/person.js';
import type { JournalEntry } from '../../store/records/journal.js';

/** Who made a change and how, where the state cannot show that. It does show taps and configs. */
export interface Cause extends Pick<JournalEntry, 'how' | 'command' | 'noticed'> {
  by?: Person | undefined;
  /** The date of their message. */
  at?: number | undefined;
  /** The list that it is aimed at, if it is only one. */
  listId?: string | undefined;
  /** The people whom it is aimed at, if it is not the whole list. What it does to others is a rule's doing. */
  about?: Person[] | undefined;
  /** It is an organizer's, and goes on record even if it changes nothing. */
  isDecision?: boolean | undefined;
  /** Those whom it takes off a list are being erased, so their leaving is not recorded. */
  isErasure?: boolean | undefined;
}

/** Two members trade places: one asks, and the other agrees with a reaction. */
import * as decide from '../../../list/organizer-edits.js';
import { listed } from '../../../list/rows.js';
import { mustStay } from '../../../list/seating/must-stay.js';
import { hasPassed } from '../../../list/seating/slot-clock.js';
import type { Entry } from '../../../list/types.js';
import type { Agreement } from './kind.js';

export const canSwap = (entry: Entry | undefined): entry is Entry =>
  entry?.status === 'in' || entry?.status === 'skip';

export const swapPlaces: Agreement<'swap'> = (tx, occurrence, request) => {
  const { id, list } = occurrence;
  const both = [request.askerId, request.otherId];
  const [a, b] = both.map((personId) => listed(list, personId));
  const now = tx.clock.now();
  const isPast =
    [a, b].some((one) => one && hasPassed(occurrence, one, now)) ||
    (a && b && decide.losersOfSwap(a, b).some((one) => mustStay(occurrence, one, now)));
  tx.editOccurrence(id, (draft) => {
    if (canSwap(a) && canSwap(b) && !isPast) draft.list = decide.swap(list, a, b);
    // Any other request to or from these two named places that they no longer have.
    draft.questions = draft.questions.filter(
      ({ kind, askerId, otherId }) =>
        kind !== 'swap' || (!both.includes(askerId) && !both.includes(otherId)),
    );
  });
};

/** Two members trade places: one asks, and the other agrees with a reaction. */
import * as decide from '../../../list/organizer-edits.js';
import { hasPassed } from '../../../list/slot-clock.js';
import { mustStay } from '../../../list/seating/must-stay.js';
import type { Entry } from '../../../list/types.js';
import type { QuestionKind } from './kind.js';

export const AGREE = '👍';

export const canSwap = (entry: Entry | undefined): entry is Entry =>
  entry?.status === 'in' || entry?.status === 'skip';

export const swapQuestion: QuestionKind = {
  field: 'swaps',
  emoji: ({ settings }) => [AGREE, settings.reactions.join],
  take(tx, occurrence, reason, taps) {
    const { id, list, swaps } = occurrence;
    const request = swaps.find((one) => one.reason === reason);
    if (!request || taps.every(({ personId }) => personId !== request.otherId)) return false;
    const both = [request.askerId, request.otherId];
    const [a, b] = both.map((personId) => decide.listed(list, personId));
    tx.editOccurrence(id, (draft) => {
      const now = tx.clock.now();
      const isPast =
        [a, b].some((one) => one && hasPassed(occurrence, one, now)) ||
        (a && b && decide.losersOfSwap(a, b).some((one) => mustStay(occurrence, one, now)));
      if (canSwap(a) && canSwap(b) && !isPast) draft.list = decide.swap(list, a, b);
      // Any other request to or from these two named places that they no longer have.
      draft.swaps = swaps.filter(
        ({ askerId, otherId }) => !both.includes(askerId) && !both.includes(otherId),
      );
    });
    return true;
  },
};

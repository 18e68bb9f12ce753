/** Which other groups show an occurrence. Names cross only while both configs agree. */
import { guestCopy, guestGroups } from '../state/group-names.js';
import type { Tx } from '../state/transactions.js';
import { localeOf } from '../state/lookup.js';
import { retire } from './posts.js';

export function syncCopies(tx: Tx, occurrenceId: string): void {
  const { state } = tx;
  const occurrence = state.occurrences[occurrenceId];
  if (!occurrence) return;
  const { settings, groupId: hostId, copies, poll } = occurrence;
  const guests = new Set(poll ? [] : guestGroups(state, hostId, settings.alsoIn));

  for (const copy of copies.filter(({ groupId }) => groupId !== hostId && !guests.has(groupId))) {
    for (const { reason } of copy.posts) retire(tx, occurrenceId, reason, 'unshared');
  }
  tx.editOccurrence(occurrenceId, (draft) => {
    for (const groupId of guests) {
      const accepted = state.configs[groupId]?.accepted;
      const has = copies.some((copy) => copy.groupId === groupId);
      if (has || accepted?.unpinned || occurrence.ended) continue;
      draft.copies.push(guestCopy(state, groupId));
    }
    for (const copy of draft.copies) {
      const own = copy.groupId === hostId;
      const { language, timezone } = own ? settings : localeOf(state, copy.groupId);
      Object.assign(copy, { language, timezone });
      if (own || copy.withdrawn === 'deleted') continue;
      if (!guests.has(copy.groupId)) {
        if (!copy.withdrawn) Object.assign(copy, { withdrawn: 'unshared', notices: [] });
      } else if (copy.withdrawn) {
        copy.withdrawn = undefined;
        draft.carried = true;
      }
    }
  });
}

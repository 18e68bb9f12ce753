import { setList } from '../../engine/mutations/set-list.js';
import type { RuleActions } from '../rule-actions.js';
import { excuseTold, withoutReturned } from './rule.js';

export const lateLeavingActions: RuleActions = {
  settle(tx, occurrence) {
    // The time to decline begins anew for as long as the news has not gone out.
    const untold = occurrence.copies.flatMap(({ notices }) => notices);
    const excused = { ...occurrence, list: excuseTold(occurrence, untold, tx.clock.now()) };
    // An organizer can put a late leaver back on the record of who came.
    setList(tx, occurrence.id, occurrence.ended ? withoutReturned(excused) : excused.list);
  },
};

/** Keeping the dates of a config that commands have changed or called off. */
import { isDeepStrictEqual } from 'node:util';
import { applyChange } from '../../list/date-change.js';
import type { DateException } from '../../store/state.js';
import { DAY } from '../../time.js';
import type { Tx } from '../state/transactions.js';
import { isSamePlan, planOf, storedDates, type Upcoming } from '../state/upcoming.js';

/** A changed date is kept this long after both of its ends, since an edit can move it by a week. */
const KEPT = 8 * DAY;

/** Replaces the group's changed dates, and lets go of those that are long past. */
export function setChangedDates(tx: Tx, groupId: string, dates: DateException[]): void {
  const kept = dates.filter(
    ({ planned, change }) =>
      Math.max(planned.timing.ends, applyChange(planned, change).timing.ends) + KEPT >
      tx.clock.now(),
  );
  // Planning stores dates too, and would ask for itself without end.
  if (isDeepStrictEqual(kept, storedDates(tx.state, groupId))) return;
  tx.edit(({ configs }) => Object.assign(configs[groupId] ?? {}, { changedDates: kept }));
  tx.ask(groupId, 'plan');
}

export function rememberDate(tx: Tx, groupId: string, date: DateException): void {
  const others = storedDates(tx.state, groupId).filter(
    ({ planned }) => !isSamePlan(planned, date.planned),
  );
  setChangedDates(tx, groupId, [...others, date]);
}

/** Stores what has become of a date that has no list yet. */
export function storeDate(tx: Tx, groupId: string, date: Upcoming, at = tx.clock.now()): Upcoming {
  const { event, changed, cancelled } = date;
  const planned = planOf(date);
  rememberDate(tx, groupId, {
    eventKey: event.key,
    planned,
    change: changed?.change,
    cancelled,
    at,
  });
  return date;
}

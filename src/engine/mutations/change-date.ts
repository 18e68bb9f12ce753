/** Giving one date another time or other settings, whether it has a list yet or not. */
import { isDeepStrictEqual } from 'node:util';
import {
  applyChange,
  changedBy,
  plannedOf,
  type DateChange,
  type Plan,
} from '../../list/date-change.js';
import { newsExpires } from '../../list/phases.js';
import { withEach, withTurn } from '../../list/rows.js';
import { replanned } from '../../list/seating/replanning.js';
import { RULE_ACTIONS } from '../../rules/actions.js';
import type { DateException, OccurrenceRecord } from '../../store/state.js';
import { DAY, HOUR } from '../../time.js';
import type { Tx } from '../state/transactions.js';
import { isSamePlan, planOf, storedDates, type Upcoming } from '../state/upcoming.js';
import { announce, notify } from './notices.js';

/** For this long after its start, an edit of the config can still be meant for a list. */
export const JUST_STARTED = HOUR;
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

function remember(tx: Tx, groupId: string, date: DateException): void {
  const others = storedDates(tx.state, groupId).filter(
    ({ planned }) => !isSamePlan(planned, date.planned),
  );
  setChangedDates(tx, groupId, [...others, date]);
}

/** Stores what has become of a date that has no list yet. */
export function storeDate(tx: Tx, groupId: string, date: Upcoming, at = tx.clock.now()): Upcoming {
  const { event, changed, cancelled } = date;
  const planned = planOf(date);
  remember(tx, groupId, { eventKey: event.key, planned, change: changed?.change, cancelled, at });
  return date;
}

function hasNewPlace(before: OccurrenceRecord, after: OccurrenceRecord, now: number): boolean {
  const [was, is] = [before, after].map(({ settings }) => settings.where?.toLowerCase());
  if (was === is) return false;
  if (before.changed?.change.settings.where !== after.changed?.change.settings.where) return true;
  return is !== undefined && now < after.starts + JUST_STARTED;
}

/** Makes a list what its plan and its change say, and tells its people of a new time or place. */
export function replan(tx: Tx, id: string, planned: Plan, change: DateChange | undefined): void {
  const before = tx.state.occurrences[id];
  if (!before) return;
  const now = tx.clock.now();
  const { settings, timing } = applyChange(planned, change);
  const moves = timing.starts !== before.starts;
  tx.editOccurrence(id, (draft) => {
    Object.assign(draft, timing, { settings, changed: changedBy(planned, change) });
    Object.assign(draft, replanned(before, { ...before, ...timing, settings }, now));
    // A reminder that an edit puts in the past was never due.
    const reminds = !isDeepStrictEqual(settings.remind, before.settings.remind);
    if (moves || reminds) draft.remindedUpTo = now;
    if (!moves || timing.starts <= now) return;
    Object.assign(draft, { started: false, turn: undefined, drawn: draft.byLot === true });
    draft.list = withEach(draft.list, (entry) =>
      withTurn(entry, { called: undefined, since: undefined }),
    );
    for (const copy of draft.copies) {
      copy.notices = copy.notices.filter(
        ({ kind }) => !['start', 'turn', 'reminder', 'own-reminder'].includes(kind),
      );
    }
  });
  if (moves) announce(tx, id, 'moved');
  const after = tx.state.occurrences[id];
  if (!after || after.poll) return;
  const expires = newsExpires(after, now);
  if (hasNewPlace(before, after, now)) notify(tx, id, { kind: 'relocated', expires });
  for (const rule of RULE_ACTIONS) rule.replanned?.(tx, before, after);
}

/** Gives a list this change in place of the one that it had. */
export function changeList(tx: Tx, list: OccurrenceRecord, change: DateChange | undefined): void {
  const { id, groupId, eventKey } = list;
  const planned = plannedOf(list);
  replan(tx, id, planned, change);
  if (eventKey === undefined) return;
  const date = { eventKey, planned, change: changedBy(planned, change)?.change };
  remember(tx, groupId, { ...date, at: tx.clock.now() });
}

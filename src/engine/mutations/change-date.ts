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
import type { OccurrenceRecord } from '../../store/state.js';
import { HOUR } from '../../time.js';
import type { Tx } from '../state/transactions.js';
import { rememberDate } from './date-exceptions.js';
import { announce, notify } from './notices.js';

/** For this long after its start, an edit of the config can still be meant for a list. */
export const JUST_STARTED = HOUR;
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
  rememberDate(tx, groupId, { ...date, at: tx.clock.now() });
}

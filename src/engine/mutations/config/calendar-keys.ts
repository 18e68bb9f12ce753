/** Calendars must know a date that an edit moved or renamed as the one that they have already. */
import type { Plan } from '../../../list/date-change.js';
import { isSkipped } from '../../../schedule/series.js';
import type { State } from '../../../store/state.js';
import {
  CALENDAR_REACH,
  calendarKey,
  keyOfPlan,
  MOST_CALENDAR_DATES,
  skippedMoves,
} from '../../state/calendar-dates.js';
import type { Tx } from '../../state/transactions.js';
import { listOf, nextTimings, planOf, type Upcoming } from '../../state/upcoming.js';
import {
  eventsNamed,
  eventsOf,
  FARTHEST_MOVE,
  hasOneDate,
  singleDates,
  type Edit,
} from './matching.js';

export type Move = [from: Plan, to: Plan];

const keyOf = (date: Upcoming) => keyOfPlan(planOf(date));

function yearAhead(state: State, { groupId, now }: Edit): Upcoming[] {
  return eventsOf(state, groupId)
    .flatMap((event) =>
      nextTimings(state, groupId, event, now, MOST_CALENDAR_DATES)
        .filter(({ starts }) => starts < now + CALENDAR_REACH)
        .map((timing) => ({ event, timing })),
    )
    .sort((a, b) => a.timing.starts - b.timing.starts);
}

/** The moves of the dates that have no list, by the rules that lists move by. */
function unpostedMoves(edit: Edit, known: Move[]): Move[] {
  const { before, after, groupId, now } = edit;
  const [was, is] = [yearAhead(before, edit), yearAhead(after, edit)];
  const lacking = (dates: Upcoming[], others: Upcoming[], taken: Plan[]) => {
    const keys = new Set([...others.map(keyOf), ...taken.map(keyOfPlan)]);
    return dates.filter((date) => !keys.has(keyOf(date))).slice(0, MOST_CALENDAR_DATES);
  };
  const gone = lacking(
    was,
    is,
    known.map(([from]) => from),
  );
  const added = lacking(
    is,
    was,
    known.map(([, to]) => to),
  );
  const singles = new Set(
    eventsOf(after, groupId).flatMap((event) => singleDates(after, groupId, event, now).map(keyOf)),
  );
  const pairs = gone.flatMap((from) => {
    const own = eventsNamed(after, groupId, from.event.settings.name);
    const skipped = own.some((event) => isSkipped(event, from.timing.starts));
    return added.flatMap((to) => {
      const gap = Math.abs(to.timing.starts - from.timing.starts);
      const fits = own.includes(to.event)
        ? (!skipped && gap <= FARTHEST_MOVE) ||
          ((skipped || hasOneDate(from.event)) && singles.has(keyOf(to)))
        : gap === 0 && own.length === 0;
      return fits ? { from, to, gap } : [];
    });
  });
  const used = new Set<Upcoming>();
  const moves: Move[] = [];
  for (const { from, to } of pairs.sort((a, b) => a.gap - b.gap)) {
    if (used.has(from) || used.has(to)) continue;
    used.add(from).add(to);
    moves.push([planOf(from), planOf(to)]);
  }
  const left = gone.filter((date) => !used.has(date) && !listOf(after, groupId, date));
  return [...moves, ...skippedMoves(edit, left.map(planOf))];
}

/** `known` are the moves of the lists and of the dates that commands have changed. */
export function keepCalendarKeys(tx: Tx, edit: Edit, known: Move[]): void {
  const { before, groupId, now } = edit;
  const old = Object.entries(before.configs[groupId]?.calendarKeys ?? {});
  const keys = new Map(old.filter(([key]) => parseInt(key, 10) > now - CALENDAR_REACH));
  const moves = [...known, ...unpostedMoves(edit, known)];
  for (const [from] of moves) keys.delete(keyOfPlan(from));
  for (const [from, to] of moves) keys.set(keyOfPlan(to), calendarKey(before, groupId, from));
  const calendarKeys = Object.fromEntries([...keys].filter(([key, first]) => key !== first));
  tx.edit(({ configs }) => Object.assign(configs[groupId] ?? {}, { calendarKeys }));
}

/** What becomes of open lists when their config is edited. */
import { isDeepStrictEqual } from 'node:util';
import type { Event } from '../../../config/types.js';
import { isSkipped, timings } from '../../../schedule/series.js';
import type { OccurrenceRecord, State } from '../../../store/state.js';
import { DAY, HOUR } from '../../../time.js';
import type { Tx } from '../../state/ledger.js';
import { configOf, occurrencesOf } from '../../state/lookup.js';
import { nextTimings, type Upcoming } from '../../state/upcoming.js';
import { cancel, uncancel } from '../cancel.js';
import { announce } from '../notices.js';
import { MOST_OPEN, settle } from '../settle.js';

const FARTHEST_MOVE = 7 * DAY;
/** A list does not move to a start that is longer past than this. */
const JUST_STARTED = HOUR;

const eventsOf = (state: State, groupId: string) => configOf(state, groupId)?.events ?? [];

function at(state: State, groupId: string, event: Event, starts: number): Upcoming[] {
  const [timing] = nextTimings(state, groupId, event, starts - 1, 1);
  return timing?.starts === starts ? [{ event, timing }] : [];
}

/** The dates that a list could go to, in steps from the surest to the least sure. */
function steps(before: State, after: State, groupId: string, now: number) {
  const events = eventsOf(after, groupId);
  const named = (all: Event[], name: string) =>
    all.filter(({ settings }) => settings.name === name);
  const isNew = ({ event, timing }: Upcoming) =>
    named(eventsOf(before, groupId), event.settings.name).every(
      (old) => at(before, groupId, old, timing.starts).length === 0,
    );
  const sameTime = ({ starts }: OccurrenceRecord, some: Event[]) =>
    some.flatMap((event) => at(after, groupId, event, starts));
  const unchanged = (list: OccurrenceRecord) => sameTime(list, named(events, list.settings.name));

  function moved(list: OccurrenceRecord): Upcoming[] {
    const own = named(events, list.settings.name);
    if (own.some((event) => isSkipped(event, list.starts))) return [];
    // A list that has started moves only to a start before its end, or next week's date would inherit its people.
    const last = list.starts <= now ? list.ends : list.starts + FARTHEST_MOVE;
    const first = Math.max(now - JUST_STARTED, list.starts - FARTHEST_MOVE - 1);
    return own.flatMap((event) => {
      const earlier: Upcoming[] = [];
      const later: Upcoming[] = [];
      const cursor = after.configs[groupId]?.accepted?.cursors[event.key];
      for (const timing of timings(event, first, cursor)) {
        if (timing.starts > last) break;
        if (timing.ends <= now || !isNew({ event, timing })) continue;
        (timing.starts < list.starts ? earlier : later).push({ event, timing });
        if (later.length >= MOST_OPEN) break;
      }
      return [...earlier.slice(-MOST_OPEN), ...later];
    });
  }

  return [
    // Of two events with one name, a list stays with the one that it resembles.
    (list: OccurrenceRecord) =>
      unchanged(list).filter(
        ({ event: { settings } }) =>
          settings.description === list.settings.description &&
          settings.where === list.settings.where,
      ),
    unchanged,
    (list: OccurrenceRecord) =>
      sameTime(list, events)
        .filter(isNew)
        .filter(
          ({ event }) =>
            event.key === list.eventKey || named(events, list.settings.name).length === 0,
        ),
    moved,
  ];
}

function match(
  before: State,
  after: State,
  groupId: string,
  lists: OccurrenceRecord[],
  now: number,
) {
  const matched = new Map<OccurrenceRecord, Upcoming>();
  const isFree = ({ event, timing }: Upcoming) =>
    [...matched.values()].every(
      (taken) => taken.event !== event || taken.timing.starts !== timing.starts,
    );
  for (const step of steps(before, after, groupId, now)) {
    const pairs = lists
      .filter((list) => !matched.has(list))
      .flatMap((list) =>
        step(list).map((date) => ({ list, date, gap: Math.abs(date.timing.starts - list.starts) })),
      );
    for (const { list, date } of pairs.sort((a, b) => a.gap - b.gap)) {
      if (!matched.has(list) && isFree(date)) matched.set(list, date);
    }
  }
  return matched;
}

function rebind(tx: Tx, list: OccurrenceRecord, { event, timing }: Upcoming): void {
  const now = tx.clock.now();
  const moves = timing.starts !== list.starts;
  tx.editOccurrence(list.id, (draft) => {
    Object.assign(draft, timing, { settings: event.settings, eventKey: event.key });
    // A reminder that an edit puts in the past was never due.
    const reminds = !isDeepStrictEqual(event.settings.remind, list.settings.remind);
    if (moves || reminds) draft.remindedUpTo = now;
    if (!moves || timing.starts <= now) return;
    Object.assign(draft, { started: false, turn: undefined, drawn: draft.byLot === true });
    for (const entry of draft.list.entries) entry.called = undefined;
    for (const copy of draft.copies) {
      copy.notices = copy.notices.filter(
        ({ kind }) => !['start', 'turn', 'reminder'].includes(kind),
      );
    }
  });
  if (list.cancelled?.by === 'config') uncancel(tx, list.id);
  if (moves) announce(tx, list.id, 'moved');
}

/** `before` is the state with the previous config. */
export function followEdit(tx: Tx, groupId: string, before: State): void {
  const now = tx.clock.now();
  const lists = occurrencesOf(tx.state, groupId)
    .filter(({ eventKey, ended, ends }) => eventKey !== undefined && !ended && ends > now)
    .sort((a, b) => a.starts - b.starts);
  const matched = match(before, tx.state, groupId, lists, now);
  for (const list of lists) {
    const date = matched.get(list);
    if (date) rebind(tx, list, date);
    // Removing an event from the config does not cancel a date that has already started.
    else if (list.starts > now) cancel(tx, list.id, { by: 'config' });
    settle(tx, list.id);
  }
}

/** Which date of an edited config each date of the one before it has become. */
import type { Event } from '../../../config/types.js';
import type { Plan } from '../../../list/date-change.js';
import { isSkipped, timings } from '../../../schedule/series.js';
import type { Timing } from '../../../schedule/types.js';
import type { State } from '../../../store/state.js';
import { DAY } from '../../../time.js';
import { configOf, MOST_OPEN } from '../../state/lookup.js';
import { datesAt, isSamePlan, nextTimings, planOf, type Upcoming } from '../../state/upcoming.js';
import { JUST_STARTED } from '../change-date.js';

export const FARTHEST_MOVE = 7 * DAY;
/** Enough to reach each day of a weekly schedule. */
const DATES_COMPARED = 7;

export interface Edit {
  before: State;
  after: State;
  groupId: string;
  now: number;
}

/** A date that has a list, or that a command has changed. */
export interface Claim {
  planned: Plan;
  eventKey: string | undefined;
  /** The start that `/q change` gave it. */
  movedTo: number | undefined;
  formerStarts: number[];
  /** An earlier edit took its date away. */
  dropped: boolean;
  /** Nobody is on its list. */
  empty: boolean;
  cancelled: boolean;
}

type Step = (edit: Edit, claim: Claim) => Upcoming[];

export const eventsOf = (state: State, groupId: string) => configOf(state, groupId)?.events ?? [];

export const eventsNamed = (state: State, groupId: string, name: string): Event[] =>
  eventsOf(state, groupId).filter(({ settings }) => settings.name === name);

const ownEvents = ({ after, groupId }: Edit, { planned }: Claim) =>
  eventsNamed(after, groupId, planned.settings.name);

const ownDatesAt = (edit: Edit, claim: Claim, starts: number) =>
  datesAt(edit.after, edit.groupId, ownEvents(edit, claim), starts);

const isNew = ({ before, groupId }: Edit, { event, timing }: Upcoming) =>
  datesAt(before, groupId, eventsNamed(before, groupId, event.settings.name), timing.starts)
    .length === 0;

/** The dates that an event names one by one, as against those that a rule repeats. */
export function singleDates(state: State, groupId: string, event: Event, from: number) {
  const { dates } = event;
  if (dates.kind === 'stepped' && dates.periodicity) return [];
  const single =
    dates.kind === 'calendar'
      ? { ...event, dates: { ...dates, rules: dates.rules.filter(({ unit }) => unit === 'once') } }
      : event;
  return nextTimings(state, groupId, single, from, MOST_OPEN).map((timing) => ({ event, timing }));
}

export const hasOneDate = ({ dates }: Event): boolean =>
  dates.kind === 'stepped'
    ? !dates.periodicity
    : dates.rules.length === 1 && dates.rules[0]?.unit === 'once';

const unchanged: Step = (edit, claim) => ownDatesAt(edit, claim, claim.planned.timing.starts);

/** Of two events with one name, a list stays with the one that it resembles. */
const alike: Step = (edit, claim) =>
  unchanged(edit, claim).filter((date) => isSamePlan(planOf(date), claim.planned));

/** Whether this edit takes away the name of an event that has a date at this time. */
const losesNameAt = ({ before, after, groupId }: Edit, starts: number) =>
  datesAt(before, groupId, eventsOf(before, groupId), starts).some(
    ({ event }) => eventsNamed(after, groupId, event.settings.name).length === 0,
  );

/** Whether this edit takes one of an event's next dates away, and gives it to no other name. */
function isRescheduled(edit: Edit, name: string): boolean {
  const { before, after, groupId, now } = edit;
  const isGone = ({ starts }: Timing) =>
    !datesAt(after, groupId, eventsOf(after, groupId), starts).some(
      (date) => date.event.settings.name === name || isNew(edit, date),
    );
  return eventsNamed(before, groupId, name).some((event) =>
    nextTimings(before, groupId, event, now, DATES_COMPARED).some(isGone),
  );
}

const renamed: Step = (edit, claim) => {
  const { starts } = claim.planned.timing;
  // The new name is then that event's, and not that of one which an earlier edit removed.
  if (claim.dropped && losesNameAt(edit, starts)) return [];
  return datesAt(edit.after, edit.groupId, eventsOf(edit.after, edit.groupId), starts)
    .filter((date) => isNew(edit, date))
    .filter(({ event }) =>
      // An event that moves to the time of a removed one does not take its people.
      ownEvents(edit, claim).length === 0
        ? !isRescheduled(edit, event.settings.name)
        : event.key === claim.eventKey,
    );
};

/** The config now says what a command had said. */
const caughtUp: Step = (edit, claim) =>
  claim.movedTo === undefined
    ? []
    : ownDatesAt(edit, claim, claim.movedTo).filter((date) => isNew(edit, date));

/** An edit is undone, so the list goes back to where it was, even if another date is nearer. */
const movedBack: Step = (edit, claim) =>
  claim.formerStarts
    .filter((starts) => starts > edit.now - JUST_STARTED)
    .flatMap((starts) => ownDatesAt(edit, claim, starts))
    .filter((date) => isNew(edit, date) && date.timing.ends > edit.now);

const isSkippedNow = (edit: Edit, claim: Claim) =>
  ownEvents(edit, claim).some((event) => isSkipped(event, claim.planned.timing.starts));

/** A new single date takes the place of one that is skipped or was single too, however far off. */
const replaced: Step = (edit, claim) => {
  const { before, after, groupId, now } = edit;
  if (claim.movedTo !== undefined) return [];
  const { settings, timing } = claim.planned;
  const old = eventsNamed(before, groupId, settings.name);
  const wasSingle = (old.length > 0 && old.every(hasOneDate)) || claim.formerStarts.length > 0;
  // An event that has taken place and is given a new date starts with an empty list.
  const isAhead = timing.starts > now - JUST_STARTED;
  if (!isSkippedNow(edit, claim) && !(wasSingle && isAhead)) return [];
  return ownEvents(edit, claim)
    .flatMap((event) => singleDates(after, groupId, event, now))
    .filter((date) => isNew(edit, date));
};

const shifted: Step = (edit, claim) => {
  if (isSkippedNow(edit, claim)) return [];
  const { after, groupId } = edit;
  const { starts, ends } = claim.planned.timing;
  // A date that a command moved stands for its usual one, whether that has passed or not.
  const since = claim.movedTo === undefined ? edit.now : -Infinity;
  // A list that has started moves only to a start before its end, or next week's date would inherit its people.
  const last = starts <= edit.now ? ends : starts + FARTHEST_MOVE;
  const first = Math.max(since - JUST_STARTED, starts - FARTHEST_MOVE - 1);
  return ownEvents(edit, claim).flatMap((event) => {
    const earlier: Upcoming[] = [];
    const later: Upcoming[] = [];
    const cursor = after.configs[groupId]?.accepted?.cursors[event.key];
    for (const timing of timings(event, first, cursor)) {
      if (timing.starts > last) break;
      if (timing.ends <= since || !isNew(edit, { event, timing })) continue;
      (timing.starts < starts ? earlier : later).push({ event, timing });
      if (later.length >= MOST_OPEN) break;
    }
    return [...earlier.slice(-MOST_OPEN), ...later];
  });
};

/** Each claim gets the nearest free date of the first step that has one for it. */
export function match<C extends Claim>(edit: Edit, claims: C[]): Map<C, Upcoming> {
  const matched = new Map<C, Upcoming>();
  const isFree = ({ event, timing }: Upcoming) =>
    [...matched.values()].every(
      (taken) => taken.event !== event || taken.timing.starts !== timing.starts,
    );
  function take(some: C[], step: Step): void {
    const pairs = some
      .filter((claim) => !matched.has(claim))
      .flatMap((claim) =>
        step(edit, claim).map((date) => {
          const gap = Math.abs(date.timing.starts - claim.planned.timing.starts);
          return { claim, date, gap };
        }),
      );
    for (const { claim, date } of pairs.sort((a, b) => a.gap - b.gap)) {
      if (!matched.has(claim) && isFree(date)) matched.set(claim, date);
    }
  }

  // A list that is cancelled and empty has nothing to lose, so it gets only what is left.
  const isIdle = ({ empty, cancelled }: C) => empty && cancelled;
  for (const some of [claims.filter((claim) => !isIdle(claim)), claims.filter(isIdle)]) {
    for (const step of [alike, unchanged, renamed, caughtUp, movedBack]) take(some, step);
    // When an edit is undone, the empty lists that it had opened go, and take no other date.
    const restored = [...matched]
      .filter(([claim, { timing }]) => claim.dropped || claim.formerStarts.includes(timing.starts))
      .map(([{ planned }]) => planned.settings.name);
    const movable = some.filter(
      ({ empty, dropped, planned }) =>
        !empty || dropped || !restored.includes(planned.settings.name),
    );
    for (const step of [shifted, replaced]) take(movable, step);
  }
  return matched;
}

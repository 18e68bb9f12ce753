/** The dates of a group's calendar file, each under an id that it keeps when it moves. */
import type { CalendarDate } from '../../history/calendar.js';
import { plannedOf, type Plan } from '../../list/date-change.js';
import { isAllDay } from '../../list/phases.js';
import { isSkipped } from '../../schedule/series.js';
import type { State } from '../../store/state.js';
import { DAY } from '../../time.js';
import { hashOf } from './hash.js';
import { openIn } from './lookup.js';
import { activeEvents, nextTimings, planOf, upcoming } from './upcoming.js';

export const CALENDAR_REACH = 366 * DAY;
export const MOST_CALENDAR_DATES = 400;

/** Ids that calendars hold already were made from this text, so it must stay as it is. */
export const keyOfPlan = ({ settings, timing }: Plan): string =>
  `${timing.starts} ${settings.name}`;

/** The key that a date had before any edit of the config moved or renamed it. */
export const calendarKey = (state: State, groupId: string, plan: Plan): string =>
  state.configs[groupId]?.calendarKeys?.[keyOfPlan(plan)] ?? keyOfPlan(plan);

/** The coming dates that `skip` leaves out. */
function skippedDates(state: State, groupId: string, now: number): Plan[] {
  return activeEvents(state, groupId)
    .filter(({ skip }) => skip.length > 0)
    .flatMap((event) =>
      nextTimings(state, groupId, { ...event, skip: [] }, now, MOST_CALENDAR_DATES)
        .filter(({ starts }) => isSkipped(event, starts))
        .map((timing) => ({ settings: event.settings, timing })),
    );
}

/**
 * Pairs each date that an edit skips at a new time with the one among `gone` that calendars know it
 * by, so that their entry is cancelled rather than left behind.
 */
export function skippedMoves(
  { before, after, groupId, now }: { before: State; after: State; groupId: string; now: number },
  gone: Plan[],
): [from: Plan, to: Plan][] {
  const [was, is] = [skippedDates(before, groupId, now), skippedDates(after, groupId, now)];
  const lacking = (dates: Plan[], others: Plan[]) =>
    dates.filter((date) => others.every((other) => keyOfPlan(other) !== keyOfPlan(date)));
  const free = new Set([...gone, ...lacking(was, is)]);
  return lacking(is, was).flatMap((to): [Plan, Plan][] => {
    const gap = ({ timing }: Plan) => Math.abs(timing.starts - to.timing.starts);
    const [from] = [...free]
      .filter(
        (date) =>
          gap(date) === 0 || (date.settings.name === to.settings.name && gap(date) < 4 * DAY),
      )
      .sort((a, b) => gap(a) - gap(b));
    return from && free.delete(from) ? [[from, to]] : [];
  });
}

/** A group's open lists and a year of its schedule. */
export function calendarDates(state: State, groupId: string, now: number): CalendarDate[] {
  const open = openIn(state, groupId)
    .map(({ occurrence }) => occurrence)
    .filter(({ poll }) => !poll)
    .map((list) => ({
      ...list,
      allDay: isAllDay(list),
      key: calendarKey(state, list.groupId, plannedOf(list)),
    }));
  const ahead = upcoming(state, groupId, now, MOST_CALENDAR_DATES)
    .filter(({ timing }) => timing.starts < now + CALENDAR_REACH)
    .map((date) => ({
      ...date.timing,
      settings: date.event.settings,
      cancelled: date.cancelled,
      key: calendarKey(state, groupId, planOf(date)),
    }));
  const live = new Set([...open, ...ahead].flatMap(({ key, cancelled }) => (cancelled ? [] : key)));
  // An edit can move a list to where one that it had cancelled still stands.
  const held = [
    ...open.filter(({ key, cancelled }) => cancelled?.by !== 'config' || !live.has(key)),
    ...ahead,
  ];
  const keys = new Set(held.map(({ key }) => key));
  const last = ahead.at(MOST_CALENDAR_DATES - 1)?.starts ?? now + CALENDAR_REACH;
  const skipped = skippedDates(state, groupId, now)
    .map((plan) => ({
      ...plan.timing,
      settings: plan.settings,
      cancelled: true,
      key: calendarKey(state, groupId, plan),
    }))
    .filter(({ key, starts }) => starts < last && !keys.has(key));

  const taken = new Map<string, number>();
  return [...held, ...skipped]
    .sort((a, b) => a.starts - b.starts)
    .map((date) => {
      const { key, settings, starts, ends, cancelled } = date;
      taken.set(key, (taken.get(key) ?? 0) + 1);
      const id = hashOf(`${groupId} ${key} ${taken.get(key) ?? 0}`);
      return {
        id,
        settings,
        starts,
        ends,
        cancelled: cancelled !== undefined,
        allDay: 'allDay' in date && date.allDay,
      };
    });
}

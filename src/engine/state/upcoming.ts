/** The dates that a config has ahead. */
import type { Event } from '../../config/types.js';
import type { CalendarDate } from '../../history/calendar.js';
import { timings } from '../../schedule/series.js';
import type { Timing } from '../../schedule/types.js';
import type { State } from '../../store/state.js';
import { DAY } from '../../time.js';
import { hashOf } from './hash.js';
import { configOf, openIn } from './lookup.js';

export interface Upcoming {
  event: Event;
  timing: Timing;
}

const CALENDAR_REACH = 366 * DAY;
const MOST_CALENDAR_DATES = 400;

/** At most `count` of an event's occurrences that start after `from`. */
export function nextTimings(
  state: State,
  groupId: string,
  event: Event,
  from: number,
  count: number,
) {
  const found: Timing[] = [];
  for (const timing of timings(event, from, state.configs[groupId]?.accepted?.cursors[event.key])) {
    if (found.push(timing) >= count) break;
  }
  return found;
}

/** The events that are being posted: none while the config is not pinned. */
export function activeEvents(state: State, groupId: string): Event[] {
  return state.configs[groupId]?.accepted?.unpinned ? [] : (configOf(state, groupId)?.events ?? []);
}

/** The next occurrences that have no list yet, earliest first. */
export function upcoming(state: State, groupId: string, now: number, count: number): Upcoming[] {
  const open = openIn(state, groupId).map(({ occurrence }) => occurrence);
  return activeEvents(state, groupId)
    .flatMap((event) =>
      nextTimings(state, groupId, event, now, count + open.length).map((timing) => ({
        event,
        timing,
      })),
    )
    .filter(
      ({ event, timing }) =>
        !open.some(
          ({ settings, starts }) =>
            starts === timing.starts && settings.name === event.settings.name,
        ),
    )
    .sort((a, b) => a.timing.starts - b.timing.starts)
    .slice(0, count);
}

/** A group's open lists and a year of its schedule. An id depends on group, name and start alone. */
export function calendarDates(state: State, groupId: string, now: number): CalendarDate[] {
  const open = openIn(state, groupId)
    .map(({ occurrence }) => occurrence)
    .filter(({ poll }) => !poll);
  const ahead = upcoming(state, groupId, now, MOST_CALENDAR_DATES)
    .filter(({ timing }) => timing.starts < now + CALENDAR_REACH)
    .map(({ event, timing }) => ({ ...timing, settings: event.settings, cancelled: undefined }));
  const taken = new Map<string, number>();
  return [...open, ...ahead]
    .sort((a, b) => a.starts - b.starts)
    .map(({ settings, starts, ends, cancelled }) => {
      const key = `${groupId} ${starts} ${settings.name}`;
      taken.set(key, (taken.get(key) ?? 0) + 1);
      const id = hashOf(`${key} ${taken.get(key) ?? 0}`);
      return { id, settings, starts, ends, cancelled: cancelled !== undefined };
    });
}

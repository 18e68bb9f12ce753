/** The dates that a config has ahead, with what commands have changed of them. */
import type { Event } from '../../config/types.js';
import { dateNote } from '../../render/changed.js';
import { outcomeOf } from '../../render/list.js';
import {
  applyChange,
  changedBy,
  plannedOf,
  type ChangedPlan,
  type DateChange,
  type Plan,
} from '../../list/date-change.js';
import { timings } from '../../schedule/series.js';
import type { Timing } from '../../schedule/types.js';
import type { DateException, State } from '../../store/state.js';
import { configOf, occurrencesOf } from './lookup.js';

/** One date of an event. The event's settings and the timing have the date's change in them. */
export interface Upcoming {
  event: Event;
  timing: Timing;
  changed?: ChangedPlan | undefined;
  cancelled?: DateException['cancelled'];
}

/** At most `count` of an event's occurrences that start after `from`, as the config has them. */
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

/** The dates of these events that the config has at exactly this time. */
export function datesAt(state: State, groupId: string, events: Event[], starts: number) {
  return events.flatMap((event): Upcoming[] => {
    const [timing] = nextTimings(state, groupId, event, starts - 1, 1);
    return timing?.starts === starts ? [{ event, timing }] : [];
  });
}

/** The events that are being posted: none while the config is not pinned. */
export function activeEvents(state: State, groupId: string): Event[] {
  return state.configs[groupId]?.accepted?.unpinned ? [] : (configOf(state, groupId)?.events ?? []);
}

/** What a date would be without its change. */
export const planOf = ({ event, timing, changed }: Upcoming): Plan =>
  changed?.planned ?? { settings: event.settings, timing };

/** Two events can share a name and a start, and then differ in place or description. */
export const isSamePlan = (a: Plan, b: Plan): boolean =>
  a.timing.starts === b.timing.starts &&
  (['name', 'where', 'description'] as const).every((key) => a.settings[key] === b.settings[key]);

/** The date with this change in place of the one that it had. */
export function withChange(date: Upcoming, change: DateChange | undefined): Upcoming {
  const planned = planOf(date);
  const { settings, timing } = applyChange(planned, change);
  const changed = changedBy(planned, change);
  return { ...date, event: { ...date.event, settings }, timing, changed };
}

export const storedDates = (state: State, groupId: string): DateException[] =>
  state.configs[groupId]?.changedDates ?? [];

/** Whether a changed date stands for this one of the config: it came from there, or has gone there. */
export const isChanged = (state: State, groupId: string, date: Upcoming): boolean =>
  storedDates(state, groupId).some(
    ({ planned, change }) =>
      isSamePlan(planned, planOf(date)) ||
      (change?.starts === date.timing.starts && planned.settings.name === date.event.settings.name),
  );

/** The dates that commands have changed or called off, past and posted ones too. */
export function changedDates(state: State, groupId: string): Upcoming[] {
  return storedDates(state, groupId).flatMap(({ planned, change, cancelled }) => {
    const { settings, timing } = planned;
    const named = activeEvents(state, groupId).filter((one) => one.settings.name === settings.name);
    const usual = datesAt(state, groupId, named, timing.starts).find((date) =>
      isSamePlan(planOf(date), planned),
    );
    // A date that was moved takes place even if the config no longer has its usual time.
    const [event] = change?.starts === undefined ? [] : named;
    const date = usual ?? (event && { event: { ...event, settings }, timing });
    return date ? { ...withChange(date, change), cancelled } : [];
  });
}

/** The list that a date has, if it has one that is not history yet. */
export function listOf(state: State, groupId: string, date: Upcoming) {
  const { settings, timing } = planOf(date);
  return occurrencesOf(state, groupId).find((list) => {
    const planned = plannedOf(list);
    return planned.timing.starts === timing.starts && planned.settings.name === settings.name;
  });
}

/** At least the next `count` dates of each event, posted or not, earliest first. */
export function nextDates(state: State, groupId: string, now: number, count: number): Upcoming[] {
  const spare = storedDates(state, groupId).length;
  const usual = activeEvents(state, groupId)
    .flatMap((event) =>
      nextTimings(state, groupId, event, now, count + spare).map((timing) => ({ event, timing })),
    )
    .filter((date) => !isChanged(state, groupId, date));
  const changed = changedDates(state, groupId).filter(({ timing }) => timing.starts > now);
  return [...usual, ...changed].sort((a, b) => a.timing.starts - b.timing.starts);
}

/** The next dates that have no list yet, earliest first. Those called off are among them. */
export function upcoming(state: State, groupId: string, now: number, count: number): Upcoming[] {
  const found: Upcoming[] = [];
  for (const date of nextDates(state, groupId, now, count + occurrencesOf(state, groupId).length)) {
    if (found.length < count && !listOf(state, groupId, date)) found.push(date);
  }
  return found;
}

/** The coming dates that were called off before they were posted. */
export const calledOff = (state: State, groupId: string, now: number): Upcoming[] =>
  changedDates(state, groupId)
    .filter((date) => date.cancelled && date.timing.starts > now && !listOf(state, groupId, date))
    .sort((a, b) => a.timing.starts - b.timing.starts);

/** The answer to a command about a date with no post. */
export function dateAnswer({ event: { settings }, timing, changed, cancelled }: Upcoming): string {
  return dateNote({ settings, timing }, changed, outcomeOf({ cancelled }, settings));
}

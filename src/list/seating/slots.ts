/**
 * The times of a list with slots. A time is known by the event's own clock, as in `14:30`, so that a
 * booking outlasts an edit of the hours and a move to another day.
 */
import { clockText, dayOf } from '../../config/days.js';
import type { EventSettings } from '../../config/types.js';
import { toInstant, toWall } from '../../config/wall-clock.js';
import { DAY, HOUR, MINUTE } from '../../time.js';
import type { Occurrence } from '../types.js';

export type Hours = Pick<Occurrence, 'settings' | 'starts' | 'ends'>;

interface Stretch {
  at: number;
  ends: number;
}

/** A time can still be booked during its own minute. */
export const PASSES_AFTER = MINUTE;

export const slotId = ({ settings }: Hours, at: number): string =>
  clockText(toWall(at, settings.timezone)).slice(0, 5);

/** The moment at which a clock in `timezone` shows `time`, on the day that is nearest to the event. */
export function nearEvent({ starts, ends }: Hours, time: number, timezone: string): number {
  const middle = toWall((starts + ends) / 2, timezone);
  return toInstant(Math.ceil((middle - time) / DAY - 0.5) * DAY + time, timezone);
}

/** The same for a time as a post shows it. Any other text gives NaN. */
function shownAt(hours: Hours, text: string, timezone: string): number {
  const [, hour, minute] = /^(\d\d):(\d\d)$/.exec(text)?.map(Number) ?? [];
  if (hour === undefined || minute === undefined) return NaN;
  return nearEvent(hours, hour * HOUR + minute * MINUTE, timezone);
}

/** The breaks that touch the event, earliest first. */
export function breaksOf({ settings: { breaks = [], timezone }, starts, ends }: Hours): Stretch[] {
  const day = dayOf(toWall(starts, timezone));
  return [day - 1, day, day + 1]
    .flatMap((one) =>
      breaks.map(({ time, end }) => ({
        at: toInstant(one * DAY + time, timezone),
        ends: toInstant(one * DAY + end, timezone),
      })),
    )
    .filter((pause) => pause.at < ends && pause.ends > starts)
    .sort((a, b) => a.at - b.at);
}

/** No slot reaches into a break, and the next one begins when the break ends. */
function layOut(hours: Hours): Map<string, number> {
  const { slot = Infinity } = hours.settings;
  const breaks = breaksOf(hours);
  const times = new Map<string, number>();
  let at = hours.starts;
  while (at + slot <= Math.min(hours.ends, hours.starts + DAY)) {
    const pause = breaks.find((one) => one.at < at + slot && one.ends > at);
    // When clocks go back, a time that comes twice can be booked once.
    if (!pause && !times.has(slotId(hours, at))) times.set(slotId(hours, at), at);
    at = pause?.ends ?? at + slot;
  }
  return times;
}

const NONE: ReadonlyMap<string, number> = new Map();
const laidOut = new WeakMap<EventSettings, { key: string; times: Map<string, number> }>();

/** When each slot begins, by its id, earliest first. Other kinds of list have none. */
export function slotsOf(hours: Hours): ReadonlyMap<string, number> {
  const { settings, starts, ends } = hours;
  if (settings.kind !== 'slots') return NONE;
  const key = `${starts} ${ends}`;
  const known = laidOut.get(settings);
  if (known?.key === key) return known.times;
  const times = layOut(hours);
  laidOut.set(settings, { key, times });
  return times;
}

/** When a booked time is, even if the list no longer has it. The name of a role gives NaN. */
export const slotAt = (hours: Hours, id: string): number =>
  slotsOf(hours).get(id) ?? shownAt(hours, id, hours.settings.timezone);

/** The latest slot that has passed. */
export const lastPassed = (hours: Hours, now: number): number | undefined =>
  [...slotsOf(hours).values()].findLast((at) => at + PASSES_AFTER <= now);

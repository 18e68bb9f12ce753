/**
 * A wall-clock time is held as the instant at which a clock in UTC would show it, so that calendar
 * arithmetic is plain arithmetic.
 */
import { FixedOffsetZone } from 'luxon';
import { DAY, HOUR, MINUTE, SECOND } from '../time.js';

/** No zone changed its offset before this. */
const FIRST_CHANGE = Date.UTC(1840, 0);
/** No zone has changed its offset twice within this long. */
const WINDOW = 6 * DAY;
const MOST_WINDOWS = 50_000;

interface Window {
  before: number;
  changesAt: number;
  after: number;
}

interface Zone {
  offsetAt: (at: number) => number;
  steadyUntil: number;
}

const zones = new Map<string, Zone>();
let lookups = 0;
let windowCount = 0;

/** How often `Intl` has been asked for an offset, which costs as much as many formula steps. */
export function zoneLookups(): number {
  return lookups;
}

/** Several times faster than Luxon's way, which formats a whole date and takes it apart. */
function offsetReader(timeZone: string): (at: number) => number {
  const format = new Intl.DateTimeFormat('en-US', {
    timeZone,
    timeZoneName: 'longOffset',
    second: 'numeric',
  });
  return (at) => {
    lookups++;
    const [, sign, hours = 0, minutes = 0, seconds = 0] =
      /([+−-])(\d\d):(\d\d)(?::(\d\d))?/.exec(format.format(at)) ?? [];
    const size = Number(hours) * HOUR + Number(minutes) * MINUTE + Number(seconds) * SECOND;
    return sign === '+' ? size : 0 - size;
  };
}

function changingZone(timezone: string): Zone {
  const read = offsetReader(timezone);
  const windows = new Map<number, Window>();
  const survey = (index: number): Window => {
    let low = index * WINDOW;
    let high = low + WINDOW;
    const before = windows.get(index - 1)?.after ?? read(low);
    const after = read(high);
    while (before !== after && high - low > SECOND) {
      const middle = low + Math.floor((high - low) / 2 / SECOND) * SECOND;
      if (read(middle) === before) low = middle;
      else high = middle;
    }
    const window = { before, changesAt: high, after };
    windows.set(index, window);
    windowCount++;
    return window;
  };
  return {
    steadyUntil: FIRST_CHANGE,
    offsetAt(at) {
      const index = Math.floor(Math.max(at, FIRST_CHANGE) / WINDOW);
      const window = windows.get(index) ?? survey(index);
      return at < window.changesAt ? window.before : window.after;
    },
  };
}

function zoneOf(timezone: string): Zone {
  if (windowCount > MOST_WINDOWS) {
    zones.clear();
    windowCount = 0;
  }
  let zone = zones.get(timezone);
  if (!zone) {
    const fixed = FixedOffsetZone.parseSpecifier(
      timezone.replace('Etc/UTC', 'UTC'),
    ) as FixedOffsetZone | null;
    const offset = (fixed?.offset(0) ?? 0) * MINUTE;
    zone = fixed ? { offsetAt: () => offset, steadyUntil: Infinity } : changingZone(timezone);
    zones.set(timezone, zone);
  }
  return zone;
}

/** Up to this instant the zone has always had one offset. */
export function steadyUntil(timezone: string): number {
  return zoneOf(timezone).steadyUntil;
}

export function toWall(at: number, timezone: string): number {
  return at + zoneOf(timezone).offsetAt(at);
}

/** A skipped time moves forward by the gap; a time that happens twice is the first of the two. */
export function toInstant(wall: number, timezone: string): number {
  const { offsetAt } = zoneOf(timezone);
  const earlier = offsetAt(wall - DAY);
  if (offsetAt(wall - earlier) === earlier) return wall - earlier;
  const later = offsetAt(wall + DAY);
  return wall - (offsetAt(wall - later) === later ? later : earlier);
}

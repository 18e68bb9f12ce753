/** Dates as an iCalendar file. Each is written out in UTC, since no RRULE can follow a formula. */
import ical, { ICalEventStatus } from 'ical-generator';
import type { EventSettings } from '../config/types.js';
import { toWall } from '../config/wall-clock.js';
import { DAY, HOUR, MINUTE } from '../time.js';

export interface CalendarDate {
  /** The same in every export, so that importing again doubles nothing. */
  id: string;
  settings: EventSettings;
  starts: number;
  /** The end of the list. It says how long the event takes only if the config gives `lasts`. */
  ends: number;
  cancelled: boolean;
  allDay?: boolean | undefined;
}

const USUAL_LENGTH = HOUR;

/** A whole day has no time zone, and the library writes the day that these dates have in UTC. */
function wholeDayOf(starts: number, timezone: string) {
  const day = toWall(starts, timezone);
  return { allDay: true, start: new Date(day), end: new Date(day + DAY) };
}

export function toCalendar(dates: CalendarDate[], now: number): string {
  const calendar = ical({
    prodId: { company: 'queuebot', product: 'queuebot', language: 'EN' },
    events: dates.map(({ id, settings, starts, ends, cancelled, allDay }) => ({
      id: `${id}@queuebot`,
      stamp: new Date(now),
      // A calendar takes a change to a date that it knows only if this has grown.
      sequence: Math.floor(now / MINUTE),
      start: new Date(starts),
      end: new Date(settings.lasts ? ends : Math.min(ends, starts + USUAL_LENGTH)),
      ...(allDay && wholeDayOf(starts, settings.timezone)),
      summary: settings.name,
      description: settings.description ?? null,
      location: settings.where ?? null,
      status: cancelled ? ICalEventStatus.CANCELLED : ICalEventStatus.CONFIRMED,
    })),
  });
  // The library leaves the last line without the ending that RFC 5545 asks for.
  return `${calendar.toString()}\r\n`;
}

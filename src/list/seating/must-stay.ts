/** From when people can no longer take themselves or a guest off a list. */
import { kindOf } from '../kinds.js';
import { isFixed } from '../phases.js';
import type { Entry, Occurrence } from '../types.js';
import { hasPassed } from './slot-clock.js';

/**
 * Whether only an organizer can take the party off at the time `at`. A booked time or a whole day can
 * still be given up after the start, unless that would leave its cost to the others.
 */
export function mustStay(occurrence: Occurrence, entry: Entry, at: number): boolean {
  const { settings, starts, cancelled } = occurrence;
  if (at < starts || cancelled || kindOf(settings).takesTurns) return false;
  if (isFixed({ ...occurrence, started: true })) return true;
  return entry.seats > 0 && (settings.cost !== undefined || hasPassed(occurrence, entry, at));
}

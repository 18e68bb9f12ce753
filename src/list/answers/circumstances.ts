/** What decides the effect of an act, besides the list itself. */
import { MINUTE, SECOND } from '../../time.js';
import { closesAt, isFixed } from '../phases.js';
import { mustStay } from '../seating/must-stay.js';
import type { Entry, Occurrence } from '../types.js';

export interface Circumstances {
  now: number;
  closesAt: number;
  starts?: number;
  started?: boolean;
  /** The list is the record of who came, which taking a reaction away does not act. */
  fixed?: boolean;
  /** Whether only an organizer can take this party off the list at that time. */
  mustStay?: (entry: Entry, at: number) => boolean;
}

/** For what people are found to have done at `now`. */
export function circumstancesOf(occurrence: Occurrence, now: number): Circumstances {
  const { starts, closed } = occurrence;
  // A removal has no date. One that is found well after the start may be tidying up.
  const started = occurrence.started || now > starts + MINUTE;
  return {
    now,
    starts,
    // Telegram dates to the second, so a reaction just after the close can carry a date just before it.
    // https://core.telegram.org/constructor/messagePeerReaction
    closesAt: closesAt(occurrence) - (closed ? SECOND : 0),
    started: occurrence.started,
    fixed: isFixed({ ...occurrence, started }),
    mustStay: (entry, at) => mustStay(occurrence, entry, at),
  };
}

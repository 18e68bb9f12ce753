/** Places as the list's kind grants them, while a leaver's place is held for a short time. */
import type { EventSettings } from '../config/types.js';
import { HOLD } from './changes.js';
import { kindOf } from './kinds/index.js';
import { release } from './seats.js';
import type { Entry, List, Occurrence } from './types.js';

/** Seats the list, and ends the holds that had run out by `checkedAt`. */
export function seated(list: List, settings: EventSettings, checkedAt: number): List {
  const seat = (entries: Entry[]) => kindOf(settings).seat(entries, settings);
  const entries = release(seat(list.entries), checkedAt - HOLD, seat);
  return entries === list.entries ? list : { ...list, entries };
}

/** The rows that members see: the list as it will be if nobody who left returns. */
export function shownRows({ list, settings }: Occurrence): Entry[] {
  return release(list.entries, Infinity, (rest) => kindOf(settings).seat(rest, settings));
}

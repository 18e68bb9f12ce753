import { lateLeaversOf } from '../../roster/late.js';
import type { OccurrenceRecord } from '../../store/state.js';
import type { Store } from '../../store/store.js';

/** Enough for the longest rule, with room for dates that were cancelled or stayed empty. */
const MOST_READ = 40;

/** The earlier lists of an occurrence's event that took place, newest first. */
export async function pastOf(
  store: Pick<Store, 'occurrences'>,
  { settings, groupId, eventKey, starts }: OccurrenceRecord,
  now: number,
): Promise<OccurrenceRecord[]> {
  const event = { name: settings.name, key: eventKey };
  const until = Math.min(starts - 1, now);
  const past = await store.occurrences({ groupId, event, until, limit: MOST_READ });
  const held = past.filter(
    (earlier) =>
      !earlier.cancelled && earlier.list.entries.length + lateLeaversOf(earlier).length > 0,
  );
  // Two events can share their dates, and so their key.
  const named = held.filter((earlier) => earlier.settings.name === settings.name);
  return named.length > 0 ? named : held;
}

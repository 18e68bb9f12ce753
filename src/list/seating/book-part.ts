/** Asking for one particular time or role. Asking for one that cannot be had changes nothing. */
import { isFixed } from '../phases.js';
import { knowing, listed, withEntry } from '../rows.js';
import type { Entry, List, Occurrence } from '../types.js';
import { accepted } from './free-places.js';
import { seated } from './places.js';

/** The list with `entry` in that part, if the list's rules give them a place there. */
export function book(occurrence: Occurrence, entry: Entry, part: string): List | undefined {
  const { list, settings } = occurrence;
  const tickets = list.tickets + 1;
  // Once the list is the record of who came, nobody who is known to wait would get a place.
  const asker = isFixed(occurrence) ? knowing(entry, { places: undefined }) : entry;
  const wishing = { ...asker, wants: part, wantsTicket: tickets };
  const asking = { ...withEntry(list, entry, wishing), tickets };
  // A leaver's place is held on, unless it is the one asked for or the post shows it as given away.
  const othersWait = list.entries.some((one) => one !== entry && one.seats === 0);
  for (const holdsEnd of othersWait ? [Infinity] : [-Infinity, Infinity]) {
    const result = seated(asking, occurrence, holdsEnd);
    const granted = listed(result, entry.person.id);
    const booked = granted && accepted(granted);
    if (granted && booked?.part === part && booked.seats > 0)
      return withEntry(result, granted, { ...booked, wants: settings.roles && part });
  }
  return undefined;
}

/** Takes it as read that someone knows where they stand, since they chose it themselves. */
export function chosenBy(list: List, personId: string): List {
  const entry = listed(list, personId);
  return entry ? withEntry(list, entry, { ...entry, knows: undefined }) : list;
}

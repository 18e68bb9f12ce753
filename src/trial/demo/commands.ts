/** Commands to try with one tap. */
import { DateTime } from 'luxon';
import type { Held } from '../../engine/engine.js';
import { kindOf } from '../../list/kinds.js';
import { partsWithRoom } from '../../list/seating/free-places.js';
import type { Occurrence } from '../../list/types.js';

export interface Command {
  label: string;
  text: string;
  /** Only an organizer may send it. */
  organizer: boolean;
}

/** Asks for the last free time of the first list that has one. */
function bookingsOn(lists: Occurrence[], { zone }: DateTime): string[] {
  const [at] = lists.flatMap((one) => partsWithRoom(one, one.list.entries).at(-1)?.at ?? []);
  return at === undefined ? [] : [`/q at ${DateTime.fromMillis(at, { zone }).toFormat('HH:mm')}`];
}

/** Those that make sense with what is open in a group now. */
export function commandsFor(open: Held[], now: DateTime): Command[] {
  const running = open.map(({ occurrence }) => occurrence).filter(({ cancelled }) => !cancelled);
  const lists = running.filter(({ poll }) => !poll);
  const [first] = lists;
  const inTurns = lists.some(({ started, settings }) => started && kindOf(settings).takesTurns);
  const dates = [3, 4, 5].map((days) => `${now.plus({ days }).toFormat('yyyy-MM-dd')} 19:00`);
  const byOrganizer = [
    ...(inTurns ? ['/q next'] : []),
    running.length > lists.length ? '/q pick' : ['/q poll Pizza night', ...dates].join('\n'),
    ...(first ? [lists.length > 1 ? `/q add Sam to ${first.settings.name}` : '/q add Sam'] : []),
  ];
  const command = (organizer: boolean) => (text: string) => ({
    label: text.split('\n')[0] ?? text,
    text,
    organizer,
  });
  return [
    ...byOrganizer.map(command(true)),
    ...[...bookingsOn(lists, now), '/q list', '/q calendar', '/q help'].map(command(false)),
  ];
}

/** Commands to try with one tap. */
import type { DateTime } from 'luxon';
import type { Held } from '../engine/engine.js';
import { kindOf } from '../roster/kinds/index.js';

export interface Command {
  label: string;
  text: string;
  /** Only an organizer may send it. */
  organizer: boolean;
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
    ...['/q list', '/q calendar', '/q help'].map(command(false)),
  ];
}

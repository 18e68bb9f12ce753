/** The moments at which an occurrence changes by itself. */
import { RULES } from '../../rules/index.js';
import type { Due } from '../../rules/rule.js';
import { awaitsDraw, closesAt, drawAt } from '../phases.js';
import { HOLD } from '../rows.js';
import { nextPassing } from '../seating/slot-clock.js';
import { endsAt } from '../turns/overtime.js';
import type { Occurrence } from '../types.js';
import { remindersOf } from './reminders.js';

/** Those that are still to be dealt with, in no order. */
export function momentsOf(occurrence: Occurrence): Due[] {
  const { poll, started, closed, drawn, cancelled, ended } = occurrence;
  if (ended) return [];
  const due = (what: string, ...times: number[]) => times.map((at) => ({ at, what }));
  const entries = (poll?.dates ?? [occurrence]).flatMap(({ list }) => list.entries);
  const common = [
    ...due('Sign-up for # closes', closed ? Infinity : closesAt(occurrence)),
    ...entries.flatMap(({ leftAt = Infinity }) =>
      due('A place in # is no longer held for whoever left it', leftAt + HOLD),
    ),
  ];
  const drawing = awaitsDraw(occurrence) ? 'The order for # is drawn' : 'Sign-up for # closes';
  const all = poll
    ? [...due('The poll for # closes', occurrence.ends), ...common]
    : [
        ...due('# ends', endsAt(occurrence)),
        ...due('# starts', started ? Infinity : occurrence.starts),
        ...due(drawing, drawn || cancelled ? Infinity : drawAt(occurrence)),
        ...RULES.flatMap((rule) => rule.moments?.(occurrence) ?? []),
        ...due('Reminder for #', ...remindersOf(occurrence)),
        ...due('A free time in # passes', nextPassing(occurrence)),
        ...common,
      ];
  return all.filter(({ at }) => at < Infinity);
}

export const nextMoment = (occurrence: Occurrence): number =>
  Math.min(...momentsOf(occurrence).map(({ at }) => at));

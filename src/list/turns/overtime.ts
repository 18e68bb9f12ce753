/** A queue whose turns are running goes on past its end. */
import { HOUR, MINUTE } from '../../time.js';
import { kindOf } from '../kinds.js';
import { hadTurn } from '../rows.js';
import type { Act, Occurrence } from '../types.js';

/** Turns have stopped once this long has passed without one. */
const LONGEST_PAUSE = 30 * MINUTE;
/** So that nobody can keep a list open by tapping. */
const LONGEST_OVERTIME = 6 * HOUR;

/** When the list ends, if no further turn does. `found` are reactions that it does not have yet. */
export function endsAt(occurrence: Occurrence, found: Act[] = []): number {
  const { settings, starts, ends, cancelled, list, turn } = occurrence;
  const someoneWaits = list.entries.some((entry) => entry.seats > 0 && !hadTurn(entry));
  if (!kindOf(settings).takesTurns || cancelled || !someoneWaits) return ends;
  const turns = list.entries.flatMap((one) => [one.turn?.doneAt ?? 0, one.turn?.since ?? 0]);
  const latest = Math.max(turn?.since ?? 0, ...turns);
  // The first call goes out by itself, and does not show that anyone keeps to turns.
  let until = latest > starts ? Math.max(ends, latest + LONGEST_PAUSE) : ends;
  for (const { meaning, date } of found.toSorted((a, b) => a.date - b.date)) {
    if (meaning === 'done' && date <= until) until = Math.max(until, date + LONGEST_PAUSE);
  }
  return Math.min(until, ends + LONGEST_OVERTIME);
}

/** The next thing that queuebot will do by itself, found from what it has stored. */
import { upcoming } from '../../engine/engine.js';
import { nextPassing } from '../../list/slot-clock.js';
import { awaitsDraw, closesAt, drawAt, nextMoment, remindersOf } from '../../list/phases.js';
import type { Occurrence } from '../../list/types.js';
import { pendingAt } from '../../list/verdict.js';
import { LOOK_AHEAD } from '../../schedule/series.js';
import type { State } from '../../store/state.js';

/** Telegram counts seconds in 32 bits, which run out in January 2038. */
export const END_OF_TIME = Date.UTC(2038, 0);

export interface Due {
  at: number;
  what: string;
}

function listDue(occurrence: Occurrence): Due {
  const at = nextMoment(occurrence);
  const { settings, poll, starts, ends } = occurrence;
  const { name } = settings;
  const moments: [boolean, string][] = [
    [at === ends, poll ? `The poll for ${name} closes` : `${name} ends`],
    [at === starts, `${name} starts`],
    [at === drawAt(occurrence) && awaitsDraw(occurrence), `The order for ${name} is drawn`],
    [at === closesAt(occurrence) || at === drawAt(occurrence), `Sign-up for ${name} closes`],
    [at === pendingAt(occurrence), `${name} is declared on or called off`],
    [remindersOf(occurrence).includes(at), `Reminder for ${name}`],
    [at === nextPassing(occurrence), `A free time in ${name} passes`],
  ];
  return { at, what: moments.find(([is]) => is)?.[1] ?? `A 60-second hold in ${name} ends` };
}

function postsDue(state: State, groupId: string, now: number): Due[] {
  return upcoming(state, groupId, now, LOOK_AHEAD)
    .filter(({ timing, cancelled }) => timing.opens > now && !cancelled)
    .map(({ event, timing }) => ({ at: timing.opens, what: `${event.settings.name} is posted` }));
}

/** It lies in the past for as long as queuebot has not yet dealt with a moment of a list. */
export function nextDue(state: State, now: number): Due | undefined {
  const posts = Object.keys(state.configs).flatMap((groupId) => postsDue(state, groupId, now));
  return [...Object.values(state.occurrences).map(listDue), ...posts]
    .filter(({ at }) => at < END_OF_TIME)
    .sort((a, b) => a.at - b.at)[0];
}

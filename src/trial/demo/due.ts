/** The next thing that queuebot will do by itself, found from what it has stored. */
import { upcoming } from '../../engine/engine.js';
import { momentsOf } from '../../list/timeline/moments.js';
import type { Occurrence } from '../../list/types.js';
import type { Due } from '../../rules/rule.js';
import { LOOK_AHEAD } from '../../schedule/series.js';
import type { State } from '../../store/state.js';

/** Telegram counts seconds in 32 bits, which run out in January 2038. */
export const END_OF_TIME = Date.UTC(2038, 0);

/** A cancelled date has moments too, but nobody sees anything happen at them. */
const listDue = (occurrence: Occurrence): Due[] =>
  (occurrence.cancelled ? [] : momentsOf(occurrence)).map(({ at, what }) => ({
    at,
    what: what.replace('#', () => occurrence.settings.name),
  }));

function postsDue(state: State, groupId: string, now: number): Due[] {
  return upcoming(state, groupId, now, LOOK_AHEAD)
    .filter(({ timing, cancelled }) => timing.opens > now && !cancelled)
    .map(({ event, timing }) => ({ at: timing.opens, what: `${event.settings.name} is posted` }));
}

/** It lies in the past for as long as queuebot has not yet dealt with a moment of a list. */
export function nextDue(state: State, now: number): Due | undefined {
  const posts = Object.keys(state.configs).flatMap((groupId) => postsDue(state, groupId, now));
  return [...Object.values(state.occurrences).flatMap(listDue), ...posts]
    .filter(({ at }) => at < END_OF_TIME)
    .sort((a, b) => a.at - b.at)[0];
}

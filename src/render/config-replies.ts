/** What a group is told about its config. */
import type { Problem } from '../config/problem.js';
import type { Event } from '../config/types.js';
import { WORDS, type Language } from '../languages/index.js';
import { capitalised, dateOf } from './dates.js';
import { clipped } from './head.js';
import { describeProblem } from './problems.js';
import { understood } from './understood.js';

const MOST_EVENTS = 10;
/** Characters of a reply that its problems may take. */
const ROOM_FOR_PROBLEMS = 2400;
/** Of the 4,096 that a message holds, with room for the first and the last line. */
const ROOM_FOR_REPLY = 3800;

const SAVED = '📅';
export const WARNING = '⚠️';

export function problemLine(problem: Problem, language: Language): string {
  return `${WORDS[language].config.line(problem.line)}: ${describeProblem(problem, language)}`;
}

function fitted(lines: string[], language: Language): string[] {
  let room = ROOM_FOR_PROBLEMS;
  const shown = lines.filter((line) => (room -= line.length) >= 0);
  const rest = lines.length - shown.length;
  return rest > 0 ? [...shown, WORDS[language].config.moreProblems(rest)] : shown;
}

/** What the reply to an accepted config tells. */
export interface News {
  /** The events that are new or changed, each with its next starts. */
  events: { event: Event; starts: number[] }[];
  /** The names of those that are gone. */
  removed: string[];
  warnings: string[];
  /** The config has no event at all. */
  empty: boolean;
  /** The version before this one had mistakes. */
  fixed: boolean;
}

/** An event's name and what was understood of it. */
function readBack(event: Event, language: Language): string {
  return [`• ${clipped(event.settings.name, 60)}`, ...understood(event, language)].join('\n');
}

export function acceptedReply(
  { events, removed, warnings, empty, fixed }: News,
  language: Language,
) {
  const words = WORDS[language].config;
  const flagged = fitted(warnings, language)
    .map((warning) => `${WARNING} ${warning}`)
    .join('\n');
  const gone = removed.length > 0 ? `${words.removed}: ${clipped(removed.join(', '), 200)}` : '';
  let room = ROOM_FOR_REPLY - flagged.length - gone.length;
  const shown = events
    .slice(0, MOST_EVENTS)
    .map(({ event, starts }) => {
      const dates = starts.map((at) => dateOf(at, { ...event.settings, language })).join('; ');
      return `${readBack(event, language)}\n${words.next}: ${dates || words.noDates}`;
    })
    .filter((paragraph) => (room -= paragraph.length) >= 0);
  const rest = events.length - shown.length;
  const changed = events.length > 0 || removed.length > 0 || empty;
  return [
    changed ? `${SAVED} ${words.accepted}` : fixed && `${SAVED} ${words.fixed}`,
    ...shown,
    rest > 0 && words.moreEvents(rest),
    gone,
    empty && capitalised(words.noDates),
    flagged,
  ]
    .filter(Boolean)
    .join('\n\n');
}

export function refusedReply(
  errors: Problem[],
  language: Language,
  hasLastGood: boolean,
  repost: boolean,
) {
  const words = WORDS[language].config;
  const lines = errors.map((problem) => problemLine(problem, language));
  return [
    `${WARNING} ${words.refused}`,
    ...fitted(lines, language),
    ...(hasLastGood ? [words.lastGood] : []),
    ...(repost ? [words.repost] : []),
  ].join('\n');
}

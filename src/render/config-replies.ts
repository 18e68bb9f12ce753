/** What a group is told about its config. */
import type { Problem } from '../config/problem.js';
import type { Language, Locale } from '../config/types.js';
import { dateOf } from './dates.js';
import { clipped } from './head.js';
import { describeProblem } from './problems/index.js';
import { WORDS } from './words/index.js';

const MOST_EVENTS = 10;
/** Characters of a reply that its problems may take. */
const ROOM_FOR_PROBLEMS = 2400;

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

export interface NextDates {
  name: string;
  locale: Locale;
  starts: number[];
}

/** With no `events`, the schedule is as it was and only the warnings are new. */
export function acceptedReply(
  events: NextDates[] | undefined,
  warnings: string[],
  language: Language,
) {
  const words = WORDS[language].config;
  const lines = (events ?? []).slice(0, MOST_EVENTS).map(({ name, locale, starts }) => {
    const dates = starts.map((at) => dateOf(at, locale)).join('; ');
    return `• ${clipped(name, 60)}: ${dates || words.noDates}`;
  });
  const rest = (events?.length ?? 0) - lines.length;
  return [
    ...(events ? [`📅 ${words.accepted}`, ...lines] : []),
    ...(events?.length === 0 ? [words.noDates] : []),
    ...(rest > 0 ? [words.moreEvents(rest)] : []),
    ...fitted(warnings, language).map((warning) => `${WARNING} ${warning}`),
  ].join('\n');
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

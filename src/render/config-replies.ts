/** What a group is told about its config. */
import type { Entity, RichText } from '../chat/message.js';
import type { ConfigDraft } from '../config/draft/index.js';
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

/** What a refusal's problems and its draft may take together, and the draft alone. */
const ROOM_FOR_REFUSAL = 3500;
const ROOM_FOR_DRAFT = 3000;

const SAVED = '📅';
export const WARNING = '⚠️';

export function problemLine(problem: Problem, language: Language): string {
  return `${WORDS[language].config.line(problem.line)}: ${describeProblem(problem, language)}`;
}

function fitted(lines: string[], language: Language, room = ROOM_FOR_PROBLEMS): string[] {
  let left = room;
  const shown = lines.filter((line) => (left -= line.length + 1) >= 0);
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
  /** It takes lists from other groups. */
  accepts: boolean;
  /** The version before this one had mistakes. */
  fixed: boolean;
}

export function acceptedReply(
  { events, removed, warnings, empty, accepts, fixed }: News,
  language: Language,
) {
  const words = WORDS[language].config;
  const flagged = fitted(warnings, language)
    .map((warning) => `${WARNING} ${warning}`)
    .join('\n');
  const gone = removed.length > 0 ? `${words.removed}: ${clipped(removed.join(', '), 200)}` : '';
  const [first = [], ...others] = events.map(({ event }) => understood(event, language).slice(1));
  const shared =
    others.length > 0 ? first.filter((fact) => others.every((own) => own.includes(fact))) : [];
  const common = shared.length > 0 ? [`${words.forAll}:`, ...shared].join('\n') : '';
  let room = ROOM_FOR_REPLY - flagged.length - gone.length - common.length;
  const shown = events
    .slice(0, MOST_EVENTS)
    .map(({ event, starts }) => {
      const dates = starts.map((at) => dateOf(at, { ...event.settings, language })).join('; ');
      const facts = understood(event, language).filter((fact) => !shared.includes(fact));
      const name = `• ${clipped(event.settings.name, 60)}${others.length > 0 ? ' · ' : '\n'}`;
      return `${name}${facts.join('\n')}\n${words.next}: ${dates || words.noDates}`;
    })
    .filter((paragraph) => (room -= paragraph.length) >= 0);
  const rest = events.length - shown.length;
  const changed = events.length > 0 || removed.length > 0 || empty;
  return [
    changed ? `${SAVED} ${words.accepted}` : fixed && `${SAVED} ${words.fixed}`,
    ...shown,
    rest > 0 && words.moreEvents(rest),
    common,
    gone,
    empty && (accepts ? words.onlyShared : capitalised(words.noDates)),
    flagged,
  ]
    .filter(Boolean)
    .join('\n\n');
}

/** What introduces a draft, and its blocks: the whole config, or the lines to replace. */
export function draftBlocks({ text, changes, hasBlank }: ConfigDraft, language: Language) {
  const words = WORDS[language].config;
  const intro = [
    changes ? words.draftLines : words.draft,
    ...(hasBlank ? [words.fillIn] : []),
  ].join(' ');
  const blocks = changes?.map((change) => ({
    label: `${words.line(change.line)}:\n`,
    code: change.text || '#',
  }));
  return { intro, blocks: blocks ?? [{ label: '', code: text }] };
}

export interface Refused {
  errors: Problem[];
  draft: ConfigDraft | undefined;
  hasLastGood: boolean;
  /** The pin is too old to be edited. */
  repost: boolean;
}

/** Telegram copies a `pre` block with one tap: https://core.telegram.org/api/entities */
export function refusedReply(
  { errors, draft, hasLastGood, repost }: Refused,
  language: Language,
): RichText {
  const words = WORDS[language].config;
  const { intro = '', blocks = [] } = draft ? draftBlocks(draft, language) : {};
  let room = ROOM_FOR_DRAFT;
  const shown = blocks.filter(({ label, code }) => (room -= label.length + code.length + 1) >= 0);
  const lines = errors.map((problem) => problemLine(problem, language));
  const taken = shown.map(({ label, code }) => label + code).join('\n').length;
  let text = [
    `${WARNING} ${words.refused}`,
    ...fitted(lines, language, Math.min(ROOM_FOR_PROBLEMS, ROOM_FOR_REFUSAL - taken)),
    ...(hasLastGood ? [words.lastGood] : []),
    ...(repost ? [words.repost] : []),
    ...(shown.length > 0 ? ['', intro] : []),
  ].join('\n');
  const entities = shown.map(({ label, code }): Entity => {
    text += `\n${label}${code}`;
    return { type: 'pre', offset: text.length - code.length, length: code.length };
  });
  const rest = shown.length > 0 ? blocks.length - shown.length : 0;
  return { text: rest > 0 ? `${text}\n${words.moreProblems(rest)}` : text, entities };
}

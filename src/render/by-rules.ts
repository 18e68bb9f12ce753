/** What the rules say of a list, and keeping members from passing their words off as that. */
import type { Locale } from '../config/types.js';
import { WORDS } from '../languages/index.js';
import { inert } from '../list/people/names.js';
import { rollOf } from '../list/seating/places.js';
import type { Notice, Occurrence } from '../list/types.js';
import { unansweredOn } from '../list/unanswered.js';
import { RULES } from '../rules/index.js';
import type { ListView } from '../rules/rule.js';
import { SIGN } from './signs.js';

/** `allowed` are the emoji that the group allows, if it does not allow all. */
type Reader = Locale & { allowed?: string[] | undefined };

function viewOf(occurrence: Occurrence, { language, timezone, allowed }: Reader): ListView {
  const words = WORDS[language];
  const { no } = occurrence.settings.reactions;
  const howToLeave =
    (allowed?.includes(no) ?? true) ? words.unasked.leave(no) : words.unasked.leaveByCommand;
  return {
    ...rollOf(occurrence),
    language,
    timezone,
    words,
    howToLeave,
    unanswered: unansweredOn(occurrence),
  };
}

/** The lines of a post, or their summary for the status page. A poll has none. */
export function ruleLines(
  occurrence: Occurrence,
  locale: Reader,
  of: 'post' | 'summary',
): string[] {
  const view = viewOf(occurrence, locale);
  return (occurrence.poll ? [] : RULES)
    .flatMap(({ post, report }) =>
      of === 'post' ? post?.lines?.(occurrence, view) : report?.summary?.(occurrence, view),
    )
    .filter((line) => typeof line === 'string');
}

/** What the rules' notices among these tell everyone on the list. */
export const ruleNews = (occurrence: Occurrence, notices: Notice[], locale: Locale): string[] =>
  RULES.flatMap(({ post }) => Object.entries(post?.news ?? {}))
    .filter(([kind]) => notices.some((notice) => notice.kind === kind))
    .flatMap(([, say]) => say(occurrence, viewOf(occurrence, locale)) ?? []);

const SIGNS = new RegExp(
  `(?:${[...Object.values(SIGN), ...RULES.flatMap(({ post }) => post?.signs ?? [])]
    .map((sign) => sign.replace(/\ufe0f$/, ''))
    .join('|')})\ufe0f?`,
  'gu',
);

/** A member's own words, as one line that links nothing and has none of a post's signs. */
export const plainText = (typed: string): string =>
  inert(inert(typed, Infinity).replace(SIGNS, ' '), Infinity);

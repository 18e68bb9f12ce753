import type { RichText } from '../chat/message.js';
import type { Locale } from '../config/types.js';
import type { Occurrence } from '../list/types.js';
import { postText } from './head.js';
import { listPages, type Page, type View } from './list.js';
import { pollPages } from './poll.js';
import { SIGN } from './signs.js';
import { WORDS } from '../languages/index.js';

/** What each of an occurrence's messages in one group should show. */
export function pagesOf(occurrence: Occurrence, view: View, atLeast = 1): Page[] {
  return occurrence.poll
    ? pollPages(occurrence, occurrence.poll, view)
    : listPages(occurrence, view, atLeast);
}

/** The last text of a post that no longer shows its list. */
export function lastWords(
  occurrence: Occurrence,
  locale: Locale,
  page: number,
  why: 'continued' | 'unshared',
): RichText {
  const line = `${SIGN.continued} ${WORDS[locale.language].post[why]}`;
  return postText(occurrence, locale, page, [], [[], [line]]);
}

/** Knowing queuebot's own post in a group's history, by its first two lines. */
import type { Locale } from '../config/types.js';
import type { Occurrence } from '../list/types.js';
import { dateLineOf, titleOf } from './head.js';
import { SIGN } from './signs.js';
import { WORDS } from '../languages/index.js';

const PAGE = new RegExp(` · ${SIGN.page} (\\d+)`, 'u');
const TIME = [
  '\\d\\d:\\d\\d(?:–\\d\\d:\\d\\d)?',
  ...Object.values(WORDS).map(({ polls }) => polls.allDay),
];
const HEAD = new RegExp(
  `^.+\\n\\p{Lu}[\\p{L}'’ʼ]+,? \\d{1,2}\\.? [\\p{L} ]+, (?:${TIME.join('|')})(?: [·–] .*)?(?:\\n|$)`,
  'u',
);

export const looksLikePost = (text: string): boolean => HEAD.test(text);

export const titleIn = (text: string): string => text.split('\n', 1)[0] ?? '';

/** Counted from 0. */
export const pageIn = (text: string): number =>
  Number(PAGE.exec(text.split('\n', 2)[1] ?? '')?.[1] ?? 1) - 1;

/** Whether a post is of the occurrence's date. The title and the end are not compared: edits change them. */
export function hasDateOf(text: string, occurrence: Occurrence, locale: Locale): boolean {
  const [title = '', dateLine = ''] = text.split('\n', 2);
  const end = occurrence.poll ? /–\d\d:\d\d$/ : / ?–.*/;
  const withoutEnd = (date = '') => date.replace(end, '');
  return (
    title.startsWith(SIGN.poll) === titleOf(occurrence, locale).startsWith(SIGN.poll) &&
    withoutEnd(dateLine.split(' · ')[0]) ===
      withoutEnd(dateLineOf(occurrence, locale, pageIn(text)))
  );
}

/** All that is taken from below the head: with no copy, a date that is off must not come back to life. */
export const isMarked = (text: string, sign: 'cancelled' | 'ended'): boolean =>
  text.includes(`\n${SIGN[sign]} `);

/** Reading queuebot's own posts out of a group's history. */
import type { Locale } from '../config/types.js';
import type { ShownRow } from '../roster/restore.js';
import type { Occurrence } from '../roster/types.js';
import { dateLineOf, titleOf } from './head.js';
import { SIGN } from './signs.js';
import { WORDS } from './words/index.js';

const PAGE = new RegExp(` · ${SIGN.page} (\\d+)`, 'u');
const STATUSES = ['done', 'skip', 'absent'] as const;
const ROW = new RegExp(
  `^\\d+\\. (?:(?<sign>${STATUSES.map((status) => SIGN[status]).join('|')}) )?(?<name>.+?)` +
    `(?: \\(@(?<username>\\w+)\\))?(?: \\+(?<coming>\\d+))?(?: ${SIGN.waits}\\+(?<waiting>\\d+))?` +
    `(?<added> ${SIGN.added})?(?: · \\d\\d:\\d\\d)?(?: ${SIGN.turn})?$`,
  'u',
);

export function looksLikePost(text: string): boolean {
  return /^.+\n\p{Lu}[\p{L}'’ʼ]+,? \d{1,2}\.? [\p{L} ]+, \d\d:\d\d(?: [·–] .*)?(?:\n|$)/u.test(
    text,
  );
}

export const hasSign = (text: string, sign: keyof typeof SIGN): boolean =>
  text.includes(`\n${SIGN[sign]} `);

/** Which page of the occurrence a text is, if any. The title is not compared: it may have changed. */
export function pageIn(text: string, occurrence: Occurrence, locale: Locale): number | undefined {
  const [title = '', dateLine = ''] = text.split('\n', 2);
  if (title.startsWith(SIGN.poll) !== titleOf(occurrence, locale).startsWith(SIGN.poll)) {
    return undefined;
  }
  const page = Number(PAGE.exec(dateLine)?.[1] ?? 1) - 1;
  return dateLine.split(' · ')[0] === dateLineOf(occurrence, locale, page) ? page : undefined;
}

export const titleIn = (text: string): string => text.split('\n', 1)[0] ?? '';

/** The reason after a post's `Cancelled`, if it gives one. */
export const reasonIn = (text: string): string | undefined =>
  new RegExp(`\\n${SIGN.cancelled} [^:\\n]+: (.+)`, 'u').exec(text)?.[1];

export function rowsIn(text: string, occurrence: Occurrence, locale: Locale): ShownRow[] {
  const { description } = occurrence.settings;
  const [, , ...body] = text.split('\n');
  const lines = body
    .join('\n')
    .replace(description ?? '', '')
    .split('\n');
  const waitingFrom = lines.indexOf(WORDS[locale.language].post.waiting);
  return lines.flatMap((line, index) => {
    const row = ROW.exec(line)?.groups;
    if (!row) return [];
    const coming = Number(row.coming ?? 0);
    return {
      name: row.name ?? '',
      username: row.username,
      status: STATUSES.find((status) => SIGN[status] === row.sign) ?? 'in',
      guests: coming + Number(row.waiting ?? 0),
      seats: waitingFrom !== -1 && index > waitingFrom ? 0 : 1 + coming,
      added: row.added !== undefined,
    };
  });
}

/** Reading queuebot's own posts out of a group's history. */
import type { Locale } from '../config/types.js';
import { closesAt, drawAt } from '../roster/phases.js';
import type { ShownRow } from '../roster/restore.js';
import type { Occurrence } from '../roster/types.js';
import { MINUTE } from '../time.js';
import { withoutIsolates } from './direction.js';
import { dateLineOf, titleOf } from './head.js';
import { ownTextIn } from './label.js';
import { withoutParts } from './read-parts.js';
import { SIGN } from './signs.js';
import { WORDS } from './words/index.js';

const PAGE = new RegExp(` · ${SIGN.page} (\\d+)`, 'u');
const STATUSES = ['done', 'skip', 'absent'] as const;
const ROW = new RegExp(
  `^(?<number>\\d+)\\. (?:(?<sign>${STATUSES.map((status) => SIGN[status]).join('|')}) )?(?<name>.+?)` +
    `(?: \\(@(?<username>\\w+)\\))?(?: \\+(?<coming>\\d+))?(?: ${SIGN.waits}\\+(?<waiting>\\d+))?` +
    `(?<added> ${SIGN.added})?(?<offered> ${SIGN.offered})?(?: · \\d\\d:\\d\\d)?(?: ${SIGN.turn})?$`,
  'u',
);

const TIME = [
  '\\d\\d:\\d\\d(?:–\\d\\d:\\d\\d)?',
  ...Object.values(WORDS).map(({ polls }) => polls.allDay),
];
const HEAD = new RegExp(
  `^.+\\n\\p{Lu}[\\p{L}'’ʼ]+,? \\d{1,2}\\.? [\\p{L} ]+, (?:${TIME.join('|')})(?: [·–] .*)?(?:\\n|$)`,
  'u',
);

export const looksLikePost = (text: string): boolean => HEAD.test(text);

export const hasSign = (text: string, sign: keyof typeof SIGN): boolean =>
  text.includes(`\n${SIGN[sign]} `);

/** Which page of the occurrence a text is, if any. The title is not compared: it may have changed. */
export function pageIn(text: string, occurrence: Occurrence, locale: Locale): number | undefined {
  const [title = '', dateLine = ''] = text.split('\n', 2);
  if (title.startsWith(SIGN.poll) !== titleOf(occurrence, locale).startsWith(SIGN.poll)) {
    return undefined;
  }
  const page = Number(PAGE.exec(dateLine)?.[1] ?? 1) - 1;
  // Nor is the end, which does not make it another occurrence.
  const withoutEnd = (date = '') => date.replace(/–\d\d:\d\d$/, '');
  const expected = withoutEnd(dateLineOf(occurrence, locale, page));
  return withoutEnd(dateLine.split(' · ')[0]) === expected ? page : undefined;
}

export const titleIn = (text: string): string => text.split('\n', 1)[0] ?? '';

export const isFirstPage = (text: string): boolean =>
  looksLikePost(text) && !text.startsWith(SIGN.poll) && !PAGE.test(text.split('\n', 2)[1] ?? '');

export function cancellationIn(
  text: string,
  { cancelled }: Pick<Occurrence, 'cancelled'>,
): Occurrence['cancelled'] {
  if (!hasSign(text, 'cancelled')) return cancelled?.by === 'config' ? cancelled : undefined;
  const reason = new RegExp(`\\n${SIGN.cancelled} [^:\\n]+: (.+)`, 'u').exec(text)?.[1];
  return cancelled ?? { by: 'organizer', reason };
}

/** What a first page, as shown at the time `at`, says of its list. */
export function stateIn(
  text: string,
  at: number,
  known: Occurrence,
  now: number,
): Partial<Occurrence> {
  const shows = (sign: keyof typeof SIGN) => hasSign(text, sign);
  const cancelled = cancellationIn(text, known);
  const ended = shows('ended') && (known.poll !== undefined || known.ends <= now);
  const state = { cancelled, ended, carried: shows('carried'), byLot: shows('drawn') };
  if (known.poll) return state;
  // A cancelled post shows no closing, no draw that is still to come, and no carrying over.
  if (shows('cancelled'))
    return { ...state, carried: true, drawn: state.byLot || drawAt(known) <= at };
  const closed = shows('closed');
  const bySchedule = closesAt({ ...known, signUp: undefined }) < at + (closed ? MINUTE : -MINUTE);
  return {
    ...state,
    ...(known.forRegulars && { forRegulars: { ...known.forRegulars, over: !shows('kept') } }),
    signUp: closed === bySchedule ? undefined : { open: bySchedule, at },
    drawn: known.settings.order !== 'first-come' && !shows('drawPending'),
  };
}

/** Reads the rows of any kind of list, since the kind may have been edited after the post was. */
export function rowsIn(text: string, occurrence: Occurrence, locale: Locale): ShownRow[] {
  const { description } = occurrence.settings;
  const [, , ...body] = text.split('\n');
  const shownLines = body
    .join('\n')
    .replace(description ?? '', '')
    .split('\n');
  const parted = withoutParts(shownLines, occurrence, locale);
  const texts = parted.map(({ text }) => ownTextIn(text));
  const lines = texts.map(({ line }) => line);
  const waitingFrom = lines.indexOf(WORDS[locale.language].post.waiting);
  const firstOnPage = parseInt(lines.find((line) => ROW.test(line)) ?? '');
  return lines.flatMap((line, index) => {
    const row = ROW.exec(line)?.groups;
    if (!row) return [];
    const coming = Number(row.coming ?? 0);
    return {
      number: Number(row.number),
      firstOnPage,
      name: withoutIsolates(row.name ?? ''),
      username: row.username,
      status: STATUSES.find((status) => SIGN[status] === row.sign) ?? 'in',
      guests: coming + Number(row.waiting ?? 0),
      seats: waitingFrom !== -1 && index > waitingFrom ? 0 : 1 + coming,
      added: row.added !== undefined,
      note: texts[index]?.note,
      restoredName: texts[index]?.chosenName,
      ...parted[index]?.shown,
      ...(row.offered !== undefined && { offered: true }),
    };
  });
}

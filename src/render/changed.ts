/** Showing that one date was changed, and reading that back when the database is lost. */
import type { Locale } from '../config/types.js';
import { toInstant } from '../config/wall-clock.js';
import type { Changed, Plan } from '../roster/date-change.js';
import { dateOf } from './dates.js';
import { SIGN } from './signs.js';
import { WORDS } from './words/index.js';

const PLACE = '📍 ';
const BETWEEN = ' · ';
/** A date is looked for this many months before and after the message that names it. */
const MONTHS_BACK = 12;
const MONTHS_AHEAD = 36;

/** One line for a post, which also lists the changed keys that the post does not show in full. */
export function changedLines(changed: Changed | undefined, locale: Locale): string[] {
  if (!changed) return [];
  const { planned, change } = changed;
  const words = WORDS[locale.language].dates;
  const head =
    change.starts === undefined
      ? words.changed
      : words.movedFrom(dateOf(planned.timing.starts, locale));
  return [`${SIGN.changed} ${[head, ...change.lines].join(BETWEEN)}`];
}

const NOTE = '📅 ';

/** The answer about a date that has no post yet. `outcome` is the line of a cancelled one. */
export function dateNote(
  { settings, timing }: Plan,
  changed: Changed | undefined,
  outcome: string | undefined,
): string {
  // What comes from the config is left out, or after an edit it would read as a change.
  const { where, description } = changed?.change.settings ?? {};
  const head = [
    NOTE + settings.name,
    `${SIGN.unposted} ${dateOf(timing.starts, settings)}`,
    where && PLACE + where,
    description,
  ];
  const state = [
    ...changedLines(changed, settings),
    outcome ?? WORDS[settings.language].dates.opensAt(dateOf(timing.opens, settings)),
  ];
  return `${head.filter(Boolean).join('\n')}\n\n${state.join('\n')}`;
}

/** The name in a text that `dateNote` wrote. */
export function nameInNote(text: string): string | undefined {
  const [first = '', second = ''] = text.split('\n', 2);
  const isNote = first.startsWith(NOTE) && second.startsWith(`${SIGN.unposted} `);
  return isNote ? first.slice(NOTE.length) : undefined;
}

/** The date that `dateOf` wrote into a line. It has no year, so the one nearest to `near` is taken. */
function dateIn(line: string, locale: Locale, near: number): number | undefined {
  const [, day, hour, minute] = /(\d{1,2})\D+(\d\d):(\d\d)/.exec(line)?.map(Number) ?? [];
  if (minute === undefined) return undefined;
  const [year, month] = [new Date(near).getUTCFullYear(), new Date(near).getUTCMonth()];
  return Array.from({ length: MONTHS_BACK + MONTHS_AHEAD }, (_, index) =>
    toInstant(Date.UTC(year, month - MONTHS_BACK + index, day, hour, minute), locale.timezone),
  )
    .sort((a, b) => Math.abs(a - near) - Math.abs(b - near))
    .find((at) => new RegExp(`(?:^|\\s)${dateOf(at, locale)}`, 'iu').test(line));
}

/** A description can have a line with the same sign, so the words are compared too. */
const isChangedLine = (line: string) =>
  Object.values(WORDS).some(({ dates }) =>
    [dates.changed, dates.movedFrom('')].some((head) => line.startsWith(`${SIGN.changed} ${head}`)),
  );

/** The start that a post or a date's note shows, and the one that it was moved from. */
export function startsIn(text: string, locale: Locale, near: number) {
  const [, dateLine = '', ...body] = text.split('\n');
  const dateOn = (line = '') => dateIn(line.split(BETWEEN)[0] ?? '', locale, near);
  const starts = dateOn(dateLine);
  return starts === undefined
    ? undefined
    : { starts, movedFrom: dateOn(body.findLast(isChangedLine)) };
}

/** The place, the description and the listed keys of a post or a note that shows a change. */
export function changeIn(text: string) {
  const [, , ...body] = text.split('\n');
  const index = body.findLastIndex(isChangedLine);
  if (index === -1) return undefined;
  const where = body[0]?.startsWith(PLACE) ? body[0].slice(PLACE.length) : undefined;
  const description = body
    .slice(where === undefined ? 0 : 1, index)
    .join('\n')
    .trim();
  return {
    where,
    description: description || undefined,
    lines: body[index]?.split(BETWEEN).slice(1) ?? [],
  };
}

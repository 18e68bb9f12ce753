/** The first two lines of a post, by which it is known again in a group's history. */
import type { RichText } from '../chat/message.js';
import type { Locale } from '../config/types.js';
import { UTC } from '../config/values/timezone.js';
import type { Occurrence } from '../list/types.js';
import { capitalised, dayOf, endOf, spanOf, timeOf } from './dates.js';
import { SIGN } from './signs.js';

const LONGEST_TITLE = 300;

export function clipped(text: string, longest: number): string {
  if (text.length <= longest) return text;
  return `${text.slice(0, longest - 1).replace(/\p{Cs}$/u, '')}…`;
}

export function titleOf({ settings, starts, number, poll }: Occurrence, locale: Locale): string {
  if (poll) return `${SIGN.poll} ${settings.name}`;
  const values: Record<string, string> = {
    name: settings.name,
    date: dayOf(starts, locale),
    time: timeOf(starts, locale),
    number: String(number),
    where: settings.where ?? '',
  };
  const heading = settings.heading?.replace(/\{(\w+)\}/g, (all, key: string) =>
    Object.hasOwn(values, key) ? (values[key] ?? all) : all,
  );
  const title = (heading?.trim() ? heading : settings.name).replace(/\s+/g, ' ').trim();
  // A post must never read as a command or a config.
  return clipped(/^(\/|#queue|\{|`)/i.test(title) ? `• ${title}` : title, LONGEST_TITLE);
}

export function dateLineOf(occurrence: Occurrence, locale: Locale, page: number): string {
  const { poll } = occurrence;
  const shown = poll?.spread ? [poll.dates[page]] : poll ? [poll.dates[0], poll.dates.at(-1)] : [];
  const dates = shown.filter((date) => date !== undefined);
  return capitalised(
    (dates.length > 0 ? dates : [occurrence]).map((date) => spanOf(date, locale)).join(' – '),
  );
}

/** A post: its head, a note after the date, and paragraphs of which the empty ones are left out. */
export function postText(
  occurrence: Occurrence,
  locale: Locale,
  page: number,
  notes: string[],
  paragraphs: string[][],
): RichText {
  const title = titleOf(occurrence, locale);
  const pageNote = page > 0 || occurrence.poll?.spread ? [`${SIGN.page} ${page + 1}`] : [];
  const { settings, poll, starts, ends } = occurrence;
  const end = settings.showsEnd && !poll ? endOf(starts, ends, locale) : '';
  const zone = settings.showsZone && locale.timezone === UTC ? ['UTC'] : [];
  const date = dateLineOf(occurrence, locale, page) + end;
  const dateLine = [date, ...zone, ...pageNote, ...notes].join(' · ');
  const [lead = [], ...rest] = paragraphs;
  const text = [[title, dateLine, ...lead], ...rest]
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join('\n'))
    .join('\n\n');
  return { text, entities: [{ type: 'bold', offset: 0, length: title.length }] };
}

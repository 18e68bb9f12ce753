import { DateTime } from 'luxon';
import { takesDays } from '../config/days.js';
import type { Locale } from '../config/types.js';
import { toWall } from '../config/wall-clock.js';
import { WORDS } from '../languages/index.js';

/** Formatting a date costs more than a whole list, and the same few dates come again and again. */
const remembered = new Map<string, string>();
const MOST_REMEMBERED = 5000;

function format(at: number, locale: Locale, part: 'day' | 'time'): string {
  const key = `${at} ${locale.language} ${locale.timezone} ${part}`;
  let text = remembered.get(key);
  if (text === undefined) {
    const date = DateTime.fromMillis(at, {
      zone: locale.timezone,
      locale: WORDS[locale.language].locale,
    });
    // The weekday is put in front here, since ICU versions disagree on the comma after it.
    const weekday = () => date.toLocaleString({ weekday: 'long' });
    const comma = locale.language === 'en' || locale.language === 'it' ? '' : ',';
    text =
      part === 'time'
        ? date.toFormat('HH:mm')
        : `${weekday()}${comma} ${date.toLocaleString({ day: 'numeric', month: 'long' })}`;
    if (remembered.size >= MOST_REMEMBERED) remembered.clear();
    remembered.set(key, text);
  }
  return text;
}

export const dayOf = (at: number, locale: Locale): string => format(at, locale, 'day');

export const timeOf = (at: number, locale: Locale): string => format(at, locale, 'time');

/** `Tuesday 12 January, 12:30` */
export const dateOf = (at: number, locale: Locale): string =>
  `${dayOf(at, locale)}, ${timeOf(at, locale)}`;

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** `–21:00`. An end that comes a whole day or more after the start has its own date. */
export function endOf(starts: number, ends: number, locale: Locale): string {
  const [start, end] = [toWall(starts, locale.timezone), toWall(ends, locale.timezone)];
  return takesDays(start, end) ? ` – ${dateOf(ends, locale)}` : `–${timeOf(ends, locale)}`;
}

/** A date that can be a whole day, or a range of times. */
export function spanOf(
  {
    starts,
    lasts,
    wholeDay,
  }: { starts: number; lasts?: number | undefined; wholeDay?: boolean | undefined },
  locale: Locale,
): string {
  if (wholeDay && timeOf(starts, locale) === '00:00')
    return `${dayOf(starts, locale)}, ${WORDS[locale.language].polls.allDay}`;
  return dateOf(starts, locale) + (lasts && !wholeDay ? `–${timeOf(starts + lasts, locale)}` : '');
}

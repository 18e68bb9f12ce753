/** Writes what was read back as values, in a form that leaves no doubt. */
import { VOCABULARIES, type Language } from '../../languages/index.js';
import { DAY, HOUR, MINUTE, SECOND } from '../../time.js';
import { clockText, takesDays, weekdayOnOrAfter } from '../days.js';
import type { Cost, DayRange, Lead, Span } from '../value-types.js';
import { lengthOf } from '../values/duration.js';
import type { Hours } from '../values/times.js';
import type { Pattern } from '../values/when.js';

const LEAP_YEAR = 2000;

function format(day: number, language: Language, parts: Intl.DateTimeFormatOptions): string {
  return new Date(day * DAY)
    .toLocaleDateString(language === 'en' ? 'en-GB' : language, { ...parts, timeZone: 'UTC' })
    .replace(/\s[рг]\.$/, '');
}

export const dateText = (day: number, language: Language) =>
  format(day, language, { day: 'numeric', month: 'long', year: 'numeric' });

const weekdayText = (weekday: number, language: Language) =>
  format(weekdayOnOrAfter(0, weekday), language, { weekday: 'long' });

export const rangesText = (ranges: DayRange[], language: Language) =>
  ranges
    .map((range) => [...new Set(range)].map((day) => dateText(day, language)).join(' - '))
    .join(', ');

const timeText = (time: number) => (time === DAY ? '24:00' : clockText(time));

export const hoursText = ({ time, end }: Hours) =>
  end === undefined ? timeText(time) : `${timeText(time)}-${timeText(end)}`;

/** Three or more days in a row are written as a range. */
function weekdaysText(weekdays: number[], language: Language): string {
  const names = weekdays.map((weekday) => weekdayText(weekday, language));
  const inRow = weekdays.every((day, at) => day === (weekdays[0] ?? 0) + at);
  return inRow && names.length > 2 ? [names[0], names.at(-1)].join('-') : names.join(', ');
}

/** `later` moves each day, for a time that lies past its midnight. */
function daysText(pattern: Pattern, language: Language, later: number): string {
  const { weekly, every, cycle, parity, nth, dateOfMonth } = VOCABULARIES[language].writing;
  if (pattern.period === 'once')
    return pattern.days.map((day) => dateText(day + later, language)).join(', ');
  const rhythm = every(pattern.every, pattern.period);
  const after = (lead: string, days: string[]) => [lead, ...days.filter(Boolean)].join(', ');
  switch (pattern.period) {
    case 'day':
      return rhythm;
    case 'week': {
      const weekdays = pattern.weekdays.map((day) => (day + later) % 7);
      const days = weekdaysText(weekdays, language);
      const week = cycle[pattern.cycle ?? -1] ?? parity[pattern.parity ?? -1];
      if (week !== undefined || pattern.every > 1 || !days) return after(week ?? rhythm, [days]);
      return days.includes('-') ? days : weekly(days);
    }
    case 'month':
      return after(
        rhythm,
        pattern.on.map((on) =>
          'date' in on
            ? dateOfMonth(on.date)
            : nth(on.nth, weekdayText(on.weekday, language), on.weekday),
        ),
      );
    case 'year':
      return after(
        rhythm,
        pattern.dates.map(({ month, date }) =>
          format(Date.UTC(LEAP_YEAR, month - 1, date) / DAY, language, {
            day: 'numeric',
            month: 'long',
          }),
        ),
      );
  }
}

/** One `when`, without its bounds. */
export function patternText(pattern: Pattern, language: Language): string {
  const [{ time, end } = { time: 0 }] = pattern.hours;
  const daysFrom = (later: number) => daysText(pattern, language, later);
  if (end !== undefined && takesDays(time, end)) {
    const later = Math.floor(end / DAY);
    const last =
      pattern.period === 'week'
        ? weekdayText(((pattern.weekdays[0] ?? 0) + later) % 7, language)
        : daysFrom(later);
    const { until } = VOCABULARIES[language].writing;
    return `${daysFrom(0)} ${timeText(time)} ${until} ${last} ${clockText(end)}`;
  }
  const later = pattern.hours.every((hours) => hours.time > DAY) ? 1 : 0;
  return `${daysFrom(later)} ${pattern.hours.map(hoursText).join(', ')}`;
}

const UNITS = { day: DAY, hour: HOUR, minute: MINUTE, second: SECOND };

export function spanText(span: Span, language: Language): string {
  const ms = Math.abs(lengthOf(span));
  const [unit, length = 1] = Object.entries(UNITS).find(([, each]) => ms % each === 0) ?? [];
  // A long unit would need its case in Ukrainian and Russian, but a day is the same in both.
  const unitDisplay = unit === 'day' || !['uk', 'ru'].includes(language) ? 'long' : 'short';
  return (ms / length)
    .toLocaleString(language, { style: 'unit', unit, unitDisplay, useGrouping: false })
    .replace(/\s/g, ' ');
}

export function leadText(lead: Lead, language: Language): string {
  const { before, after, sameDay } = VOCABULARIES[language].writing;
  const { days, time, weekday } = lead;
  if (time === undefined) return (lengthOf(lead) < 0 ? after : before)(spanText(lead, language));
  const day =
    weekday === undefined
      ? days === 0
        ? sameDay
        : before(spanText(lead, language))
      : weekdayText(weekday, language);
  return `${day} ${timeText(time)}`;
}

export function costText({ amount, currency, each }: Cost, language: Language): string {
  const { code, digits } = currency;
  const { writing } = VOCABULARIES[language];
  const figure = (amount / 10 ** digits).toFixed(amount % 10 ** digits === 0 ? 0 : digits);
  return `${figure} ${code} ${each ? writing.each : writing.inAll}`;
}

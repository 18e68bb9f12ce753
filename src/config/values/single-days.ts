import { DAY } from '../../time.js';
import { dayOf, weekdayOf, weekdayOnOrAfter } from '../days.js';
import { MAX_RULES } from '../limits.js';
import { refuse } from '../problem.js';
import { rangesIn } from './dates.js';
import type { Reading } from './reading.js';
import { has, ofKind, type Token } from './tokens.js';

/** The days that a phrase names one by one: dates, ranges of them, "tomorrow", or the next Friday. */
export function singleDays(
  parts: Token[],
  time: number,
  value: string,
  reading: Reading,
): number[] {
  if (has(parts, 'number', 'month')) refuse({ code: 'bad-date', value });
  const now = () => reading.now?.() ?? refuse({ code: 'bad-date', value });
  const weekdays = ofKind(parts, 'weekdays').flatMap((part) => part.weekdays);
  const ranges = rangesIn(parts, value, reading);
  if (ranges.reduce((sum, [first, last]) => sum + last - first + 1, 0) > MAX_RULES) {
    refuse({ code: 'too-many-dates', limit: MAX_RULES });
  }
  const days = [
    ...ranges.flatMap(([first, last]) =>
      Array.from({ length: last - first + 1 }, (_, i) => first + i),
    ),
    ...ofKind(parts, 'near').map((near) => dayOf(now()) + near.days),
  ];
  if (days.length > 0) {
    const fits = (day: number) => weekdays.length === 0 || weekdays.includes(weekdayOf(day));
    return days.every(fits) ? days : refuse({ code: 'wrong-weekday', value });
  }
  const today = dayOf(now());
  const first = today * DAY + time > now() && !has(parts, 'next') ? today : today + 1;
  return weekdays.length > 0
    ? weekdays.map((weekday) => weekdayOnOrAfter(first, weekday))
    : [first];
}

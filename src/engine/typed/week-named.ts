/** `when: next week` and `when: Thursday next week at 9:00`, which only a date that is being moved can have. */
import { dayOf, isoDate, weekdayOf } from '../../config/days.js';
import { splitLine } from '../../config/forms/line.js';
import { has } from '../../config/values/tokens.js';
import { toInstant, toWall } from '../../config/wall-clock.js';
import { DAY, HOUR } from '../../time.js';
import { daysNamed, dayTokens, type Today } from './day.js';

const FARTHEST = 100;

/** The line with a date in place of its week. With no weekday, the date keeps the one of `starts`. */
export function withDateForWeek(line: string, starts: number, today: Today): string {
  const { key, value } = splitLine(line);
  if (key !== 'when' || !has(dayTokens(value), 'period')) return line;
  const { timezone, now } = today;
  const words = value.split(/\s+/);
  const ahead = Array.from({ length: FARTHEST }, (_, at) => dayOf(toWall(now, timezone)) + at);
  for (let cut = words.length; cut > 0; cut--) {
    const { isOn } = daysNamed(words.slice(0, cut).join(' '), today) ?? {};
    // No event starts at this moment of a day, so words that name a time fit none.
    const days = ahead.filter((day) => isOn?.(toInstant(day * DAY + 12 * HOUR, timezone) + 1));
    const weekday = weekdayOf(dayOf(toWall(starts, timezone)));
    const [day, another] =
      days.length > 1 ? days.filter((one) => weekdayOf(one) === weekday) : days;
    if (day !== undefined && another === undefined)
      return ['when:', isoDate(day), ...words.slice(cut)].join(' ');
  }
  return line;
}

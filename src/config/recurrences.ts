import { DAY } from '../time.js';
import { dateOf, dayIn, monthOf, weekdayOf, weekdayOnOrAfter } from './days.js';
import { refuse } from './problem.js';
import type { DayOfMonth, Recurrence } from './types.js';
import type { Pattern } from './values/when.js';

export function dayOfMonthIn(month: number, on: DayOfMonth): number {
  if ('date' in on) return dayIn(month, on.date);
  const earliest = on.nth < 0 ? dayIn(month, 31) - 6 : dayIn(month, 1) + 7 * (on.nth - 1);
  return weekdayOnOrAfter(earliest, on.weekday);
}

/** The first occurrence on or after `from` decides which weeks, months or years are the ones. */
function rulesAt(time: number, pattern: Pattern, from: number | undefined): Recurrence[] {
  if (pattern.period === 'once') {
    return pattern.days.map((anchor) => ({ unit: 'once', anchor, time }));
  }
  const needed = () => from ?? refuse({ code: 'needs-from', value: pattern.text });
  const { every } = pattern;
  const start = every > 1 ? needed() : 0;
  const month = monthOf(start);
  switch (pattern.period) {
    case 'day':
      return [{ unit: 'day', every, anchor: start, time }];
    case 'week': {
      const weekdays = pattern.weekdays.length > 0 ? pattern.weekdays : [weekdayOf(needed())];
      const { parity, cycle } = pattern;
      if (parity !== undefined) {
        return weekdays.map((day) => ({
          unit: 'week',
          parity,
          anchor: weekdayOnOrAfter(0, day),
          time,
        }));
      }
      const first = Math.min(...weekdays.map((weekday) => weekdayOnOrAfter(start, weekday)));
      // A cycle counts from the week of `from`, even if that week's day has passed by then.
      const inWeek = cycle === undefined ? first : start + 7 * cycle;
      const monday = every > 1 ? inWeek - weekdayOf(inWeek) : weekdayOnOrAfter(0, 0);
      return weekdays.map((day) => ({ unit: 'day', every: 7 * every, anchor: monday + day, time }));
    }
    case 'month': {
      const days = pattern.on.length > 0 ? pattern.on : [{ date: dateOf(needed()) }];
      const anchor = days.some((on) => dayOfMonthIn(month, on) >= start) ? month : month + 1;
      return days.map((on) => ({ unit: 'month', every, anchor, on, time }));
    }
    case 'year': {
      const december = month - (month % 12) - 1;
      const thisYear = pattern.dates.some((d) => dayIn(december + d.month, d.date) >= start);
      return pattern.dates.map(({ month, date }) => ({
        unit: 'month',
        every: 12 * every,
        anchor: december + month + (thisYear ? 0 : 12),
        on: { date },
        time,
      }));
    }
  }
}

export function recurrencesOf(pattern: Pattern, from: number | undefined): Recurrence[] {
  return pattern.hours.flatMap(({ time, end }) =>
    rulesAt(time, pattern, from).map((rule) => (end === undefined ? rule : { ...rule, end })),
  );
}

/** One wall-clock time at which a rule starts an occurrence. */
export function sampleOf(rule: Recurrence): number {
  return (
    (rule.unit === 'month' ? dayOfMonthIn(rule.anchor, rule.on) : rule.anchor) * DAY + rule.time
  );
}

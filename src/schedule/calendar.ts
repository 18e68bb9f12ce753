import { dayOf, firstDayOf, monthOf } from '../config/days.js';
import { dayOfMonthIn } from '../config/rules.js';
import type { Calendar, Event, Rule } from '../config/types.js';
import { toInstant, toWall } from '../config/wall-clock.js';
import { DAY } from '../time.js';
import type { Start } from './types.js';

/** The number, within its rule, of the first date on or after `day`. */
function indexFrom(rule: Rule, day: number): number {
  if (rule.unit === 'once') return day > rule.anchor ? 1 : 0;
  if (rule.unit === 'day') return Math.ceil((day - rule.anchor) / rule.every);
  const index = Math.ceil((monthOf(day) - rule.anchor) / rule.every);
  return dayAt(rule, index) < day ? index + 1 : index;
}

function dayAt(rule: Rule, index: number): number {
  if (rule.unit === 'once') return index === 0 ? rule.anchor : Infinity;
  const position = rule.anchor + index * rule.every;
  return rule.unit === 'day' ? position : dayOfMonthIn(position, rule.on);
}

/** Numbers count from `from`. Without it, dates that repeat count from each 1 January. */
function countedFrom(event: Event, rules: Rule[], day: number): number {
  if (event.from !== undefined) return event.from;
  if (rules.every(({ unit }) => unit === 'once')) return -Infinity;
  return firstDayOf(Math.floor(monthOf(day) / 12) * 12);
}

/** Every start of a `when` after `from`, in order, with no regard to `skip` and `until`. */
export function* calendarStarts(event: Event, { rules }: Calendar, from: number): Generator<Start> {
  const { timezone } = event.settings;
  // A day early, since a clock change can move a late start past midnight.
  let day = dayOf(toWall(from, timezone)) - 1;
  for (;;) {
    const earliest = day;
    const next = rules.map((rule) => ({ rule, index: indexFrom(rule, earliest) }));
    day = Math.min(...next.map(({ rule, index }) => dayAt(rule, index)));
    if (!Number.isFinite(day)) return;
    const origin = countedFrom(event, rules, day);
    let number = 0;
    const starts = new Set<number>();
    for (const { rule, index } of next) {
      number += index - indexFrom(rule, origin);
      if (dayAt(rule, index) === day) starts.add(toInstant(day * DAY + rule.time, timezone));
    }
    for (const at of [...starts].sort((a, b) => a - b)) {
      number++;
      if (at > from) yield { number, at };
    }
    day++;
  }
}

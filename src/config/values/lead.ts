/** The values of `opens`, `closes` and `remind`: a span before the start, or a time on the clock. */
import { DAY } from '../../time.js';
import { refuse } from '../problem.js';
import type { Lead } from '../value-types.js';
import { INDEX_OF, means } from '../words/lookup.js';
import {
  isSeparator,
  lengthOf,
  partsOf,
  sum,
  unitOf,
  withinRange,
  withoutRemark,
} from './duration.js';
import type { Reading } from './reading.js';
import { readHours } from './clock.js';

export type Closing = Lead & { fromEnd?: true };

const isNumber = (part = '') => /^\d/.test(part) || INDEX_OF.number(part) !== undefined;
const isDayPart = (part?: string) => means(part, 'morning', 'afternoon', 'evening', 'night');
const isWeekday = (part: string) => INDEX_OF.weekday(part) !== undefined;
const isDay = (part: string) => isWeekday(part) || part === 'sameday';

/** Whether the number at this place is an hour on the clock, and no count of hours. */
function isClock(parts: string[], at: number): boolean {
  const [before, part = '', next, beyond] = [-1, 0, 1, 2].map((step) => parts[at + step]);
  if (means(part, 'noon', 'midnight')) return true;
  if (!isNumber(part)) return false;
  // `1:30` by itself is as likely an hour and a half.
  if (part.includes(':')) return parts.length > 1 || !/^[0-3]:/.test(part) || part === '0:00';
  const unit = unitOf(next);
  const earlier = parts.slice(0, at);
  const afterDay = earlier.some((each) => isDay(each) || (unitOf(each) ?? 0) >= DAY);
  if (unit !== undefined && !means(next, 'oclock')) return false;
  if (unit !== undefined && !afterDay && means(beyond, 'before', 'after')) return false;
  if (/^[ap]m?$/.test(next ?? '') || isDayPart(next) || isDayPart(beyond)) return true;
  if (unit === undefined && means(next, 'oclock')) return true;
  if (means(before, 'at') && !isNumber(parts[at - 2])) return part !== '0' || afterDay;
  if (earlier.some((each) => isDay(each) || isDayPart(each))) return true;
  // "Until 12".
  if (next === undefined && part !== '0' && means(parts[0], 'to') && !earlier.some(unitOf))
    return true;
  // "2 days before, 9h", but "1 day 2 hours before" and "за 1 день 2 часа".
  if (afterDay && means(before, 'before', 'to'))
    return !parts.slice(at).some((each) => means(each, 'before'));
  return unit === undefined && /\.\d\d$/.test(part);
}

/** Parts the words of a clock time from those of its day. */
function splitClock(parts: string[]): { clock: string[]; day: string[] } {
  const start = parts.findIndex((_, at) => isClock(parts, at));
  if (start < 0) return { clock: [], day: parts };
  let end = start + 1;
  const belongs = (part = '') =>
    means(part, 'oclock', 'noon', 'midnight') ||
    /^(?:[ap]m?|m|\.)$/.test(part) ||
    (/^\d\d$/.test(part) && /^[h-]$/.test(parts[end - 1] ?? '')) ||
    (part === '-' && /^\d\d$/.test(parts[end + 1] ?? ''));
  // In "9 Uhr am Vortag", "am" is a word.
  while (
    belongs(parts[end]) &&
    !(parts[end] === 'am' && means(parts[end - 1], 'oclock') && parts[end + 1])
  )
    end++;
  const others = parts.toSpliced(start, end - start);
  const digits = parts
    .slice(start, end)
    .join(' ')
    .replace(/ ([.-]) ?/g, '$1')
    .replace(/ h (?=\d)/, 'h');
  return {
    clock: [digits, ...others.filter(isDayPart)],
    day: others.filter((part) => !isDayPart(part)),
  };
}

function clockLead(clock: string[], parts: string[], value: string, reading: Reading): Lead {
  const { key } = reading;
  const [hours, more] = readHours(clock.join(' '), key, reading);
  if (!hours || more || hours.end !== undefined) refuse({ code: 'bad-duration', key, value });
  // "Until midnight" is the end of a day. The start of one is written 0:00.
  const time = hours.time === 0 && !/^0/.test(clock[0] ?? '') ? DAY : hours.time;
  if (time === DAY && hours.time === 0 && key !== 'closes')
    reading.doubt({ code: 'value-doubt', value, read: '24:00', other: '00:00' });
  const weekdays = parts.filter(isWeekday);
  const isGlue = (part: string) =>
    means(part, 'filler', 'at', 'from', 'to', 'every', 'start') || /^[-,.@()]$/.test(part);
  const rest = parts.filter((part) => !isDay(part) && !isGlue(part));
  const counts = rest.some((part) => unitOf(part) !== undefined);
  const [weekday, another] = weekdays.map(INDEX_OF.weekday);
  if (
    another !== undefined ||
    (!counts && !rest.every((part) => means(part, 'before'))) ||
    (counts && parts.some(isDay))
  ) {
    refuse({ code: 'bad-duration', key, value });
  }
  if (weekday !== undefined) return { days: 0, ms: 0, time, weekday };
  // "The evening before at 8".
  if (!counts)
    return {
      days: clock.length > 1 && rest.some((part) => !means(part, 'to') && part !== 'by') ? 1 : 0,
      ms: 0,
      time,
    };
  const span = withinRange(sum(rest, 'before', value, key), 0, value, key);
  return span.ms === 0 ? { ...span, time } : refuse({ code: 'bad-duration', key, value });
}

function leadOf(typed: string[], value: string, reading: Reading): Lead {
  const { key } = reading;
  // "2 hours before the rehearsal".
  const parts = withoutRemark(
    typed,
    typed.findLastIndex((part) => means(part, 'before') && typed.some(unitOf)),
  );
  const { clock, day } = splitClock(parts);
  if (clock.length > 0) return clockLead(clock, day, value, reading);
  if (parts.includes('sameday') && !parts.some(isDayPart) && !parts.some(isNumber)) {
    reading.doubt({ code: 'value-doubt', value, read: '00:00', other: '09:00' });
    return { days: 0, ms: 0, time: 0 };
  }
  if (parts.some((part) => isWeekday(part) && part !== 'di') || parts.some(isDayPart))
    refuse({ code: 'missing-time', value });
  // Only sign-up can go on past the start.
  const late = key === 'closes' && parts.some((part) => means(part, 'after'));
  const words = parts.filter(
    (part) => part !== 'sameday' && !(means(part, 'to') && !means(part, 'before')),
  );
  const span = withinRange(sum(words, late ? 'after' : 'before', value, key), 0, value, key);
  return late ? { days: 0 - span.days, ms: 0 - span.ms } : span;
}

/** `3 days before`, `Monday 10:00`, `2 days before at 9am`, `on the day at 9`, `30 min after start`. */
export function readLead(value: string, key: string, reading: Reading): Lead {
  return leadOf(partsOf(value, key), value, reading);
}

/** Sign-up can also close by the end: `1 hour before the end`. The event knows when that is. */
export function readClosing(value: string, key: string, reading: Reading): Closing {
  const parts = partsOf(value.replace(/\bend of\b/i, 'end'), key);
  if (!parts.some((part) => means(part, 'end'))) return readLead(value, key, reading);
  const rest = parts.map((part) => (means(part, 'end') ? 'start' : part));
  const lead = leadOf(withoutRemark(rest, rest.indexOf('start')), value, reading);
  if (lead.time !== undefined || lengthOf(lead) < 0) refuse({ code: 'bad-duration', key, value });
  return { ...lead, fromEnd: true };
}

/** `1 day, 1 hour` is two leads, and `1 day 1 hour` is one, as is `Monday, 10:00`. */
export function readLeads(value: string, key: string, reading: Reading): Lead[] {
  const parts = partsOf(value, key);
  const groups: string[][] = [[]];
  for (const [at, part] of parts.entries()) {
    const group = groups.at(-1) ?? [];
    if (!isSeparator(part)) {
      group.push(part);
      continue;
    }
    const end = parts.findIndex((each, index) => index > at && isSeparator(each));
    const next = splitClock(parts.slice(at + 1, end < 0 ? undefined : end));
    const onlyClock = next.clock.length > 0 && next.day.every((each) => means(each, 'at', 'to'));
    const onlyDay =
      splitClock(group).clock.length === 0 &&
      group.some((each) => isDay(each) || (unitOf(each) ?? 0) >= DAY);
    if (!(part === ',' && onlyClock && onlyDay)) groups.push([]);
  }
  const filled = groups.filter((group) => group.length > 0);
  const leads = filled.map((group) => leadOf(group, value, reading));
  const [first, second] = filled.map((group) => group.map(unitOf).find(Boolean) ?? 0);
  const directions = filled.filter((group) => group.some((part) => means(part, 'before')));
  const reads =
    leads.length === 2 && leads.every(({ time }) => time === undefined) && directions.length < 2;
  if (reads && first && second && first > second && parts.some((part) => means(part, 'and'))) {
    reading.doubt({ code: 'reminders-doubt', value });
  }
  return leads.length > 0 ? leads : refuse({ code: 'bad-duration', key, value });
}

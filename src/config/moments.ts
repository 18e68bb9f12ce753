/** Dates and times as they are typed in the chat, where what is left out means the next such time. */
import { DAY } from '../time.js';
import { dayOf } from './days.js';
import { attempt, refuse, type Problem } from './problem.js';
import { readingsIn } from './readings.js';
import { trimBlank } from './text.js';
import { doubtYear } from './values/dates.js';
import { readPhrase, splitGroups } from './values/phrase.js';
import type { Reading } from './values/reading.js';
import { singleDays } from './values/single-days.js';
import { isAroundMidnight, timesIn } from './values/times.js';
import { has, ofKind, repeats } from './values/tokens.js';
import { toInstant } from './wall-clock.js';

/** A local day, and no `time` if the whole of it is meant. */
export interface DayAndHours {
  day: number;
  time: number | undefined;
  end: number | undefined;
}

export function readMoments(value: string, reading: Reading, wholeDays = false): DayAndHours[] {
  const phrase = readPhrase(value, reading, wholeDays);
  if (repeats(phrase) || has(phrase, 'except', 'calendarweek')) refuse({ code: 'not-once', value });
  const now = reading.now?.() ?? -Infinity;
  // A date that has only just passed is a slip, and not meant for next year.
  const strict = { ...reading, doubt: () => refuse({ code: 'past-date', value }) };
  const moments = splitGroups(phrase).flatMap((group) => {
    const times = timesIn(group);
    if (times.length === 0 && !wholeDays) refuse({ code: 'missing-time', value });
    return (times.length > 0 ? times : [undefined]).flatMap((hours) => {
      // "Tonight at 1" lies after the midnight to come.
      const shift =
        hours && isAroundMidnight(hours) && has(group, 'near') && hours.part !== 'am' ? DAY : 0;
      if (hours && isAroundMidnight(hours) && !shift && has(group, 'near', 'date', 'weekdays'))
        reading.doubt({ code: 'midnight-doubt', value });
      const days = singleDays(group, hours?.time ?? DAY, value, reading);
      const [date] = ofKind(group, 'date');
      if (date && days[0] !== undefined) doubtYear(days[0], date, value, strict);
      return days.map((day) => ({ day: day + shift / DAY, time: hours?.time, end: hours?.end }));
    });
  });
  if (moments.length === 0) refuse({ code: 'bad-date', value });
  const isPast = ({ day, time }: DayAndHours) =>
    time === undefined ? day < dayOf(now) : day * DAY + time <= now;
  return moments.some(isPast) ? refuse({ code: 'past-date', value }) : moments;
}

export interface Moment {
  at: number;
  /** The end of a range of times, or of a whole day. */
  ends?: number | undefined;
  wholeDay: boolean;
}

/** `doubted`: the text is a date, but can be read in two ways. */
type Read<T> = (T & { ok: true }) | { ok: false; problem: Problem; doubted: boolean };

function readTyped<T>(
  text: string,
  timezone: string,
  now: number,
  read: (value: string, reading: Reading) => T,
): Read<T> {
  const [problems, doubts]: [Problem[], Problem[]] = [[], []];
  const value = trimBlank(text).replace(/^[-•*] /, '');
  const reading = readingsIn(
    { now, timezone, language: undefined },
    doubts,
  )({ key: 'when', line: 1, text: value });
  const result = attempt(1, problems, () => read(value, reading));
  const [problem = { line: 1, code: 'bad-date' as const, value }] = [...problems, ...doubts];
  if (result !== undefined && doubts.length === 0) return { ...result, ok: true };
  return { ok: false, problem, doubted: result !== undefined };
}

function momentOf({ day, time, end }: DayAndHours, timezone: string): Moment {
  const wholeDay = time === undefined;
  const ends = wholeDay ? DAY : end;
  const at = toInstant(day * DAY + (time ?? 0), timezone);
  return { at, ends: ends && toInstant(day * DAY + ends, timezone), wholeDay };
}

/** `2027-03-01 18:00`, `1 March 6-8pm`, `Sat 18:00`, `tonight at 9:30`. A past time is refused. */
export function parseDateTime(text: string, timezone: string, now: number): Read<Moment> {
  return readTyped(text, timezone, now, (value, reading) => {
    const [only, another] = readMoments(value, reading);
    return only && !another ? momentOf(only, timezone) : refuse({ code: 'not-once', value });
  });
}

/** Like `parseDateTime`, but also for whole days and for several dates: `Sat`, `8-10 March 18:00`. */
export function parseDates(text: string, timezone: string, now: number): Read<{ dates: Moment[] }> {
  return readTyped(text, timezone, now, (value, reading) => ({
    dates: readMoments(value, reading, true).map((moment) => momentOf(moment, timezone)),
  }));
}

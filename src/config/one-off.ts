import { DAY } from '../time.js';
import { dayOf, monthOf, weekdayOf, weekdayOnOrAfter } from './days.js';
import { eventOf } from './event.js';
import { readPlain, splitLine } from './forms/plain.js';
import { attempt, inOrder, refuse, type Findings, type Problem } from './problem.js';
import { lineOf, readSection } from './schema.js';
import { trimBlank } from './text.js';
import type { Event, EventSettings, ParseContext } from './types.js';
import { dayFor, exactDay } from './values/dates.js';
import { readPhrase, repeats, withoutGlue } from './values/phrase.js';
import { ofKind, type TypedDate } from './values/tokens.js';
import { toInstant, toWall } from './wall-clock.js';

/** A date with no year that passed this recently is a slip, and not meant for next year. */
const JUST_PASSED_DAYS = 30;

function comingDay(typed: TypedDate, today: number, value: string): number {
  const year = Math.floor(monthOf(today) / 12);
  // 29 February can be eight years away.
  const days = Array.from({ length: 10 }, (_, index) => dayFor(typed, year - 1 + index));
  const day = days.find((each) => each !== undefined && each >= today - JUST_PASSED_DAYS);
  return day ?? refuse({ code: 'no-such-date', value });
}

/** One wall-clock time. What is left out is filled in to give the next such time after `now`. */
function readMoment(value: string, timezone: string, now: number): number {
  const tokens = withoutGlue(readPhrase(value, 'when'));
  const [clock, ...moreTimes] = ofKind(tokens, 'time');
  const [date, ...moreDates] = [...ofKind(tokens, 'date'), ...ofKind(tokens, 'near')];
  const [weekday, ...moreWeekdays] = ofKind(tokens, 'weekdays').flatMap((part) => part.weekdays);
  const several = [...moreTimes, ...moreDates, ...moreWeekdays].length > 0;
  if (!clock || several || repeats(tokens)) refuse({ code: 'not-once', value });
  if (tokens.some(({ kind }) => kind === 'number' || kind === 'month')) {
    refuse({ code: 'bad-date', value });
  }
  const today = dayOf(toWall(now, timezone));
  const isAhead = (day: number) => toInstant(day * DAY + clock.time, timezone) > now;
  let day = isAhead(today) && ofKind(tokens, 'next').length === 0 ? today : today + 1;
  if (date?.kind === 'near') day = today + date.days;
  else if (date)
    day = date.year === undefined ? comingDay(date, today, value) : exactDay(date, value);
  else if (weekday !== undefined) day = weekdayOnOrAfter(day, weekday);
  if (weekday !== undefined && weekday !== weekdayOf(day)) refuse({ code: 'wrong-weekday', value });
  if (!isAhead(day)) refuse({ code: 'past-date', value });
  return day * DAY + clock.time;
}

/** `2027-03-01 18:00`, `1 March 18:00`, `Sat 18:00`, `tomorrow 18:00`. A past time is refused. */
export function parseDateTime(
  text: string,
  timezone: string,
  now: number,
): { ok: true; at: number } | { ok: false; problem: Problem } {
  const problems: Problem[] = [];
  const value = trimBlank(text).replace(/^[-•*] /, '');
  const wall = attempt(1, problems, () => readMoment(value, timezone, now));
  if (wall !== undefined) return { ok: true, at: toInstant(wall, timezone) };
  return { ok: false, problem: problems[0] ?? { line: 1, code: 'bad-date', value } };
}

/** Gives a bare first line its key, `event`, and a bare second line that reads as a date `when`. */
function withKeys(text: string, timezone: string, now: number): string {
  const lines = text.split(/\r\n?|\n/);
  const keys = lines.map((line) => splitLine(line).key);
  const bare = lines.flatMap((line, index) => (trimBlank(line) && !keys[index] ? [index] : []));
  const first = lines.findIndex((line) => trimBlank(line) !== '');
  const name = !keys.includes('event') && bare[0] === first ? bare.shift() : undefined;
  const when = keys.includes('when')
    ? undefined
    : bare.find((index) => {
        const read = parseDateTime(lines[index] ?? '', timezone, now);
        return read.ok || read.problem.code !== 'bad-when';
      });
  return lines
    .map((line, index) => `${index === name ? 'event: ' : index === when ? 'when: ' : ''}${line}`)
    .join('\n');
}

/** One event with one date, in the plain form, over the defaults of the group's config. */
export function parseOneOff(
  text: string,
  defaults: EventSettings,
  context: ParseContext & { now?: number | undefined } = {},
): { ok: true; event: Event } | { ok: false; errors: Problem[] } {
  const { now = Date.now() } = context;
  const findings: Findings = { errors: [], warnings: [] };
  const { errors } = findings;
  const document = readPlain(withKeys(text, defaults.timezone, now), errors);
  const [section, second] = document.events;
  if (second) errors.push({ line: second.line, code: 'one-event' });

  const { when: whens, ...entries } = { ...document.defaults.entries, ...section?.entries };
  const own = readSection({ line: section?.line ?? 1, entries }, errors);
  for (const key of ['from', 'until', 'skip'] as const) {
    if (entries[key]) errors.push({ line: lineOf(key, own), code: 'not-once', value: key });
  }
  const [when, another] = whens ?? [];
  if (another) errors.push({ line: another.line, code: 'not-once', value: another.text });
  if (!whens) {
    const name = own.values.event ?? '?';
    const example = 'when: Sat 18:00';
    errors.push({ line: own.line, code: 'missing-key', name, key: 'when', example });
  }
  own.entries.when = [];
  if (when) {
    const { line, text: value } = when;
    const timezone = own.values.timezone ?? defaults.timezone;
    const wall = attempt(line, errors, () => readMoment(value, timezone, now)) ?? 0;
    const [days, times] = [[dayOf(wall)], [wall - dayOf(wall) * DAY]];
    own.values.when = [{ line, value: { period: 'once', days, times, text: value } }];
  }
  const event = eventOf([own, { line: 1, entries: {}, values: {} }], defaults, context, findings);
  return errors.length > 0 ? { ok: false, errors: inOrder(errors) } : { ok: true, event };
}

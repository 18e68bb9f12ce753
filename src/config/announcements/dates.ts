/** The likeliest `when`, `from`, `until`, `skip` and moments, from words that are all about dates. */
import { VOCABULARIES } from '../../languages/index.js';
import { DAY } from '../../time.js';
import { dayOf, weekdayOnOrAfter } from '../days.js';
import { isRhythm } from '../forms/when-parts.js';
import type { Key } from '../keys/index.js';
import { readBound, seasonOf } from '../values/bounds.js';
import { readRanges } from '../values/dates.js';
import { readLeads } from '../values/lead.js';
import { shapeOf, tokensOf } from '../values/shape.js';
import { has, ofKind } from '../values/tokens.js';
import { readWhen, type Pattern } from '../values/when.js';
import { toWall } from '../wall-clock.js';
import { simplify } from '../words/lookup.js';
import { FILL_IN, guess, type Guessing, type Proposal } from './proposal.js';
import { dateText, leadText, patternText, rangesText } from './write.js';

/** Is read in place of a time that is missing, and then replaced. */
const NO_TIME = '23:59:59';
/** No one schedule comes in more pieces, and each is tried with all the others. */
const MOST_RUNS = 12;

/** "Every second Tuesday" is likelier a fortnight, and "even weeks" those of a term that has begun. */
function likeliest(pattern: Pattern, doubts: string[], isTerm: boolean): Pattern {
  const { hours, text, bounds } = pattern;
  const [on] = pattern.period === 'month' && doubts.includes('nth-doubt') ? pattern.on : [];
  if (on && 'nth' in on && on.nth === 2 && has(tokensOf(text), 'every'))
    return {
      period: 'week',
      every: 2,
      weekdays: [on.weekday],
      hours,
      text,
      ...(bounds && { bounds }),
    };
  if (pattern.period !== 'week' || pattern.parity === undefined) return pattern;
  if (!isTerm || !doubts.includes('parity-doubt')) return pattern;
  return { ...pattern, every: 2, parity: undefined, cycle: 1 - pattern.parity };
}

/** What to count from. The next such day is a fair guess, but not for the first week of a term. */
function firstDate(patterns: Pattern[], { now, timezone, language }: Guessing): string | undefined {
  const counted = patterns.find(
    (each) =>
      each.period !== 'once' &&
      (each.every > 1 ||
        (each.period === 'week' && each.weekdays.length === 0) ||
        (each.period === 'month' && each.on.length === 0)),
  );
  if (!counted) return undefined;
  const wall = toWall(now, timezone);
  const earliest = dayOf(wall - (counted.hours[0]?.time ?? 0) + DAY);
  if (counted.period !== 'week')
    return counted.period === 'month' && counted.on.length === 0
      ? FILL_IN
      : dateText(earliest, language);
  if (counted.cycle !== undefined || counted.weekdays.length === 0) return FILL_IN;
  return dateText(
    Math.min(...counted.weekdays.map((day) => weekdayOnOrAfter(earliest, day))),
    language,
  );
}

const withoutDayParts = (text: string) =>
  simplify(text).replace(/\p{L}+/gu, (word) => (has(tokensOf(word), 'part') ? '' : word));

/** The lines that say the same as one schedule. */
export function whenOf(value: string, guessing: Guessing): Proposal[] | undefined {
  const { language } = guessing;
  const doubts: string[] = [];
  const read = (text: string) =>
    guess('when', guessing, (reading) => readWhen(text, 'when', reading), doubts);
  const timeless = () => read(`${withoutDayParts(value)} @ ${NO_TIME}`);
  const lacksTime =
    ['date', 'days'].includes(shapeOf(value)) ||
    (has(tokensOf(value), 'part') && !/\d/.test(value));
  const found = read(value) ?? (lacksTime ? timeless() : undefined);
  if (!found) return undefined;
  const { from, until, skip = [] } = found[0]?.bounds ?? {};
  const hasFrom = from !== undefined || guessing.from !== undefined;
  const isTerm = VOCABULARIES[language].countsTermWeeks === true || (hasFrom && language !== 'de');
  const patterns = found.map((pattern) => likeliest(pattern, doubts, isTerm));
  const lines: [Key, string | undefined][] = [
    ...patterns.map((pattern): [Key, string] => [
      'when',
      patternText(pattern, language).replace(NO_TIME, FILL_IN),
    ]),
    [
      'from',
      from === undefined
        ? hasFrom
          ? undefined
          : firstDate(patterns, guessing)
        : dateText(from, language),
    ],
    ['until', until === undefined ? undefined : dateText(until, language)],
    ['skip', rangesText(skip, language)],
  ];
  return lines.flatMap(([key, value]) => (value ? { key, value } : []));
}

const isTime = (run: string) => shapeOf(run) === 'time';
export const hasTime = (run: string) => ['time', 'whole'].includes(shapeOf(run));
export const hasDays = (run: string) => has(tokensOf(run), 'weekdays', 'near') || !isTime(run);

/**
 * The same from the pieces of a sentence or a poster. Of "meet at 1, kick-off at 2", the first time
 * counts. `unused` are the pieces that had to be left out.
 */
export function whenOfRuns(
  runs: string[],
  guessing: Guessing,
): { lines: Proposal[]; unused: string[] } {
  const isSpare = (run: string, at: number) =>
    isTime(run) && runs.slice(Math.max(0, at - 1), at).some(hasTime);
  const kept = runs.slice(0, MOST_RUNS).filter((run, at) => !isSpare(run, at));
  const marked = (run: string) => (isTime(run) && /^\d/.test(run) ? `@ ${run}` : run);
  const rhythmFirst = (some: string[]) =>
    some.toSorted((a, b) => Number(isRhythm(b)) - Number(isRhythm(a)));
  const attempts = [kept, ...kept.map((_, at) => kept.toSpliced(kept.length - 1 - at, 1))];
  const wholes = kept.filter((run) => shapeOf(run) === 'whole').map((run) => whenOf(run, guessing));
  if (wholes.length > 1 && wholes.length === kept.length && wholes.every(Boolean))
    return { lines: wholes.flatMap((lines) => lines ?? []), unused: runs.filter(isSpare) };
  for (const some of attempts.filter((each) => each.some(hasTime) === kept.some(hasTime))) {
    const lines = whenOf(rhythmFirst(some).map(marked).join(' '), guessing);
    if (lines) return { lines, unused: runs.filter((run) => !some.includes(run)) };
  }
  const [time] =
    /\d\d?(?:[:.]\d\d)?(?: ?[-–] ?\d\d?(?:[:.]\d\d)?)?(?: ?[ap]m\b| Uhr|h\b|(?<=:\d\d))/i.exec(
      kept.join(' '),
    ) ?? [];
  const unused = runs.filter((run) => !isTime(run) || isSpare(run, runs.indexOf(run)));
  return { lines: [{ key: 'when', value: `${FILL_IN} ${time ?? ''}`.trim() }], unused };
}

/** A line such as "only in odd weeks" is a second `when`, which the reader joins to the first. */
export function rhythmOf(text: string, guessing: Guessing): Proposal[] | undefined {
  const [when, from] = (isRhythm(text) && whenOf(`${text} Mon @ 12:00`, guessing)) || [];
  const [rhythm, day] = when?.value.split(', ') ?? [];
  if (!rhythm || !day || !isRhythm(rhythm)) return undefined;
  return [{ key: 'when', value: rhythm }, ...(from ? [{ ...from, value: FILL_IN }] : [])];
}

/** A time beside a date says nothing of which days are meant. */
const withoutTimes = (text: string) =>
  text.replace(/(?:\p{L}{1,4} )?\d\d?(?::\d\d| ?[ap]m\b)(?: ?[-–] ?\d\d?:\d\d)?(?: Uhr)?/giu, ' ');

export function skipOf(runs: string[], guessing: Guessing): Proposal | undefined {
  const ranges = runs.flatMap((run) => {
    const dates = withoutTimes(run).replace(/^\P{L}*(\p{L}+)/u, (word) =>
      has(tokensOf(`${word} 1`), 'except') ? '' : word,
    );
    return guess('skip', guessing, (reading) => readRanges(dates, 'skip', reading)) ?? [];
  });
  return ranges.length > 0
    ? { key: 'skip', value: rangesText(ranges, guessing.language) }
    : undefined;
}

/** "The week of 15 February" is seven days. */
export function weekOf(text: string, guessing: Guessing): Proposal | undefined {
  const tokens = tokensOf(text);
  const isWeek = /^w\/[cb]|^week/i.test(text) || ofKind(tokens, 'period')[0]?.period === 'week';
  const date = text.slice(text.search(/\d/));
  const [range] =
    (isWeek && guess('skip', guessing, (reading) => readRanges(date, 'skip', reading))) || [];
  return (
    range && {
      key: 'skip',
      value: rangesText([[range[0], Math.max(range[1], range[0] + 6)]], guessing.language),
    }
  );
}

/** One date for `key`, or a range for both `from` and `until`. */
export function boundsOf(
  key: 'from' | 'until',
  typed: string,
  guessing: Guessing,
): Proposal[] | undefined {
  const text = withoutTimes(typed);
  const line = (key: Key, day: number) => ({ key, value: dateText(day, guessing.language) });
  const day = guess(key, guessing, (reading) => {
    const bound = readBound(text, key, reading);
    return key === 'from' ? seasonOf(bound, undefined).from : seasonOf(undefined, bound).until;
  });
  if (day !== undefined) return [line(key, day)];
  const [range, another] =
    guess('skip', guessing, (reading) => readRanges(text, 'skip', reading)) ?? [];
  return range && !another ? [line('from', range[0]), line('until', range[1])] : undefined;
}

/** The last day of a series of some length. With no `from`, only the writer knows it. */
export function untilAfter(
  from: string | undefined,
  days: number | undefined,
  guessing: Guessing,
): Proposal {
  const first = guess('from', guessing, (reading) =>
    from ? seasonOf(readBound(from, 'from', reading), undefined).from : undefined,
  );
  const value = first && days ? dateText(first + days - 1, guessing.language) : FILL_IN;
  return { key: 'until', value };
}

/** For an event with one date, `deadline: 17 February` is so many days before it. */
export function datedLeadOf(key: Key, text: string, guessing: Guessing): Proposal | undefined {
  const once = (value: string) => {
    const [only, another] =
      guess('when', guessing, (reading) => readWhen(value, 'when', reading)) ?? [];
    const [day, more] = only?.period === 'once' && !another ? only.days : [];
    return day === undefined || more ? undefined : { day, time: only?.hours[0]?.time ?? 0 };
  };
  if (shapeOf(text) === 'other' || has(tokensOf(text), 'near')) return undefined;
  const start = once(guessing.when ?? '');
  const moment = once(text) ?? once(`${text} @ ${isEarly(key) ? '09:00' : '23:59'}`);
  if (!start || !moment || moment.day > start.day) return undefined;
  const lead = { days: start.day - moment.day, ms: 0, time: moment.time };
  return { key, value: leadText(lead, guessing.language) };
}

const isEarly = (key: Key) => key === 'opens' || key === 'remind';

/** A day with no time opens in its morning, and closes at its end. */
export function leadsOf(key: Key, text: string, guessing: Guessing): Proposal | undefined {
  const read = (value: string) => guess(key, guessing, (reading) => readLeads(value, key, reading));
  const tokens = tokensOf(text);
  const [part] = ofKind(tokens, 'part');
  const isMorning = part ? part.part === 'morning' : isEarly(key);
  const time = isMorning ? '09:00' : part ? '19:00' : '23:59';
  const unit = Number(text) % 5 === 0 ? 'min' : 'h';
  const completed = has(tokens, 'weekdays', 'part') ? `${text} ${time}` : `${text} ${unit}`;
  const isIncomplete = has(tokens, 'weekdays', 'part') || /^\d+$/.test(text);
  const leads = read(text) ?? (isIncomplete ? read(completed) : undefined);
  if (!leads || (leads.length > 1 && key !== 'remind')) return undefined;
  return { key, value: leads.map((lead) => leadText(lead, guessing.language)).join(', ') };
}

/** An event in plain words, so that its organizer sees what was understood. */
import { isDeepStrictEqual } from 'node:util';
import { DateTime, Info } from 'luxon';
import { clockText, firstDayOf, takesDays, weekdayOf } from '../config/days.js';
import type { Say } from '../config/keys/declare.js';
import { SETTINGS } from '../config/keys/index.js';
import type { DayOfMonth, Event, Lead, Recurrence, Step, Stepped } from '../config/types.js';
import { WORDS, type Language } from '../languages/index.js';
import { inert } from '../list/people/names.js';
import { DAY, HOUR, MINUTE, SECOND } from '../time.js';
import { capitalised } from './dates.js';
import { clipped } from './head.js';
import { costText } from './money.js';
import { roleLabel } from './parts.js';

/** The most dates, or rhythms, that one line names. */
const MOST_NAMED = 6;
const MOST_USERNAMES = 20;

function some(items: string[], separator: string, language: Language): string {
  const rest = items.length - MOST_NAMED;
  const more = rest > 0 ? ` ${WORDS[language].config.moreProblems(rest)}` : '';
  return items.slice(0, MOST_NAMED).join(separator) + more;
}

function dateText(day: number, language: Language, year: 'numeric' | undefined): string {
  const date = DateTime.fromMillis(day * DAY, { zone: 'utc', locale: WORDS[language].locale });
  return date.toLocaleString({ day: 'numeric', month: 'long', ...(year && { year }) });
}

const fullDate = (day: number, language: Language) => dateText(day, language, 'numeric');

const weekdayText = (weekday: number, language: Language) =>
  Info.weekdays('long', { locale: WORDS[language].locale })[weekday] ?? '';

const timeText = (time: number) => (time === DAY ? '24:00' : clockText(time));

function spanText({ months = 0, days, ms }: Lead & Partial<Step>, language: Language): string {
  const { units } = WORDS[language].understood;
  const rest = Math.abs(ms);
  const counts = [
    [units.months, Math.abs(months)],
    [units.days, Math.abs(days)],
    [units.hours, Math.floor(rest / HOUR)],
    [units.minutes, Math.floor((rest % HOUR) / MINUTE)],
    [units.seconds, (rest % MINUTE) / SECOND],
  ] as const;
  return counts.flatMap(([unit, count]) => (count > 0 ? unit(count) : [])).join(' ');
}

function leadText(lead: Lead, language: Language): string {
  const words = WORDS[language].understood;
  const span = spanText(lead, language);
  if (lead.time === undefined) {
    if (span === '') return words.atStart;
    return lead.days < 0 || lead.ms < 0 ? words.after(span) : words.before(span);
  }
  const day = span === '' ? words.onTheDay : words.daysBefore(span);
  return `${lead.weekday === undefined ? day : weekdayText(lead.weekday, language)}, ${timeText(lead.time)}`;
}

function dayOfMonthText(on: DayOfMonth, language: Language): string {
  const words = WORDS[language].understood;
  if ('date' in on) return on.date === 31 ? words.lastDay : words.dayOfMonth(on.date);
  const { first, second, third, fourth, last } = words.nth;
  return ([first, second, third, fourth][on.nth - 1] ?? last)(weekdayText(on.weekday, language));
}

/** How often a rule comes round, on which day, and where that day sorts among its like. */
function partsOf(
  rule: Recurrence,
  language: Language,
): { rhythm: string; day: string; rank: number } {
  const words = WORDS[language].understood;
  const weekday = weekdayOf(rule.anchor);
  const weekly = { day: weekdayText(weekday, language), rank: weekday };
  if (rule.unit === 'once') {
    return { rhythm: words.once, day: fullDate(rule.anchor, language), rank: rule.anchor };
  }
  if (rule.unit === 'week')
    return { rhythm: rule.parity ? words.oddWeeks : words.evenWeeks, ...weekly };
  if (rule.unit === 'day') {
    if (rule.every % 7 === 0) return { rhythm: words.everyWeeks(rule.every / 7), ...weekly };
    return { rhythm: words.everyDays(rule.every), day: '', rank: 0 };
  }
  const { every, on, anchor } = rule;
  const rank = 'date' in on ? on.date : (on.nth + 6) % 6;
  if (every % 12 !== 0 || !('date' in on)) {
    return { rhythm: words.everyMonths(every), day: dayOfMonthText(on, language), rank };
  }
  // In a leap year, so that 29 February exists.
  const day =
    Math.min(
      firstDayOf(2000 * 12 + (anchor % 12)) + on.date,
      firstDayOf(2000 * 12 + (anchor % 12) + 1),
    ) - 1;
  return {
    rhythm: words.everyYears(every / 12),
    day: dateText(day, language, undefined),
    rank: day,
  };
}

function grouped<T>(items: T[], keyOf: (item: T) => string): [string, T[]][] {
  const groups = new Map<string, T[]>();
  for (const item of items) groups.set(keyOf(item), [...(groups.get(keyOf(item)) ?? []), item]);
  return [...groups];
}

/** `Every week: Tuesday, Thursday, 18:00–20:00`. Days with the same times share them. */
function ruleLines(rules: Recurrence[], language: Language): string[] {
  const parts = rules
    .map((rule) => ({ ...partsOf(rule, language), rule }))
    .sort((a, b) => a.rank - b.rank || a.rule.time - b.rule.time);
  const hours = ({ time, end, unit, anchor }: Recurrence) => {
    if (end === undefined || !takesDays(time, end))
      return [time, end ?? []].flat().map(timeText).join('–');
    const last = anchor + Math.floor(end / DAY);
    const day = unit === 'once' ? fullDate(last, language) : weekdayText(weekdayOf(last), language);
    return `${timeText(time)} – ${day}, ${clockText(end)}`;
  };
  const lines = grouped(parts, ({ rhythm }) => rhythm).map(([rhythm, alike]) => {
    const days = grouped(alike, ({ day }) => day).map(([day, onDay]) => ({
      day,
      times: some(
        onDay.map(({ rule }) => hours(rule)),
        ', ',
        language,
      ),
    }));
    const runs = grouped(days, ({ times }) => times).map(([times, same]) =>
      [
        some(
          same.map(({ day }) => day),
          ', ',
          language,
        ),
        times,
      ]
        .filter(Boolean)
        .join(', '),
    );
    return `${rhythm}: ${some(runs, '; ', language)}`;
  });
  return [some(lines, '\n', language)];
}

function steppedLines({ wall, periodicity }: Stepped, language: Language): string[] {
  const words = WORDS[language].understood;
  const day = Math.floor(wall / DAY);
  const first = `${fullDate(day, language)}, ${timeText(wall - day * DAY)}`;
  if (!periodicity) return [`${words.once}: ${first}`];
  return [
    `${words.first}: ${first}`,
    `${words.step}: ${formulaText(periodicity, language, spanText)}`,
  ];
}

function formulaText(formula: Event['offset'], language: Language, text: typeof spanText): string {
  const step = formula.varies ? undefined : formula.at(0);
  const mixed = step && Math.min(step.months, step.days, step.ms) < 0;
  return step && !mixed ? text(step, language) : clipped(formula.text, 80);
}

function sayIn(language: Language): Say {
  const words = WORDS[language];
  return {
    words,
    lead: (lead) => leadText(lead, language),
    length: (ms) => spanText({ days: 0, ms }, language),
    cost: (cost) => costText(cost, 0, language),
    role: roleLabel,
    usernames: (names) => [
      ...names.slice(0, MOST_USERNAMES).map((name) => inert(`@${name}`)),
      ...(names.length > MOST_USERNAMES ? [words.poll.more(names.length - MOST_USERNAMES)] : []),
    ],
  };
}

/** One fact to a line, its dates first. The name and what is at its default are left out. */
export function understood(event: Event, language: Language): string[] {
  const words = WORDS[language].understood;
  const { dates, from, until, skip, settings } = event;
  const fact = (label: string, value?: string | number) => (value ? `${label}: ${value}` : []);
  const date = (day: number | undefined) =>
    day === undefined ? undefined : fullDate(day, language);
  const skipped = skip.map((range) => [...new Set(range)].map(date).join(' – '));
  const usual = { months: 0, days: dates.kind === 'calendar' ? 1 : 0, ms: 0 };
  const isUsual = !event.offset.varies && isDeepStrictEqual(event.offset.at(0), usual);
  return [
    dates.kind === 'calendar' ? ruleLines(dates.rules, language) : steppedLines(dates, language),
    fact(words.from, date(from)),
    fact(words.until, date(until)),
    fact(words.skip, some(skipped, '; ', language)),
    fact(words.zone, settings.timezone.replace('Etc/UTC', 'UTC')),
    isUsual ? [] : fact(words.opens, formulaText(event.offset, language, leadText)),
    ...SETTINGS.map((key) => {
      const line = key.fact?.(settings[key.setting], sayIn(language), settings);
      return typeof line === 'object' ? fact(...line) : (line ?? []);
    }),
  ]
    .flat()
    .map(capitalised);
}

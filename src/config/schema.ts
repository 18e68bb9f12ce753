import { z } from 'zod';
import type { Entry, Key, Section } from './document.js';
import { MAX_DESCRIPTION, MAX_REMINDERS, MOST_PEOPLE } from './limits.js';
import { attempt, refuse, type Problem } from './problem.js';
import { withinLength } from './text.js';
import { readCost } from './values/cost.js';
import { mergeRanges, nearestDay, readRanges, readTypedDate } from './values/dates.js';
import { lengthOf, readDuration, readTurn } from './values/duration.js';
import { readLead, readLeads } from './values/lead.js';
import type { Reader, Reading } from './values/reading.js';
import { KINDS } from './emoji.js';
import { untilDay } from './values/bounds.js';
import { readInitialDate } from './values/initial-date.js';
import { readBreaks, readRoles } from './values/parts.js';
import { readReactions } from './values/reactions.js';
import { joinRegulars, readRegulars } from './values/regulars.js';
import {
  translatedChoice,
  readGroups,
  readHeading,
  readLanguage,
  readLine,
  readText,
  readTopic,
  readUsernames,
  readYesNo,
  wholeNumber,
} from './values/simple.js';
import { readFields } from './values/step.js';
import { haveSameClocks, readTimezone } from './values/timezone.js';
import { readWhen } from './values/when.js';
import { means, simplify } from './words/lookup.js';

/** An entry, with what its reader knows besides the text. */
type Given = Entry & { reading: Reading };

const ORDERS = ['first-come', 'random', 'fair'] as const;
const LONGEST_PAY = 300;
const MOST_GUESTS = 100;
const MOST_DESKS = 50;
const MOST_TIMES_OCCURRED = 1e9;

/** Turns a key's entries into its value, and each problem into an issue. */
function field<T>(read: (entries: Given[], errors: Problem[]) => T | undefined) {
  return z
    .custom<Given[]>()
    .transform((entries, context) => {
      const errors: Problem[] = [];
      const value = attempt(entries[0]?.line ?? 1, errors, () => read(entries, errors));
      for (const problem of errors) context.addIssue({ code: 'custom', params: { problem } });
      return value;
    })
    .optional();
}

function textOf({ key, text, fields }: Given): string {
  return fields ? refuse({ code: 'bad-value', key, value: text, example: `"${key}": "…"` }) : text;
}

function filled<T>(entry: Given, read: Reader<T>): T {
  return read(
    textOf(entry) || refuse({ code: 'empty-value', key: entry.key }),
    entry.key,
    entry.reading,
  );
}

function single<T>(read: (entry: Given, errors: Problem[]) => T) {
  return field(([entry, ...more], errors) => {
    for (const { key, line } of more) errors.push({ line, code: 'repeated-key', key });
    return entry && read(entry, errors);
  });
}

const one = <T>(read: Reader<T>) => single((entry) => filled(entry, read));

/** An event takes a default back with `none`, which is `null` here. */
const saysNone = ({ text }: Given) => text.length < 40 && means(simplify(text), 'none');
const oneOrNone = <T>(read: Reader<T>) =>
  single((entry) => (saysNone(entry) ? null : filled(entry, read)));
const oneOrEmpty = <T>(read: Reader<T>) =>
  single((entry) => (entry.text === '' ? null : filled(entry, read)));

/** Repeated lines add up. */
function each<T>(entries: Given[], errors: Problem[], read: Reader<T[]>) {
  return entries.flatMap((entry) =>
    (attempt(entry.line, errors, () => filled(entry, read)) ?? []).map((value) => ({
      value,
      line: entry.line,
    })),
  );
}

function list<T>(read: Reader<T[]>, finish = (values: T[]) => [...new Set(values)]) {
  return field((entries, errors) => {
    const given = entries.filter((entry) => !saysNone(entry));
    return finish(each(given, errors, read).map(({ value }) => value));
  });
}

/** The same, with the line of each value. */
function linesOrNone<T>(read: Reader<T[]>) {
  return field((entries, errors) => {
    const given = entries.filter((entry) => !saysNone(entry));
    return given.length > 0 ? each(given, errors, read) : null;
  });
}

/** JSON can write reactions as `{"join": "🔥"}`. */
function asPairs(entry: Given): Given[] {
  const pair = ({ key, text, line }: Entry) => ({
    reading: entry.reading,
    key: entry.key,
    line,
    text: `${key} ${text}`,
  });
  return entry.fields?.map(pair) ?? [entry];
}

const shape = {
  event: one(readLine),
  description: field((entries) => {
    const text = readText(entries.map(textOf).join('\n'));
    return withinLength(text, 'description', MAX_DESCRIPTION) || null;
  }),
  where: oneOrEmpty(readLine),
  heading: oneOrEmpty(readHeading),
  topic: oneOrEmpty(readTopic),
  // A zone can be said again in each `when`.
  timezone: field((entries, errors) => {
    const [first, ...more] = each(entries, errors, (...given) => [readTimezone(...given)]);
    for (const { value, line } of more) {
      if (!haveSameClocks(value, first?.value ?? value))
        errors.push({ line, code: 'repeated-key', key: 'timezone' });
    }
    return first?.value;
  }),
  language: one(readLanguage),
  organizers: list(readUsernames),
  'also in': list(readGroups),
  accepts: list(readGroups),
  when: field((entries, errors) => each(entries, errors, readWhen)),
  from: oneOrNone((value, key, reading) =>
    nearestDay(readTypedDate(value, key, reading), value, reading),
  ),
  until: oneOrNone((value, key, reading) => {
    const typed = readTypedDate(value, key, reading);
    return (from: number | undefined) => untilDay(typed, from, value, reading);
  }),
  skip: list(readRanges, mergeRanges),
  opens: one(readLead),
  closes: oneOrNone(readLead),
  lasts: oneOrNone(readDuration),
  slot: oneOrNone(readTurn),
  'per slot': oneOrNone(wholeNumber(1, MOST_PEOPLE)),
  break: linesOrNone(readBreaks),
  role: linesOrNone(readRoles),
  desks: oneOrNone(wholeNumber(1, MOST_DESKS)),
  decide: oneOrNone(readLead),
  remind: list(readLeads, (leads) => {
    const distinct = [
      ...new Map(
        leads.map((lead) => [[lengthOf(lead), lead.weekday, lead.time].join(), lead]),
      ).values(),
    ];
    if (distinct.length > MAX_REMINDERS)
      refuse({ code: 'too-many-reminders', limit: MAX_REMINDERS });
    return distinct.sort((a, b) => lengthOf(b) - lengthOf(a));
  }),
  kind: one(
    translatedChoice(Object.keys(KINDS) as (keyof typeof KINDS)[], [
      'queue',
      'attendance',
      'slots',
    ]),
  ),
  order: one(translatedChoice(ORDERS, ORDERS)),
  regulars: field((entries, errors) => {
    const given = entries.filter((entry) => !saysNone(entry));
    return joinRegulars(each(given, errors, readRegulars).map(({ value }) => value));
  }),
  'regulars until': oneOrNone(readLead),
  confirm: oneOrNone(readDuration),
  late: oneOrNone(readLead),
  capacity: oneOrNone(wholeNumber(1, MOST_PEOPLE)),
  minimum: oneOrNone(wholeNumber(0, MOST_PEOPLE)),
  guests: oneOrNone(wholeNumber(0, MOST_GUESTS)),
  cost: single((entry) =>
    saysNone(entry) ? null : filled(entry, () => readCost(entry, entry.reading)),
  ),
  pay: field((entries) => {
    const lines = entries.filter((entry) => !saysNone(entry)).map(textOf);
    return withinLength(readText(lines.join(' ')).replace(/\s+/g, ' '), 'pay', LONGEST_PAY) || null;
  }),
  pin: one(readYesNo),
  typed: one(readYesNo),
  reactions: field((entries, errors) => {
    const chosen = each(entries.flatMap(asPairs), errors, readReactions);
    return [...new Map(chosen.map((pair) => [pair.value.meaning, pair])).values()];
  }),
  initial_date: one(readInitialDate),
  times_occurred: one(wholeNumber(0, MOST_TIMES_OCCURRED)),
  periodicity: single(readFields),
  offset: single(readFields),
} satisfies Record<Key, z.ZodType>;

/** The one schema of both forms, for the defaults and for each event. */
const sectionSchema = z.object(shape);

export type Values = z.output<typeof sectionSchema>;

/** A section whose values have been read. One that was refused is in `entries` alone. */
export interface ReadSection extends Section {
  values: Values;
}

export function readSection(
  section: Section,
  readingOf: (entry: Entry) => Reading,
  errors: Problem[],
): ReadSection {
  const given = Object.entries(section.entries).map(
    ([key, entries]) =>
      [key, entries.map((entry) => ({ ...entry, reading: readingOf(entry) }))] as const,
  );
  const result = sectionSchema.safeParse(Object.fromEntries(given));
  if (result.success) return { ...section, values: result.data };
  const { issues } = result.error;
  for (const issue of issues) {
    if (issue.code === 'custom') errors.push(issue.params?.problem as Problem);
  }
  // The sound keys are still needed, to find the mistakes that lie between keys.
  const refused = new Set(issues.map(({ path }) => path[0]));
  const sound = given.filter(([key]) => !refused.has(key));
  return { ...section, values: sectionSchema.parse(Object.fromEntries(sound)) };
}

export function lineOf(key: Key, ...sections: Section[]): number {
  const entry = sections.map(({ entries }) => entries[key]?.[0]).find(Boolean);
  return entry?.line ?? sections[0]?.line ?? 1;
}

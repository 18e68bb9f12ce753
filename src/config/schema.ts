import { z } from 'zod';
import type { Entry, Key, Section } from './forms/document.js';
import { MAX_DESCRIPTION, MAX_REMINDERS } from './limits.js';
import { attempt, refuse, type Problem } from './problem.js';
import { fold, withinLength } from './text.js';
import { mergeRanges, readDate, readRanges } from './values/dates.js';
import { lengthOf, readDuration, readDurations } from './values/duration.js';
import { readInitialDate } from './values/initial-date.js';
import { readReactions } from './values/reactions.js';
import {
  choice,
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
import { readTimezone } from './values/timezone.js';
import { readWhen } from './values/when.js';
import { WORDS } from './values/words.js';

type Reader<T> = (value: string, key: string) => T;

const MOST_PEOPLE = 100_000;
const MOST_GUESTS = 100;
const MOST_TIMES_OCCURRED = 1e9;

/** Turns a key's entries into its value, and each problem into an issue. */
function field<T>(read: (entries: Entry[], errors: Problem[]) => T | undefined) {
  return z
    .custom<Entry[]>()
    .transform((entries, context) => {
      const errors: Problem[] = [];
      const value = attempt(entries[0]?.line ?? 1, errors, () => read(entries, errors));
      for (const problem of errors) context.addIssue({ code: 'custom', params: { problem } });
      return value;
    })
    .optional();
}

function textOf({ key, text, fields }: Entry): string {
  return fields ? refuse({ code: 'bad-value', key, value: text, example: `"${key}": "…"` }) : text;
}

function filled<T>(entry: Entry, read: Reader<T>): T {
  return read(textOf(entry) || refuse({ code: 'empty-value', key: entry.key }), entry.key);
}

function single<T>(read: (entry: Entry, errors: Problem[]) => T) {
  return field(([entry, ...more], errors) => {
    for (const { key, line } of more) errors.push({ line, code: 'repeated-key', key });
    return entry && read(entry, errors);
  });
}

const one = <T>(read: Reader<T>) => single((entry) => filled(entry, read));

/** An event takes a default back with `none`, which is `null` here. */
const saysNone = ({ text }: Entry) => WORDS.none.test(fold(text));
const oneOrNone = <T>(read: Reader<T>) =>
  single((entry) => (saysNone(entry) ? null : filled(entry, read)));
const oneOrEmpty = <T>(read: Reader<T>) =>
  single((entry) => (entry.text === '' ? null : filled(entry, read)));

/** Repeated lines add up. */
function each<T>(entries: Entry[], errors: Problem[], read: Reader<T[]>) {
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

/** JSON can write reactions as `{"join": "🔥"}`. */
function asPairs(entry: Entry): Entry[] {
  const pair = ({ key, text, line }: Entry) => ({ key: entry.key, line, text: `${key} ${text}` });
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
  timezone: one(readTimezone),
  language: one(readLanguage),
  organizers: list(readUsernames),
  'also in': list(readGroups),
  accepts: list(readGroups),
  when: field((entries, errors) => each(entries, errors, readWhen)),
  from: oneOrNone(readDate),
  until: oneOrNone(readDate),
  skip: list(readRanges, mergeRanges),
  opens: one(readDuration),
  closes: oneOrNone(readDuration),
  lasts: oneOrNone(readDuration),
  slot: oneOrNone(readDuration),
  remind: list(readDurations, (spans) => {
    const distinct = [...new Map(spans.map((span) => [lengthOf(span), span])).values()];
    if (distinct.length > MAX_REMINDERS)
      refuse({ code: 'too-many-reminders', limit: MAX_REMINDERS });
    return distinct.sort((a, b) => lengthOf(b) - lengthOf(a));
  }),
  kind: one(choice(['queue', 'attendance'])),
  order: one(choice(['first-come', 'random', 'fair'])),
  capacity: oneOrNone(wholeNumber(1, MOST_PEOPLE)),
  minimum: oneOrNone(wholeNumber(0, MOST_PEOPLE)),
  guests: oneOrNone(wholeNumber(0, MOST_GUESTS)),
  pin: one(readYesNo),
  reactions: field((entries, errors) => {
    const chosen = each(entries.flatMap(asPairs), errors, readReactions);
    return [...new Map(chosen.map((pair) => [pair.value.role, pair])).values()];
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

export function readSection(section: Section, errors: Problem[]): ReadSection {
  const result = sectionSchema.safeParse(section.entries);
  if (result.success) return { ...section, values: result.data };
  const { issues } = result.error;
  for (const issue of issues) {
    if (issue.code === 'custom') errors.push(issue.params?.problem as Problem);
  }
  // The sound keys are still needed, to find the mistakes that lie between keys.
  const refused = new Set(issues.map(({ path }) => path[0]));
  const sound = Object.entries(section.entries).filter(([key]) => !refused.has(key));
  return { ...section, values: sectionSchema.parse(Object.fromEntries(sound)) };
}

export function lineOf(key: Key, ...sections: Section[]): number {
  const entry = sections.map(({ entries }) => entries[key]?.[0]).find(Boolean);
  return entry?.line ?? sections[0]?.line ?? 1;
}

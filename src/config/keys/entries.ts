/** How the entries of one key become its value: a single line, or several that add up. */
import { attempt, refuse, type Problem } from '../problem.js';
import type { Entry, Reader, Reading } from '../values/reading.js';
import { means, simplify } from '../words/lookup.js';

/** An entry, with what its reader knows besides the text. */
export type Given = Entry & { reading: Reading };

/** A value of `null` takes a default back. */
export type Read<T> = (entries: Given[], errors: Problem[]) => T | undefined;

export function textOf({ key, text, fields }: Given): string {
  return fields ? refuse({ code: 'bad-value', key, value: text, example: `"${key}": "…"` }) : text;
}

export function filled<T>(entry: Given, read: Reader<T>): T {
  const { key, reading } = entry;
  return read(textOf(entry) || refuse({ code: 'empty-value', key }), key, reading);
}

export function single<T>(read: (entry: Given, errors: Problem[]) => T) {
  return ([entry, ...more]: Given[], errors: Problem[]) => {
    for (const { key, line } of more) errors.push({ line, code: 'repeated-key', key });
    return entry && read(entry, errors);
  };
}

export const saysNone = ({ text }: Entry) => text.length < 40 && means(simplify(text), 'none');

export const one = <T>(read: Reader<T>) => single((entry) => filled(entry, read));
export const oneOrNone = <T>(read: Reader<T>) =>
  single((entry) => (saysNone(entry) ? null : filled(entry, read)));
export const oneOrEmpty = <T>(read: Reader<T>) =>
  single((entry) => (entry.text === '' ? null : filled(entry, read)));

/** The values of all the entries, each with its line. */
export function each<T>(entries: Given[], errors: Problem[], read: Reader<T[]>) {
  return entries.flatMap((entry) => {
    const values = attempt(entry.line, errors, () => filled(entry, read)) ?? [];
    return values.map((value) => ({ value, line: entry.line }));
  });
}

export function linesOrNone<T>(read: Reader<T[]>) {
  return (entries: Given[], errors: Problem[]) => {
    const given = entries.filter((entry) => !saysNone(entry));
    return given.length > 0 ? each(given, errors, read) : null;
  };
}

/** Repeated lines add up, and `join` makes one value of theirs. */
export function several<T, Joined>(read: Reader<T[]>, join: (values: T[]) => Joined) {
  return (entries: Given[], errors: Problem[]) =>
    join((linesOrNone(read)(entries, errors) ?? []).map(({ value }) => value));
}

import { FILL_IN } from './announcements/index.js';
import type { Section } from './document.js';
import { JSON_KEYS, KEYS, type Key, type Values } from './keys/index.js';
import { attempt, type Problem } from './problem.js';
import type { Entry, Reading } from './values/reading.js';

/** A section whose values have been read. One that was refused is in `entries` alone. */
export interface ReadSection extends Section {
  values: Values;
}

/** Whether a draft was copied with something still to fill in. */
function isBlank(key: Key, { text, line }: Entry, found: Problem[]): boolean {
  if (KEYS[key].form === 'text') return text === FILL_IN;
  return (
    text.endsWith(FILL_IN) || (text.includes(FILL_IN) && found.some((one) => one.line === line))
  );
}

export function readSection(
  section: Section,
  readingOf: (entry: Entry) => Reading,
  errors: Problem[],
): ReadSection {
  const values = JSON_KEYS.flatMap((key) => {
    const given = section.entries[key]?.map((entry) => ({ ...entry, reading: readingOf(entry) }));
    const found: Problem[] = [];
    const value = given && attempt(given[0]?.line ?? 1, found, () => KEYS[key].read(given, found));
    const blanks =
      given?.filter((entry) => isBlank(key, entry, found)).map(({ line }) => line) ?? [];
    const others = found.filter(({ line }) => !blanks.includes(line));
    errors.push(...others.map((problem) => ({ key, ...problem })));
    errors.push(...blanks.map((line) => ({ line, code: 'fill-in' as const, key })));
    return given && found.length + blanks.length === 0 ? [[key, value]] : [];
  });
  return { ...section, values: Object.fromEntries(values) as Values };
}

export function lineOf(key: Key, ...sections: Section[]): number {
  const entry = sections.map(({ entries }) => entries[key]?.[0]).find(Boolean);
  return entry?.line ?? sections[0]?.line ?? 1;
}

/** Notices that name a person's own time or role. */
import type { Locale } from '../config/types.js';
import { partOf } from '../list/seating/parts.js';
import type { Entry, Occurrence } from '../list/types.js';
import type { Sentence } from './mentions.js';
import { partLabel } from './parts.js';

/** One sentence for each part that some of `entries` have a place in. */
export function byPart(
  occurrence: Occurrence,
  entries: Entry[],
  locale: Locale,
  say: (part: string, names: string) => string,
): Sentence[] {
  return [...new Set(entries.map(partOf))].flatMap((id) => {
    const label = partLabel(occurrence, id, locale);
    const people = entries.filter((entry) => partOf(entry) === id).map(({ person }) => person);
    return label === undefined ? [] : { people, say: (names: string) => say(label, names) };
  });
}

/** A message can be found after a reaction that its writer gave later, and the later word counts. */
import type { TypedAnswer } from '../../list/answers/typed-answers.js';
import type { Writing } from '../../list/answers/typed-counts.js';
import type { OccurrenceRecord } from '../../store/state.js';

export function isOverruled(
  { copies }: OccurrenceRecord,
  { means, guests }: TypedAnswer,
  { person, date }: Writing,
): boolean {
  const later = copies
    .flatMap(({ posts, sentNotices = [] }) => [...posts, ...sentNotices])
    .flatMap(({ marks }) => marks[person.id] ?? [])
    .filter((mark) => mark.meaning !== undefined && mark.date > date)
    .sort((a, b) => a.date - b.date)
    .at(-1)?.meaning;
  const isComing = later === 'join' || later === 'guest';
  return later !== undefined && !(isComing && (means === 'join' || guests !== undefined));
}

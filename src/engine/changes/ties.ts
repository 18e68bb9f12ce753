/**
 * Telegram's dates are whole seconds, so they cannot order a yes and a no that someone gave in one
 * second on two posts. A list that is read back from its post shows which of them came last.
 */
import { isYes } from '../../roster/marks.js';
import type { Change, Marks } from '../../roster/types.js';
import type { OccurrenceRecord } from '../../store/state.js';
import { livePosts } from '../state/lookup.js';

/** Notes on one post's `marks` which of its `changes` agree with the list as it was read back. */
export function withShown(
  { copies }: OccurrenceRecord,
  restored: string[],
  marks: Marks,
  changes: Change[],
): Marks {
  const isShown = (change: Change) =>
    change.role !== undefined &&
    isYes(change) === restored.includes(change.person.id) &&
    copies[0]?.posts.some(({ adoptedAt = -Infinity }) => change.date < adoptedAt);
  const shown = changes.filter(isShown);
  if (shown.length === 0) return marks;
  const noted = { ...marks };
  for (const { person } of shown) {
    const mark = marks[person.id];
    if (mark) noted[person.id] = { ...mark, shown: true };
  }
  return noted;
}

/** Whether the list showed an opposite answer of the same second. `marks` are those just read. */
export function losesTie(
  { copies }: OccurrenceRecord,
  marks: Map<string, Marks>,
  change: Change,
): boolean {
  // An emoji that was changed since can keep its date.
  if (change.undated) return false;
  return copies.flatMap(livePosts).some((post) => {
    const mark = (marks.get(post.reason) ?? post.marks)[change.person.id];
    return mark?.shown && mark.date === change.telegramDate && isYes(mark) !== isYes(change);
  });
}

/** What people did on a list's posts and notices since each was last read. */
import { circumstancesOf } from '../../list/answers/circumstances.js';
import { vote } from '../../list/answers/polls.js';
import { diffMarks, meaningsOf, type Reading } from '../../list/answers/reaction-diff.js';
import { wishesIn, type Wish } from '../../list/answers/role-wishes.js';
import type { Act, Marks } from '../../list/types.js';
import type { OccurrenceRecord, Post } from '../../store/state.js';
import type { Known } from '../state/known.js';
import { findPost, livePosts } from '../state/lookup.js';

/** By the reason of each post or notice. */
type Readings = Map<string, Reading>;

/** Someone has a new reaction that counts, on the post with this reason. */
export interface Arrival {
  personId: string;
  reason: string;
}

/**
 * One post can be read long after another, as when its group was out of reach. What is found there
 * yields to a newer answer that the same person has on another post, and that has counted already.
 *
 * A changed emoji that kept its date is known to be the newer of the two only if its post was read in
 * between. Otherwise it yields too, as it does when both posts are read together.
 */
function isSuperseded(
  { copies }: OccurrenceRecord,
  readings: Readings,
  { reason, marks }: Post,
  { person, meaning, date, undated }: Act,
): boolean {
  if (meaning === undefined || (undated && !marks[person.id]?.outrun)) return false;
  return copies.flatMap(livePosts).some((post) => {
    const mark = post.marks[person.id];
    if (post.reason === reason || mark?.meaning === undefined || mark.date <= date) return false;
    const reactions = readings.get(post.reason)?.reactions;
    return reactions?.some((one) => one.person.id === person.id) ?? true;
  });
}

export function tapsOnPosts(known: Known, occurrence: OccurrenceRecord, readings: Readings) {
  const { settings } = occurrence;
  const now = known.clock.now();
  const marks = new Map<string, Marks>();
  const changes: Act[] = [];
  const wishes: Wish[] = [];
  const arrivals: Arrival[] = [];
  let { poll } = occurrence;
  for (const [reason, reading] of readings) {
    const found = findPost(occurrence, reason);
    if (!found || !livePosts(found.copy).some((post) => post === found.post)) continue;
    const { post, copy } = found;
    if (poll) {
      const voted = vote(poll, settings, post, reading, circumstancesOf(occurrence, now));
      poll = voted.poll;
      marks.set(reason, voted.marks);
      continue;
    }
    const diff = diffMarks(post.marks, reading, meaningsOf(settings), now);
    const news = diff.changes.filter((one) => !isSuperseded(occurrence, readings, post, one));
    changes.push(...news.map((one) => ({ ...one, via: copy.groupId })));
    marks.set(reason, diff.marks);
    wishes.push(...wishesIn(settings, reading.reactions, post.marks, diff.marks));
    const reacted = news.flatMap(({ person, meaning }) => (meaning ? person.id : []));
    arrivals.push(...reacted.map((personId) => ({ personId, reason })));
  }
  return { marks, changes, arrivals, wishes, poll };
}

export function tapsOnNotices(known: Known, occurrence: OccurrenceRecord, readings: Readings) {
  const { settings, copies } = occurrence;
  const marks = new Map<string, Marks>();
  const changes: Act[] = [];
  const wishes: Wish[] = [];
  for (const { groupId, sentNotices = [] } of copies) {
    for (const { reason, marks: before } of sentNotices) {
      const reading = readings.get(reason);
      if (!reading) continue;
      const diff = diffMarks(before, reading, meaningsOf(settings), known.clock.now());
      marks.set(reason, diff.marks);
      // On a notice, 👍 says "I am coming", and not "in any role".
      wishes.push(
        ...wishesIn(settings, reading.reactions, before, diff.marks).filter(({ role }) => role),
      );
      changes.push(...diff.changes.map((one) => ({ ...one, via: groupId, notice: reason })));
    }
  }
  return { marks, changes, wishes };
}

/** What people did on a list's posts and notices since each was last read. */
import { diffMarks, meaningsOf, type Reading } from '../../roster/marks.js';
import { vote } from '../../roster/poll.js';
import type { Change, Marks } from '../../roster/types.js';
import { wishesIn, type Wish } from '../../roster/wishes.js';
import type { OccurrenceRecord, Post } from '../../store/state.js';
import type { Known } from '../state/known.js';
import { findPost, livePosts } from '../state/lookup.js';
import { losesTie, withShown } from './ties.js';

/** By the reason of each post or notice. */
type Readings = Map<string, Reading>;

/** Someone has a new reaction that counts, on the post with this reason. */
export interface Arrival {
  personId: string;
  reason: string;
}

/** A removal has no date of Telegram's, only the time at which it was found. */
const dated = (known: Known, change: Change): Change =>
  change.role === undefined ? change : { ...change, date: change.date, telegramDate: change.date };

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
  { person, role, date, undated }: Change,
): boolean {
  if (role === undefined || (undated && !marks[person.id]?.outrun)) return false;
  return copies.flatMap(livePosts).some((post) => {
    const mark = post.marks[person.id];
    if (post.reason === reason || mark?.role === undefined || mark.date <= date) return false;
    const reactions = readings.get(post.reason)?.reactions;
    return reactions?.some((one) => one.person.id === person.id) ?? true;
  });
}

export function tapsOnPosts(known: Known, occurrence: OccurrenceRecord, readings: Readings) {
  const { settings, list } = occurrence;
  const now = known.clock.now();
  const restored = list.entries.flatMap(({ person, restoredAt }) =>
    restoredAt === undefined ? [] : person.id,
  );
  const marks = new Map<string, Marks>();
  const changes: Change[] = [];
  const wishes: Wish[] = [];
  const kept: string[] = [];
  const arrivals: Arrival[] = [];
  let { poll } = occurrence;
  for (const [reason, reading] of readings) {
    const found = findPost(occurrence, reason);
    if (!found || !livePosts(found.copy).some((post) => post === found.post)) continue;
    const { post, copy } = found;
    if (poll) {
      const voted = vote(poll, settings, post, reading, now);
      poll = voted.poll;
      marks.set(reason, voted.marks);
      continue;
    }
    const diff = diffMarks(post.marks, reading, meaningsOf(settings), now, restored);
    const news = diff.changes.filter((one) => !isSuperseded(occurrence, readings, post, one));
    const own = news.map((one) => ({ ...dated(known, one), via: copy.groupId }));
    changes.push(...own);
    marks.set(reason, withShown(occurrence, restored, diff.marks, own));
    wishes.push(...wishesIn(settings, reading.reactions, post.marks, diff.marks));
    kept.push(...diff.kept);
    const reacted = news.flatMap(({ person, role }) => (role ? person.id : []));
    arrivals.push(...[...reacted, ...diff.kept].map((personId) => ({ personId, reason })));
  }
  // A backup can have someone's reaction on one post, from before they moved it to another.
  const isMove = ({ person, role }: Change) => role === undefined && kept.includes(person.id);
  const counts = (change: Change) => !isMove(change) && !losesTie(occurrence, marks, change);
  return { marks, changes: changes.filter(counts), arrivals, wishes, poll };
}

/** `shown` is what a rebuilt list holds already. */
export function tapsOnNotices(known: Known, occurrence: OccurrenceRecord, readings: Readings) {
  const { settings, copies } = occurrence;
  const marks = new Map<string, Marks>();
  const fresh: Change[] = [];
  const shown: Change[] = [];
  const wishes: Wish[] = [];
  for (const { groupId, sentNotices = [] } of copies) {
    for (const { reason, marks: before, shownUpTo = -Infinity } of sentNotices) {
      const reading = readings.get(reason);
      if (!reading) continue;
      const diff = diffMarks(before, reading, meaningsOf(settings), known.clock.now());
      marks.set(reason, diff.marks);
      // On a notice, 👍 says "I am coming", and not "in any role".
      wishes.push(
        ...wishesIn(settings, reading.reactions, before, diff.marks).filter(({ role }) => role),
      );
      for (const change of diff.changes.map((one) => dated(known, one))) {
        const isShown = (change.telegramDate ?? Infinity) <= shownUpTo && !change.undated;
        (isShown ? shown : fresh).push({ ...change, via: groupId, notice: reason });
      }
    }
  }
  return { marks, fresh, shown, wishes };
}

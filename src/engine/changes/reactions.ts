/** Applying what was read of an occurrence's posts and notices to its list. */
import { renamed } from '../../roster/changes.js';
import { diffMarks, meaningsOf, type Reading } from '../../roster/marks.js';
import { afterReadBack, applyTaps, type OnPost } from '../../roster/notice-taps.js';
import { rulesOf } from '../../roster/phases.js';
import { isFixed } from '../../roster/places.js';
import { vote } from '../../roster/poll.js';
import { claim, confirmed, isUnclaimed, withoutUnclaimed } from '../../roster/restore.js';
import type { Change, Marks } from '../../roster/types.js';
import { applyWishes, wishesIn, type Wish } from '../../roster/wishes.js';
import type { OccurrenceRecord } from '../../store/state.js';
import { localTime } from '../state/known.js';
import type { Tx } from '../state/ledger.js';
import { findPost, livePosts } from '../state/lookup.js';

/** Whether the list has restored rows that one reading of all its posts would confirm or remove. */
export function awaitsFullReading(occurrence: OccurrenceRecord): boolean {
  const { list, carried, copies, settings } = occurrence;
  return (
    list.entries.some(isUnclaimed) &&
    !isFixed(occurrence) &&
    !carried &&
    copies.length > settings.alsoIn.length &&
    copies.every((copy) => livePosts(copy).length > 0)
  );
}

/** Whether every reaction that a restored row could stand for is among the readings. */
function isAllRead(occurrence: OccurrenceRecord, readings: Map<string, { whole: boolean }>) {
  return occurrence.copies.every((copy) => {
    const unread = (copy.sentNotices ?? []).filter(({ shownUpTo }) => shownUpTo !== undefined);
    return [...livePosts(copy), ...unread].every(({ reason }) => readings.get(reason)?.whole);
  });
}

/**
 * Posts are read one after another, so a reaction that moved from one to another can be seen on both.
 * The older one is marked, so that its later removal is not taken for leaving.
 */
function markOutrun(tx: Tx, id: string, changes: (Change & { reason: string })[]): void {
  tx.editOccurrence(id, ({ copies }) => {
    const posts = copies.flatMap((copy) => copy.posts);
    for (const { person, role, reason } of posts.length > 1 ? changes : []) {
      for (const post of posts) {
        const mark = post.marks[person.id];
        if (mark && role !== undefined && post.reason !== reason) mark.outrun = true;
      }
    }
  });
}

/** What was done on the notices that were read. `shown` is what a rebuilt list holds already. */
function tapsOnNotices(
  tx: Tx,
  { copies, settings }: OccurrenceRecord,
  readings: Map<string, Reading>,
  marks: Map<string, Marks>,
) {
  const fresh: Change[] = [];
  const shown: Change[] = [];
  const wishes: Wish[] = [];
  for (const { groupId, sentNotices = [] } of copies) {
    for (const { reason, marks: before, shownUpTo = -Infinity } of sentNotices) {
      const reading = readings.get(reason);
      if (!reading) continue;
      const diff = diffMarks(before, reading, meaningsOf(settings), tx.clock.now());
      marks.set(reason, diff.marks);
      // On a notice, 👍 says "I am coming", and not "in any role".
      wishes.push(
        ...wishesIn(settings, reading.reactions, before, diff.marks).filter(({ role }) => role),
      );
      for (const change of diff.changes) {
        const date = change.role === undefined ? change.date : localTime(tx, change.date);
        const isShown = date <= shownUpTo && !change.undated;
        (isShown ? shown : fresh).push({ ...change, date, via: groupId, notice: reason });
      }
    }
  }
  return { fresh, shown, wishes };
}

function meaningOnPosts({ copies }: OccurrenceRecord, marks: Map<string, Marks>): OnPost {
  const all = copies.flatMap(livePosts).map((post) => marks.get(post.reason) ?? post.marks);
  return (personId) =>
    all
      .flatMap((own) => own[personId] ?? [])
      .sort((a, b) => b.date - a.date)
      .find(({ role }) => role !== undefined)?.role;
}

/** `readings` go by the reason of each post or notice. Returns how many people did something. */
export function applyReadings(
  tx: Tx,
  id: string,
  readings: Map<string, Reading & { whole: boolean }>,
): number {
  const now = tx.clock.now();
  const occurrence = tx.state.occurrences[id];
  if (!occurrence || occurrence.ended || readings.size === 0) return 0;
  const { settings } = occurrence;
  const people = [...readings.values()].flatMap(({ reactions }) =>
    reactions.map((one) => one.person),
  );
  let list = claim(occurrence.list, people);
  const restored = list.entries.flatMap(({ person, restoredAt }) =>
    restoredAt === undefined ? [] : person.id,
  );
  const marks = new Map<string, Marks>();
  const changes: (Change & { reason: string })[] = [];
  const wishes: Wish[] = [];
  let { poll } = occurrence;
  for (const [reason, reading] of readings) {
    const found = findPost(occurrence, reason);
    if (!found || !livePosts(found.copy).some((post) => post === found.post)) continue;
    const { post, copy } = found;
    if (poll) {
      const voted = vote(poll, settings, post, reading, now);
      poll = voted.poll;
      marks.set(reason, voted.marks);
    } else {
      const diff = diffMarks(post.marks, reading, meaningsOf(settings), now, restored);
      changes.push(
        ...diff.changes.map((change) => ({
          ...change,
          date: localTime(tx, change.date),
          via: copy.groupId,
          reason,
        })),
      );
      marks.set(reason, diff.marks);
      wishes.push(...wishesIn(settings, reading.reactions, post.marks, diff.marks));
    }
  }

  const rules = rulesOf(occurrence, now);
  const inTime = ({ role, date }: Change) => role === undefined || date <= occurrence.ends;
  const { fresh, shown, wishes: onNotices } = tapsOnNotices(tx, occurrence, readings, marks);
  const onPost = meaningOnPosts(occurrence, marks);
  const done = { onPosts: changes.filter(inTime), onNotices: fresh.filter(inTime) };
  const rebuilt = afterReadBack(list, done, shown, onPost);
  const tapped = applyTaps(rebuilt.list, rebuilt.taps, onPost, rules);
  const asked = [...wishes, ...onNotices].map((one) => ({ ...one, date: localTime(tx, one.date) }));
  list = confirmed(applyWishes(list, tapped, asked, rules.fixed), people);
  list = renamed(list, new Map(people.map((person) => [person.id, person])));
  if (!rules.fixed && awaitsFullReading(occurrence) && isAllRead(occurrence, readings)) {
    list = withoutUnclaimed(list);
  }

  tx.editOccurrence(id, (draft) => {
    draft.list = list;
    if (poll) draft.poll = poll;
    for (const [reason, own] of marks) {
      const found = findPost(draft, reason);
      if (found) found.post.marks = own;
    }
    for (const notice of draft.copies.flatMap(({ sentNotices = [] }) => sentNotices)) {
      const own = marks.get(notice.reason);
      if (own) notice.marks = own;
      if (own && notice.shownUpTo !== undefined) notice.shownUpTo = undefined;
    }
  });
  markOutrun(tx, id, changes);
  return tx.state.occurrences[id] === occurrence ? 0 : Math.max(1, changes.length + fresh.length);
}

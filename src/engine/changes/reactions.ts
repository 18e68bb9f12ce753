/** Applying what was read of an occurrence's posts and notices to its list. */
import { renamed } from '../../roster/changes.js';
import type { Reading } from '../../roster/marks.js';
import { afterReadBack, applyTaps, type OnPost } from '../../roster/notice-taps.js';
import { rulesOf } from '../../roster/phases.js';
import { claim, confirmed, isUnclaimed, withoutUnclaimed } from '../../roster/restore.js';
import type { Change, Marks } from '../../roster/types.js';
import { applyWishes } from '../../roster/wishes.js';
import type { OccurrenceRecord } from '../../store/state.js';
import type { Tx } from '../state/ledger.js';
import { findPost, livePosts } from '../state/lookup.js';
import { tapsOnNotices, tapsOnPosts, type Arrival } from './taps.js';

/** Whether the list has restored rows that one reading of all its posts would confirm or remove. */
export function awaitsFullReading(occurrence: OccurrenceRecord, now: number): boolean {
  const { list, carried, copies, settings } = occurrence;
  return (
    list.entries.some(isUnclaimed) &&
    !rulesOf(occurrence, now).fixed &&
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
function markOutrun(tx: Tx, id: string, arrivals: Arrival[]): void {
  tx.editOccurrence(id, ({ copies }) => {
    const posts = copies.flatMap((copy) => copy.posts);
    for (const { personId, reason } of posts.length > 1 ? arrivals : []) {
      for (const post of posts) {
        const mark = post.marks[personId];
        if (mark && post.reason !== reason) mark.outrun = true;
      }
    }
  });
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
  const people = [...readings.values()].flatMap(({ reactions }) =>
    reactions.map((one) => one.person),
  );
  let list = claim(occurrence.list, people);
  const posts = tapsOnPosts(tx, { ...occurrence, list }, readings);
  const notices = tapsOnNotices(tx, occurrence, readings);
  const marks = new Map([...posts.marks, ...notices.marks]);

  const rules = rulesOf(occurrence, now);
  const inTime = ({ role, date }: Change) => role === undefined || date <= occurrence.ends;
  const onPost = meaningOnPosts(occurrence, marks);
  const done = { onPosts: posts.changes.filter(inTime), onNotices: notices.fresh.filter(inTime) };
  const rebuilt = afterReadBack(list, done, notices.shown, onPost);
  const tapped = applyTaps(rebuilt.list, rebuilt.taps, onPost, rules);
  const wishes = [...posts.wishes, ...notices.wishes];
  list = confirmed(applyWishes(list, tapped, wishes, rules.fixed), people);
  list = renamed(list, new Map(people.map((person) => [person.id, person])));
  if (awaitsFullReading(occurrence, now) && isAllRead(occurrence, readings)) {
    list = withoutUnclaimed(list);
  }

  tx.editOccurrence(id, (draft) => {
    draft.list = list;
    if (posts.poll) draft.poll = posts.poll;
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
  markOutrun(tx, id, posts.arrivals);
  const count = posts.changes.length + notices.fresh.length;
  return tx.state.occurrences[id] === occurrence ? 0 : Math.max(1, count);
}

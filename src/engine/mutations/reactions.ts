/** Applying what was read of an occurrence's posts and notices to its list. */
import { renamed } from '../../list/answers/apply-acts.js';
import { circumstancesOf } from '../../list/answers/circumstances.js';
import { applyTaps, type OnPost } from '../../list/answers/notice-taps.js';
import type { Reading } from '../../list/answers/reaction-diff.js';
import { applyWishes } from '../../list/answers/role-wishes.js';
import { endsAt } from '../../list/turns/overtime.js';
import type { Act, Marks } from '../../list/types.js';
import type { OccurrenceRecord } from '../../store/state.js';
import { findPost, livePosts } from '../state/lookup.js';
import type { Tx } from '../state/transactions.js';
import { tapsOnNotices, tapsOnPosts, type Arrival } from './taps.js';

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
      .find(({ meaning }) => meaning !== undefined)?.meaning;
}

/** `readings` go by the reason of each post or notice. Returns how many people did something. */
export function applyReadings(tx: Tx, id: string, readings: Map<string, Reading>): number {
  const now = tx.clock.now();
  const occurrence = tx.state.occurrences[id];
  if (!occurrence || occurrence.ended || readings.size === 0) return 0;
  const people = [...readings.values()].flatMap(({ reactions }) =>
    reactions.map((one) => one.person),
  );
  const posts = tapsOnPosts(tx, occurrence, readings);
  const notices = tapsOnNotices(tx, occurrence, readings);
  const marks = new Map([...posts.marks, ...notices.marks]);

  const circumstances = circumstancesOf(occurrence, now);
  const ends = endsAt(occurrence, [...posts.changes, ...notices.changes]);
  const inTime = ({ meaning, date }: Act) => meaning === undefined || date <= ends;
  const onPost = meaningOnPosts(occurrence, marks);
  const done = { onPosts: posts.changes.filter(inTime), onNotices: notices.changes.filter(inTime) };
  const tapped = applyTaps(occurrence.list, done, onPost, circumstances);
  const wishes = [...posts.wishes, ...notices.wishes];
  const list = renamed(
    applyWishes(occurrence.list, tapped, wishes, circumstances.fixed),
    new Map(people.map((person) => [person.id, person])),
  );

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
    }
  });
  markOutrun(tx, id, posts.arrivals);
  const count = posts.changes.length + notices.changes.length;
  return tx.state.occurrences[id] === occurrence ? 0 : Math.max(1, count);
}

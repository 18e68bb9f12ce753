/** A date poll is one list per date. */
import type { EventSettings } from '../config/types.js';
import { applyChanges, EMPTY_LIST, withNewcomer } from './changes.js';
import { diffMarks, type Reading } from './marks.js';
import type { Change, Entry, List, Marks, Poll, PollDate } from './types.js';

export const MOST_POLL_DATES = 8;

/** A poll's answers have no draw and no capacity, whatever the event's defaults say. */
export function pollSettings(settings: EventSettings): EventSettings {
  return { ...settings, kind: 'attendance', order: 'first-come', capacity: undefined };
}

export const supporters = ({ list }: PollDate): Entry[] =>
  list.entries.filter(({ leftAt }) => leftAt === undefined);

export const maybes = (list: List) => list.aside.filter(({ as }) => as === 'maybe');

/** Indexes of the dates with most supporters, then most maybes. None while nobody has answered. */
export function bestDates({ dates }: Poll): number[] {
  const compare = (a: PollDate, b: PollDate) =>
    supporters(b).length - supporters(a).length || maybes(b.list).length - maybes(a.list).length;
  const [top] = dates.toSorted(compare);
  if (!top || supporters(top).length + maybes(top.list).length === 0) return [];
  return dates.flatMap((date, index) => (compare(date, top) === 0 ? index : []));
}

/** On a poll's single message, each emoji is a sign-up sheet of its own. */
function votes(before: Marks, reading: Reading, emoji: string, now: number): Change[] {
  const voted: Marks = {};
  for (const [id, mark] of Object.entries(before)) {
    if (mark.emoji.includes(emoji)) voted[id] = { emoji: [emoji], date: mark.date, role: 'join' };
  }
  const reactions = reading.reactions.filter((reaction) => reaction.emoji === emoji);
  return diffMarks(voted, { ...reading, reactions }, () => 'join', now).changes;
}

/** Applies one reading of the poll's message number `page`. */
export function vote(
  poll: Poll,
  { reactions }: EventSettings,
  post: { page: number; marks: Marks },
  reading: Reading,
  now: number,
): { poll: Poll; marks: Marks } {
  const meanings = ['join', 'maybe', 'no'] as const;
  const { marks, changes } = diffMarks(
    post.marks,
    reading,
    (emoji) => (poll.spread ? meanings.find((one) => reactions[one] === emoji) : undefined),
    now,
  );
  if (marks === post.marks) return { poll, marks };
  const dates = poll.dates.map((date, index) => {
    if (poll.spread && index !== post.page) return date;
    const own = poll.spread ? changes : votes(post.marks, reading, date.emoji, now);
    return { ...date, list: applyChanges(date.list, own, { now, closesAt: Infinity }) };
  });
  return { poll: { ...poll, dates }, marks };
}

/** The list that an event picked from a poll begins with. */
export function pickedList(date: PollDate): List {
  return supporters(date).reduce(
    (list, { person, joinedAt }) => withNewcomer(list, { person, joinedAt }),
    { ...EMPTY_LIST, aside: maybes(date.list) },
  );
}

/** A date poll is one list per date. */
import type { EventSettings } from '../../config/types.js';
import { EMPTY_LIST, withNewcomer } from '../rows.js';
import type { Act, Aside, Entry, List, Marks, Poll, PollDate } from '../types.js';
import { applyActs } from './apply-acts.js';
import type { Circumstances } from './circumstances.js';
import { diffMarks, type Reading } from './reaction-diff.js';

export const MOST_POLL_DATES = 8;
/** With a message for each date, emoji are no limit. */
export const MOST_SPREAD_DATES = 20;

/** A poll's answers have no draw and no capacity, whatever the event's defaults say. */
export function pollSettings(settings: EventSettings): EventSettings {
  const noLimits = {
    capacity: undefined,
    roles: undefined,
  };
  return { ...settings, kind: 'attendance', order: 'first-come', ...noLimits };
}

export const supporters = ({ list }: PollDate): Entry[] =>
  list.entries.filter(({ leftAt }) => leftAt === undefined);

export const maybes = (list: List) => list.aside.filter(({ as }) => as === 'maybe');

export const refusals = (list: List) => list.aside.filter(({ as }) => as === 'no');

/** Those who said no to every date. */
export function suitedByNone({ dates }: Poll): Aside[] {
  const [first = [], ...others] = dates.map(({ list }) => refusals(list));
  return first.filter(({ person }) =>
    others.every((asides) => asides.some((one) => one.person.id === person.id)),
  );
}

/** The last moment at which a date can still be picked. */
export const pickableUntil = ({ starts, wholeDay, lasts = 0 }: PollDate): number =>
  wholeDay ? starts + lasts : starts;

/** Indexes of the dates with most supporters, then most maybes. None while nobody has answered. */
export function bestDates({ dates }: Poll): number[] {
  const compare = (a: PollDate, b: PollDate) =>
    supporters(b).length - supporters(a).length || maybes(b.list).length - maybes(a.list).length;
  const [top] = dates.toSorted(compare);
  if (!top || supporters(top).length + maybes(top.list).length === 0) return [];
  return dates.flatMap((date, index) => (compare(date, top) === 0 ? index : []));
}

/** On a poll's single message, each emoji is a sign-up sheet of its own, and `no` answers them all. */
function votes(before: Marks, reading: Reading, yes: string, no: string, now: number): Act[] {
  const meaningOf = (emoji: string) => (emoji === yes ? 'join' : 'no');
  const voted: Marks = {};
  for (const [id, mark] of Object.entries(before)) {
    const emoji = [yes, no].find((one) => mark.emoji.includes(one));
    if (emoji) voted[id] = { emoji: [emoji], date: mark.date, meaning: meaningOf(emoji) };
  }
  const inFavour = new Set(
    reading.reactions.flatMap((one) => (one.emoji === yes ? one.person.id : [])),
  );
  const reactions = reading.reactions.filter(
    ({ emoji, person }) => emoji === (inFavour.has(person.id) ? yes : no),
  );
  return diffMarks(voted, { ...reading, reactions }, meaningOf, now).changes;
}

/** The emoji for "none suits", unless a date has it. */
export const noneEmoji = ({ dates }: Poll, { reactions: { no } }: EventSettings) =>
  dates.some(({ emoji }) => emoji === no) ? undefined : no;

/** What people do after the close waits beside the list, and counts if the poll is reopened. */
function withAnswers(list: List, changes: Act[], { now, closesAt }: Circumstances): List {
  const isAfterClose = ({ date, undated }: Act) => (undated ? now : date) > closesAt;
  const afterClose = changes.filter(isAfterClose);
  const inTime = changes.filter((change) => !isAfterClose(change));
  const counted = applyActs(list, inTime, { now, closesAt: Infinity });
  if (afterClose.length === 0) return counted;
  const isReplaced = ({ as, person }: Aside) =>
    as === 'after-close' && afterClose.some((one) => one.person.id === person.id);
  const aside = counted.aside.filter((one) => !isReplaced(one));
  return {
    ...counted,
    aside: [...aside, ...afterClose.map((one) => ({ ...one, as: 'after-close' as const }))],
  };
}

/** Applies one reading of the poll's message number `page`. */
export function vote(
  poll: Poll,
  settings: EventSettings,
  post: { page: number; marks: Marks },
  reading: Reading,
  circumstances: Circumstances,
): { poll: Poll; marks: Marks } {
  const { now } = circumstances;
  const { reactions } = settings;
  const none = noneEmoji(poll, settings) ?? '';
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
    const own = poll.spread ? changes : votes(post.marks, reading, date.emoji, none, now);
    return { ...date, list: withAnswers(date.list, own, circumstances) };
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

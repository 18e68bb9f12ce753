/** Whose doing a notice is, so that it counts against that member's allowance. */
import type { Person } from '../../chat/person.js';
import type { Mentioning } from '../../render/mentions.js';
import type { Notice } from '../../list/types.js';
import type { OccurrenceRecord } from '../../store/state.js';
import { MINUTE } from '../../time.js';
import { hashOf } from '../state/hash.js';
import type { Known } from '../state/known.js';
import type { Tx } from '../state/transactions.js';
import { listWatch } from '../state/group-watch.js';
import {
  charge,
  drawnIn,
  MENTIONS_OF_A_PERSON,
  messagesLeft,
  timesMentioned,
} from './allowance.js';
import { mentionedIn, withoutMentions } from './mentions.js';

/** A leaver's place is given away a minute later, and that is still their doing. */
const ANSWERABLE_FOR = 2 * MINUTE;

const subjectOf = (notice: Notice) => ('personId' in notice ? notice.personId : undefined);
const keyOf = (notice: Notice) => `${notice.kind} ${subjectOf(notice) ?? ''}`;
const watchOf = (known: Known, { groupId, id }: OccurrenceRecord) =>
  listWatch(known.watch(groupId), id);

/** These members are changing the list. With none, it is an organizer. */
export function actOn(known: Known, occurrence: OccurrenceRecord, people: Person[]): void {
  watchOf(known, occurrence).actors = { people, at: known.clock.now() };
}

/** The people whose reactions differ between two versions of a list. */
export function whoReacted(before: OccurrenceRecord, after: OccurrenceRecord): Person[] {
  const marksOf = ({ copies }: OccurrenceRecord) =>
    copies
      .flatMap(({ posts, sentNotices = [] }) => [...posts, ...sentNotices])
      .map(({ marks }) => marks);
  const [old, fresh] = [marksOf(before), marksOf(after)];
  const people = [before, after].flatMap(({ list }) =>
    [...list.entries, ...list.aside].map(({ person }) => person),
  );
  return people.filter(({ id }) =>
    fresh.some((marks, index) => marks[id]?.emoji.join() !== old[index]?.[id]?.emoji.join()),
  );
}

/** News for a whole list, and a reminder of someone else's time, are no member's doing. */
export function noteCause(known: Known, occurrence: OccurrenceRecord, notice: Notice): void {
  const { actors, causes } = watchOf(known, occurrence);
  const people = actors && known.clock.now() < actors.at + ANSWERABLE_FOR ? actors.people : [];
  const subject = subjectOf(notice);
  const isAnyones = subject ? notice.kind !== 'own-reminder' : 'apart' in notice;
  const cause = people.find(({ id }) => id === subject) ?? (isAnyones ? people[0] : undefined);
  if (cause) causes.set(keyOf(notice), cause);
  else causes.delete(keyOf(notice));
}

/**
 * Counts a message that tells these `notices`, if they are all members' doing. Returns it without the
 * mentions that are over the limit, or nothing if it may not go. What it tells someone else for the
 * first time always goes, or a member could use up their allowance to keep a rival from hearing of a place.
 */
export function chargeNotice<M extends Mentioning & { reason: string; groupId: string }>(
  tx: Tx,
  occurrence: OccurrenceRecord,
  notices: Notice[],
  message: M,
): M | undefined {
  const { reason, groupId } = message;
  const causes = notices.map((notice) => watchOf(tx, occurrence).causes.get(keyOf(notice)));
  if (!causes.every((cause) => cause !== undefined)) return message;
  const [cause] = causes.toSorted(
    (a, b) => messagesLeft(tx, groupId, b.id) - messagesLeft(tx, groupId, a.id),
  );
  if (!cause) return message;

  const newsFor = (id: string) => {
    const own = notices.filter((notice) => (subjectOf(notice) ?? id) === id);
    return hashOf([occurrence.id, id, ...own.map(({ kind }) => kind)].join());
  };
  const said = new Set(drawnIn(tx, groupId).flatMap(({ says }) => says));
  const isNews = (id: string) => id !== cause.id && !said.has(newsFor(id));
  const isLeft = messagesLeft(tx, groupId, cause.id) > 0;
  const named = mentionedIn(tx, groupId, message);
  const mentions = named.filter(
    (id) => isNews(id) || (isLeft && timesMentioned(tx, cause.id, id) < MENTIONS_OF_A_PERSON),
  );
  if (!isLeft && mentions.length === 0) return undefined;
  charge(tx, groupId, cause, { reason, organizer: false, mentions, says: mentions.map(newsFor) });
  const unmentioned = named.filter((id) => !mentions.includes(id));
  return withoutMentions(tx, groupId, message, unmentioned);
}

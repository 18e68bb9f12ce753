/** When a group's lists are next worth a look. */
import { nextMoment } from '../../roster/phases.js';
import type { OccurrenceRecord } from '../../store/state.js';
import { HOUR, MINUTE, SECOND } from '../../time.js';
import { questionsOf } from '../changes/questions/questions.js';
import type { Known } from '../state/known.js';
import { isChosen, livePosts, occurrencesOf } from '../state/lookup.js';
import { continueAt } from '../state/pages.js';
import { sourcesOf } from '../state/sources.js';

/** Telegram's own apps poll every 3 s for fresh messages, and every 15 to 30 s for others. */
const BUSY_POLL = 3.5 * SECOND;
const QUIET_POLL = 30 * SECOND;

const FRESH_FOR = 10 * MINUTE;
const CHANGING_FOR = 5 * MINUTE;
/** A queue in which no turn has ended for this long is not taking turns. */
const LONGEST_TURN = 2 * HOUR;

export function isBusy(known: Known, occurrence: OccurrenceRecord): boolean {
  if (occurrence.ended || occurrence.cancelled) return false;
  const now = known.clock.now();
  const changedAt =
    known.watch(occurrence.groupId).lists.get(occurrence.id)?.changedAt ?? -Infinity;
  const isFresh = ({ sentAt = 0 }) => now + known.learned.skew - sentAt < FRESH_FOR;
  return (
    now - changedAt < CHANGING_FOR ||
    now - (occurrence.turn?.since ?? -Infinity) <
      Math.max(LONGEST_TURN, occurrence.settings.slot ?? 0) ||
    questionsOf(occurrence).length > 0 ||
    occurrence.copies.some((copy) => livePosts(copy).some(isFresh))
  );
}

export function pollInterval(known: Known, groupId: string): number {
  const occurrences = occurrencesOf(known.state, groupId);
  if (occurrences.length === 0) return Infinity;
  return occurrences.some((occurrence) => isBusy(known, occurrence)) ? BUSY_POLL : QUIET_POLL;
}

const moments = new WeakMap<OccurrenceRecord, number>();

/** The wall-clock time at which one of the group's lists next changes by itself. */
export function nextListMoment(known: Known, groupId: string): number {
  const { state } = known;
  let next = Infinity;
  for (const occurrence of occurrencesOf(state, groupId)) {
    const moment = moments.get(occurrence) ?? nextMoment(occurrence);
    moments.set(occurrence, moment);
    next = Math.min(next, moment);
    for (const copy of occurrence.copies) {
      if (!isChosen(state.groups[copy.groupId]) || !known.watch(copy.groupId).recovered) continue;
      for (const post of copy.withdrawn ? [] : copy.posts) {
        next = Math.min(next, continueAt(known, occurrence, copy, post) - known.learned.skew);
      }
    }
  }
  return next;
}

/** The monotonic time at which a post that is known to have changed can be read. */
export function nextDirtyPost(known: Known, groupId: string): number {
  const { lists } = known.watch(groupId);
  const times = occurrencesOf(known.state, groupId)
    .filter(({ id, ended }) => !ended && lists.get(id)?.dirty.size)
    .flatMap((occurrence) => sourcesOf(known, occurrence))
    .filter(({ list, post }) => list.dirty.has(post.reason))
    .map(({ group }) => known.watch(group.id).unreadable?.retryAt ?? -Infinity);
  return Math.min(...times);
}

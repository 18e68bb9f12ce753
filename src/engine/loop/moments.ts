/** When a group's lists change by themselves, or are known to have changed. */
import { nextMoment } from '../../list/timeline/moments.js';
import type { OccurrenceRecord } from '../../store/state.js';
import { endWaitsFor } from '../state/catching-up.js';
import type { Known } from '../state/known.js';
import { isChosen, occurrencesOf } from '../state/lookup.js';
import { continueAt } from '../state/pages.js';
import { sourcesOf } from '../state/reaction-sources.js';

const moments = new WeakMap<OccurrenceRecord, number>();

export function nextMomentOf(occurrence: OccurrenceRecord): number {
  const moment = moments.get(occurrence) ?? nextMoment(occurrence);
  moments.set(occurrence, moment);
  return moment;
}

/** The time at which one of the group's lists next changes by itself. */
export function nextListMoment(known: Known, groupId: string): number {
  const { state } = known;
  let next = Infinity;
  for (const occurrence of occurrencesOf(state, groupId)) {
    if (endWaitsFor(known, occurrence).length > 0) continue;
    next = Math.min(next, nextMomentOf(occurrence));
    for (const copy of occurrence.copies) {
      if (!isChosen(state.groups[copy.groupId]) || !known.watch(copy.groupId).recovered) continue;
      for (const post of copy.withdrawn ? [] : copy.posts) {
        next = Math.min(next, continueAt(known, occurrence, copy, post));
      }
    }
  }
  return next;
}

/** The time at which a post that is known to have changed can be read. */
export function nextDirtyPost(known: Known, groupId: string): number {
  const { lists } = known.watch(groupId);
  const times = occurrencesOf(known.state, groupId)
    .filter(({ id, ended }) => !ended && lists.get(id)?.dirty.size)
    .flatMap((occurrence) => sourcesOf(known, occurrence))
    .filter(({ list, post }) => list.dirty.has(post.reason))
    .map(({ group }) => known.watch(group.id).unreadable?.retryAt ?? -Infinity);
  return Math.min(...times);
}

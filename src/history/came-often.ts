import type { EventSettings } from '../config/types.js';
import { isStranger } from '../list/people/names.js';
import type { Occurrence } from '../list/types.js';
import { signUpsOf } from './standings.js';

/** The ids of those who are regulars by a rule such as `3 of last 5`. `past` is newest first. */
export function cameOften(
  { times, of }: NonNullable<NonNullable<EventSettings['regulars']>['came']>,
  past: Occurrence[],
  now: number,
): string[] {
  const counts = new Map<string, number>();
  for (const list of past.slice(0, of)) {
    const came = signUpsOf(list, now).filter((row) => row.attended && !isStranger(row.person));
    for (const id of new Set(came.map(({ person }) => person.id)))
      counts.set(id, (counts.get(id) ?? 0) + 1);
  }
  return [...counts].flatMap(([id, count]) => (count >= times ? id : [])).sort();
}

import { setList } from '../../engine/mutations/set-list.js';
import { pastOf } from '../../engine/state/earlier-lists.js';
import { signUpsOf } from '../../history/standings.js';
import { isStranger } from '../../list/people/names.js';
import { reservedFor } from '../../list/seating/free-places.js';
import type { Occurrence } from '../../list/types.js';
import { dateOf } from '../../render/dates.js';
import type { RuleActions } from '../rule-actions.js';
import { keepsPlaces, regularsData, regularsUntil } from './rule.js';

/** The ids of those who are regulars by a rule such as `3 of last 5`. `past` is newest first. */
function cameOften(
  { times, of }: { times: number; of: number },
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

export const regularsActions: RuleActions = {
  async prepare({ store, clock }, occurrence) {
    const { id, settings, list } = occurrence;
    const rule = regularsData.of(list)?.over ? undefined : settings.regulars?.came;
    if (!rule) return undefined;
    const ids = cameOften(rule, await pastOf(store, occurrence, clock.now()), clock.now());
    return (tx) => {
      const current = tx.state.occurrences[id]?.list;
      const data = current && regularsData.of(current);
      if (data) setList(tx, id, regularsData.set(current, { ...data, cameOften: ids }));
    };
  },
  me: {
    waiting: ({ words, locale }, occurrence, entry) =>
      keepsPlaces(occurrence) && reservedFor(entry) === 0
        ? [words.regulars.keptUntil(dateOf(regularsUntil(occurrence), locale))]
        : [],
  },
};

import { pastOf } from '../../engine/state/earlier-lists.js';
import { reservedFor } from '../../list/seating/free-places.js';
import { shownRows } from '../../list/seating/places.js';
import type { Occurrence } from '../../list/types.js';
import type { RuleActions } from '../rule-actions.js';
import { furthestBack, positionsOf } from './rule.js';

/** With fewer earlier lists, a figure would mislead. */
const FEWEST_LISTS = 5;

/** `of` counts the lists on which somebody waited that far back, and `placed` those where they got in. */
function oddsOf(position: number, past: Occurrence[]) {
  if (past.length < FEWEST_LISTS) return undefined;
  const lines = past
    .map((list) => shownRows(list).filter((row) => (furthestBack.of(row) ?? 0) >= position))
    .filter((rows) => rows.length > 0);
  const placed = lines.filter((rows) => rows.some(({ seats }) => seats > 0)).length;
  return lines.length > 0 ? { placed, of: lines.length } : undefined;
}

export const waitlistOddsActions: RuleActions = {
  me: {
    async waiting({ words, store, known }, occurrence, entry) {
      const position = positionsOf(shownRows(occurrence)).get(entry.ticket);
      if (!position || reservedFor(entry) > 0) return [];
      const odds = oddsOf(position, await pastOf(store, occurrence, known.clock.now()));
      return odds ? [words.odds.odds(position, odds.placed, odds.of)] : [];
    },
  },
};

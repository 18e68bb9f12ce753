import { setList } from '../../engine/mutations/set-list.js';
import { goneFrom } from '../../engine/reading/who-is-gone.js';
import { datesBefore } from '../../engine/state/earlier-lists.js';
import { takesUnasked } from '../../list/unasked.js';
import type { RuleActions } from '../rule-actions.js';
import { carry, notYetCarried } from './carry.js';
import { owedAfter } from './owed.js';
import { carryData } from './rule.js';

export const carryOverActions: RuleActions = {
  /** Runs until the start, since the list before can end, or be corrected, after this one is posted. */
  async prepare(ctx, occurrence) {
    const { id, settings, list, started, starts } = occurrence;
    const now = ctx.clock.now();
    const isSettled = started && carryData.of(list)?.awaited === false;
    if (!settings.carryOver || isSettled || !takesUnasked(occurrence, now)) return undefined;
    const earlier = await datesBefore(ctx, occurrence);
    const last = earlier.find(({ cancelled }) => !cancelled);
    const awaited = last !== undefined && !last.ended && now < starts;
    const owed = awaited ? [] : owedAfter(earlier);
    // An organizer can add someone who is no longer in the group.
    const newcomers = notYetCarried(list, owed).flatMap(({ from }) =>
      from.added && from.admitted ? [] : from,
    );
    const gone = await goneFrom(ctx, occurrence, newcomers);
    return (tx) => {
      const current = tx.state.occurrences[id];
      if (current && takesUnasked(current, now))
        setList(tx, id, carry(current, { last, awaited, owed, gone }, now));
    };
  },
};

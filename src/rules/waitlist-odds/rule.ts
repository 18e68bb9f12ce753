/** Positions among those who wait are kept, so that `/q me` can later tell others their chances. */
import { z } from 'zod';
import { awaitsDraw, isFixed, isOpen } from '../../list/phases.js';
import { withEach } from '../../list/rows.js';
import type { Entry } from '../../list/types.js';
import { ruleData } from '../data.js';
import type { Rule } from '../rule.js';

/**
 * Each waiting party's position in its line, from 1, by ticket. Each role has its own line, and whoever
 * takes any role stands in all of them.
 */
export function positionsOf(rows: Entry[]): Map<number, number> {
  const positions = new Map<number, number>();
  const counts = new Map<string | undefined, number>();
  for (const { ticket, wants, seats, status } of rows) {
    if (seats > 0 || status === 'absent') continue;
    const own = (counts.get(wants) ?? 0) + 1;
    counts.set(wants, own);
    positions.set(
      ticket,
      wants === undefined ? positions.size + 1 : own + (counts.get(undefined) ?? 0),
    );
  }
  return positions;
}

/** The worst position that someone has had among the waiting. */
export const furthestBack = ruleData('waitlistOdds', z.number(), 'names nobody');

export const waitlistOdds: Rule = {
  data: { row: furthestBack },
  afterSeating(occurrence, step) {
    if (!isOpen(occurrence) || awaitsDraw(occurrence) || isFixed(occurrence))
      return occurrence.list;
    const positions = positionsOf(step.shownRows(occurrence));
    return withEach(occurrence.list, (entry) => {
      const position = positions.get(entry.ticket) ?? 0;
      return position > (furthestBack.of(entry) ?? 0) ? furthestBack.set(entry, position) : entry;
    });
  },
};

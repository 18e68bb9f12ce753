/** `cost` and `pay`: what a date costs. The core stores bills, sends them, and reads the 💯 on them. */
import type { Occurrence } from '../../list/types.js';
import { COST_SIGN, costText, payLines } from '../../render/money.js';
import type { Rule, ListView } from '../rule.js';
import { partiesOf, placesPaid } from './parties.js';

const costOf = (occurrence: Occurrence, view: ListView): string | undefined =>
  occurrence.settings.cost &&
  costText(occurrence.settings.cost, placesPaid(occurrence, view), view.language);

function costLines(occurrence: Occurrence, view: ListView): string[] {
  const cost = occurrence.cancelled ? undefined : costOf(occurrence, view);
  if (!cost) return [];
  // The rows alone would not explain how many share it.
  const rowless = occurrence.settings.cost?.each
    ? []
    : partiesOf(occurrence, view).filter(({ why }) => why);
  const why = rowless[0]?.why?.[view.language];
  return [`${COST_SIGN} ${cost}${why ? ` (${why}: ${rowless.length})` : ''}`];
}

export const billing: Rule = {
  post: {
    lines: (occurrence, view) =>
      occurrence.cancelled
        ? []
        : [...costLines(occurrence, view), ...payLines(occurrence.settings.pay)],
    news: {
      'rule:billing'(occurrence, view) {
        const cost = costOf(occurrence, view);
        return cost && view.words.money.dearer(cost);
      },
    },
  },
  report: {
    list: ({ settings: { cost } }) =>
      cost
        ? { cost: { minorUnits: cost.amount, currency: cost.currency.code, each: cost.each } }
        : {},
    summary: costLines,
  },
};

/** `/q if`: people who come only if enough others do. Until then they stand apart, with no row. */
import { headCount, staying } from '../rows.js';
import type { Act, Aside, List } from '../types.js';
import { applyActs } from './apply-acts.js';

/** In the order in which they were stated. */
export const conditionsOf = (list: List): Aside[] => list.aside.filter(({ as }) => as === 'if');

/** Takes its writer off the rows, as leaving does, until there are `needs` people. */
export function withCondition(
  list: List,
  writing: Pick<Act, 'person' | 'date' | 'via'>,
  needs: number,
  now: number,
): List {
  const leaving = { ...writing, meaning: undefined, typed: true };
  const left = applyActs(list, [leaving], { now, closesAt: Infinity });
  return { ...left, aside: [...left.aside, { ...leaving, as: 'if', needs }] };
}

/** The largest set of people whose numbers are all reached if they all come. */
export function satisfied(list: List): Aside[] {
  const conditions = conditionsOf(list);
  if (conditions.length === 0) return [];
  const coming = headCount(staying(list.entries));
  const numbers = conditions.map(({ needs = 0 }) => needs).sort((a, b) => a - b);
  const reached = numbers.findLast((needs, index) => needs <= coming + index + 1) ?? -1;
  return conditions.filter(({ needs = 0 }) => needs <= reached);
}

/** From here on they are like anyone who typed `+`. They answered while sign-up was open. */
export function admit(list: List, conditions: Aside[], now: number): List {
  const joins = conditions.map(({ person, via }): Act => ({
    person,
    via,
    meaning: 'join',
    date: now,
    typed: true,
  }));
  return applyActs(list, joins, { now, closesAt: Infinity });
}

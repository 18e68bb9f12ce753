/** Those whom a rule expects on a list, and who have given no answer. */
import { RULES } from '../rules/index.js';
import type { Expected } from '../rules/rule.js';
import { staying } from './rows.js';
import { offListOf } from './seating/places.js';
import type { List, Occurrence } from './types.js';
import { isSamePerson } from './people/names.js';

export const expectedOn = (occurrence: Occurrence): Expected[] =>
  occurrence.poll ? [] : RULES.flatMap(({ places }) => places?.expected?.(occurrence) ?? []);

export function unansweredOn(occurrence: Occurrence): Expected[] {
  const expected = expectedOn(occurrence);
  if (expected.length === 0) return [];
  const { entries, aside } = occurrence.list;
  const answers = [...staying(entries), ...aside, ...offListOf(occurrence)];
  return expected.filter(({ person }) => !answers.some((one) => isSamePerson(one.person, person)));
}

/** Those whom a reminder asks for an answer. */
export const stillToAnswer = (occurrence: Occurrence): Expected[] =>
  occurrence.closed ? [] : unansweredOn(occurrence).filter(({ absent }) => !absent);

const withoutMaybe = (list: List, personId?: string): List => ({
  ...list,
  aside: list.aside.filter(
    ({ as, person }) => as !== 'maybe' || person.id !== (personId ?? person.id),
  ),
});

/** Also those who got no further than a maybe. */
export const undecidedOn = (occurrence: Occurrence): Expected[] =>
  unansweredOn({ ...occurrence, list: withoutMaybe(occurrence.list) });

/** They get no row, since a row would take a place and a share of the cost. */
export const withUnansweredAbsent = (list: List, personId: string, isAbsent: boolean): List =>
  RULES.reduce(
    (all, { places }) => places?.markAbsent?.(all, personId, isAbsent) ?? all,
    withoutMaybe(list, personId),
  );

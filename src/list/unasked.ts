/** Rows that a rule makes for people who have not signed up. */
import type { EventSettings } from '../config/types.js';
import { RULES } from '../rules/index.js';
import { isSamePerson, isStranger, stranger } from './people/names.js';
import { isFixed, isOpen } from './phases.js';
import { withNewcomer } from './rows.js';
import { isBinding } from './seating/places.js';
import type { Entry, List, Occurrence } from './types.js';

/** Whether a place costs money, or is held against someone who gives it up. */
export const hasStakes = (settings: EventSettings): boolean =>
  settings.cost !== undefined || isBinding(settings);

/** This goes by the clock, so that after downtime nobody is put on the record of a past date. */
export const takesUnasked = (occurrence: Occurrence, now: number): boolean =>
  isOpen(occurrence) &&
  !occurrence.poll &&
  now < occurrence.ends &&
  !isFixed({ ...occurrence, started: occurrence.starts <= now });

/** Whether the person has said no, maybe or "only if", or has just left. */
export const hasDeclined = ({ entries, aside }: List, person: Entry['person']): boolean =>
  [
    ...entries.filter(({ leftAt }) => leftAt !== undefined),
    ...aside.filter(({ as }) => as !== 'after-close'),
  ].some((one) => isSamePerson(one.person, person));

/** Lists someone at the back. A role is asked for only if the list has it. */
export function withUnasked(
  list: List,
  { roles }: EventSettings,
  { person, via, wants, ...rest }: Pick<Entry, 'person' | 'via' | 'wants' | 'joinedAt' | 'unasked'>,
): List {
  const byName = isStranger(person) && {
    person: stranger(list.tickets + 1, person.name, person.username),
    added: true,
  };
  const role = roles?.some(({ name }) => name === wants) && { wants };
  const newcomer = { person, via, ...rest, ...byName, ...role };
  return withNewcomer(list, newcomer);
}

/** Brings along what tied rows together on the list that they come from. */
export const withTies = (list: List, moved: { from: Entry; to: Entry }[]): List =>
  RULES.reduce((all, { places }) => places?.carry?.(all, moved) ?? all, list);

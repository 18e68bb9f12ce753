import type { Person } from '../chat/person.js';
import { identityOf, nameOf } from '../list/people/names.js';
import { expectedOn } from '../list/unanswered.js';
import type { Occurrence } from '../list/types.js';
import { RULES } from '../rules/index.js';
import type { OccurrenceRecord } from '../store/state.js';
import {
  accountsIn,
  hasStarted,
  offListStandings,
  signUpsOf,
  unansweredOf,
  type Standing,
} from './standings.js';

export interface PersonStats {
  person: Person;
  signUps: number;
  /** The dates that have begun, and on which they were listed or expected. */
  dates: number;
  attended: number;
  absent: number;
  /** The dates on which they got no place or turn. Only for someone who had such a date. */
  waited?: number;
  averagePlace: number | undefined;
  /** By field, the columns of the rules that some list has on. */
  byRule: Record<string, number>;
  /** How often they had a place in each role. Only for someone who had one. */
  roles?: Record<string, number>;
}

/** A poll is no event, and nobody could attend one that was cancelled. */
export const isCounted = ({ poll, cancelled }: OccurrenceRecord): boolean => !poll && !cancelled;

const roleHad = ({ status, role }: Standing) => (status === 'in' ? role : undefined);

/** ` (Field ×3, Goalkeeper ×1)`, to follow a person's figures. */
export function rolesText(roles: PersonStats['roles'] = {}): string {
  const counts = Object.entries(roles).map(([role, times]) => `${role} ×${times}`);
  return counts.length > 0 ? ` (${counts.join(', ')})` : '';
}

/** The columns that rules add for these lists. */
export const ruleColumns = (occurrences: Occurrence[]) =>
  RULES.filter((rule) => occurrences.some(({ settings }) => rule.isOn?.(settings))).flatMap(
    ({ report }) => report?.count ?? [],
  );

/** `byList` holds the person's rows on each list. A second turn is no second sign-up. */
function summed(
  person: Person,
  byList: Map<OccurrenceRecord, Standing[]>,
  now: number,
  columns: ReturnType<typeof ruleColumns>,
): PersonStats {
  const lists = [...byList.values()];
  const places = lists.flatMap(([first]) => first?.place ?? []);
  const roles = [...new Set(lists.flat().flatMap((row) => roleHad(row) ?? []))].sort();
  const count = (is: (row: Standing) => boolean) => lists.filter((rows) => rows.some(is)).length;
  const isInVain = ({ attended, status }: Standing) => attended === false && status !== 'absent';
  const waited = [...byList].filter(
    ([list, rows]) => list.ended && rows.length > 0 && rows.every(isInVain),
  ).length;
  return {
    person,
    signUps: count(({ gaveUp, answeredAt }) => !gaveUp && answeredAt !== undefined),
    dates: [...byList.keys()].filter((list) => hasStarted(list, now)).length,
    attended: count(({ attended }) => attended === true),
    absent: count(({ status }) => status === 'absent'),
    ...(waited > 0 && { waited }),
    averagePlace: places.length > 0 ? places.reduce((a, b) => a + b) / places.length : undefined,
    byRule: Object.fromEntries(
      columns.map(({ field, status }) => [field, count((row) => row.status === status)]),
    ),
    ...(roles.length > 0 && {
      roles: Object.fromEntries(roles.map((role) => [role, count((row) => roleHad(row) === role)])),
    }),
  };
}

/** One line per person, under their newest name. Most sign-ups first. */
export function statsOf(occurrences: OccurrenceRecord[], now: number): PersonStats[] {
  const people = new Map<string, { person: Person; lists: Map<OccurrenceRecord, Standing[]> }>();
  const newestFirst = occurrences.toSorted((a, b) => b.starts - a.starts);
  const accountOf = accountsIn(newestFirst);
  const lineOf = (named: Person) => {
    const person = accountOf(named);
    const line = people.get(identityOf(person)) ?? {
      person,
      lists: new Map<OccurrenceRecord, Standing[]>(),
    };
    people.set(identityOf(person), line);
    return line;
  };
  for (const occurrence of newestFirst.filter(isCounted)) {
    // Until the start, there is still time to answer.
    const unanswered = unansweredOf(occurrence).filter(
      ({ status }) => status === 'absent' || hasStarted(occurrence, now),
    );
    for (const standing of [
      ...signUpsOf(occurrence, now),
      ...offListStandings(occurrence),
      ...unanswered,
    ]) {
      const { lists } = lineOf(standing.person);
      lists.set(occurrence, [...(lists.get(occurrence) ?? []), standing]);
    }
    // Someone who never came has a line too.
    for (const { person } of expectedOn(occurrence)) {
      const { lists } = lineOf(person);
      lists.set(occurrence, lists.get(occurrence) ?? []);
    }
  }
  const columns = ruleColumns(occurrences);
  return [...people.values()]
    .map(({ person, lists }) => summed(person, lists, now, columns))
    .sort(
      (a, b) =>
        b.signUps - a.signUps ||
        b.attended - a.attended ||
        nameOf(a.person).localeCompare(nameOf(b.person), 'en'),
    );
}

import type { Person } from '../chat/person.js';
import { identityOf, nameOf } from '../list/people/names.js';
import { withAccounts } from '../list/people/same-person.js';
import type { OccurrenceRecord } from '../store/state.js';
import { asidesOf, signUpsOf, type Standing } from './standings.js';

export interface PersonStats {
  person: Person;
  signUps: number;
  attended: number;
  absent: number;
  averagePlace: number | undefined;
  /** Only where some list has `late`. */
  leftLate?: number;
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

const leftLate = ({ status }: Standing) => status === 'left-late';

/** `lists` holds the person's rows on each list. A second turn is no second sign-up. */
function summed(person: Person, lists: Standing[][], countsLate: boolean): PersonStats {
  const places = lists.flatMap(([first]) => first?.place ?? []);
  const roles = [...new Set(lists.flat().flatMap((row) => roleHad(row) ?? []))].sort();
  const count = (is: (row: Standing) => boolean) => lists.filter((rows) => rows.some(is)).length;
  return {
    person,
    signUps: count((row) => !leftLate(row)),
    attended: count(({ attended }) => attended === true),
    absent: count(({ status }) => status === 'absent'),
    averagePlace: places.length > 0 ? places.reduce((a, b) => a + b) / places.length : undefined,
    ...(countsLate && { leftLate: count(leftLate) }),
    ...(roles.length > 0 && {
      roles: Object.fromEntries(roles.map((role) => [role, count((row) => roleHad(row) === role)])),
    }),
  };
}

/** One line per person, under their newest name. Most sign-ups first. */
export function statsOf(occurrences: OccurrenceRecord[], now: number): PersonStats[] {
  const people = new Map<string, { person: Person; lists: Map<OccurrenceRecord, Standing[]> }>();
  const newestFirst = occurrences.toSorted((a, b) => b.starts - a.starts);
  for (const occurrence of withAccounts(newestFirst).filter(isCounted)) {
    for (const standing of [
      ...signUpsOf(occurrence, now),
      ...asidesOf(occurrence).filter(leftLate),
    ]) {
      const { person } = standing;
      const known = people.get(identityOf(person)) ?? {
        person,
        lists: new Map<OccurrenceRecord, Standing[]>(),
      };
      known.lists.set(occurrence, [...(known.lists.get(occurrence) ?? []), standing]);
      people.set(identityOf(person), known);
    }
  }
  const countsLate = occurrences.some(({ settings }) => settings.late !== undefined);
  return [...people.values()]
    .map(({ person, lists }) => summed(person, [...lists.values()], countsLate))
    .sort(
      (a, b) =>
        b.signUps - a.signUps ||
        b.attended - a.attended ||
        nameOf(a.person).localeCompare(nameOf(b.person), 'en'),
    );
}

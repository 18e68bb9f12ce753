import type { Person } from '../chat/person.js';
import { identityOf, nameOf } from '../roster/name.js';
import type { OccurrenceRecord } from '../store/state.js';
import { signUpsOf, type Standing } from './standings.js';

export interface PersonStats {
  person: Person;
  signUps: number;
  attended: number;
  absent: number;
  averagePlace: number | undefined;
}

/** A poll is no event, and nobody could attend one that was cancelled. */
export const isCounted = ({ poll, cancelled }: OccurrenceRecord): boolean => !poll && !cancelled;

function summed(person: Person, standings: Standing[]): PersonStats {
  const places = standings.flatMap(({ place }) => place ?? []);
  return {
    person,
    signUps: standings.length,
    attended: standings.filter(({ attended }) => attended).length,
    absent: standings.filter(({ status }) => status === 'absent').length,
    averagePlace: places.length > 0 ? places.reduce((a, b) => a + b) / places.length : undefined,
  };
}

/** One line per person, under their newest name. Most sign-ups first. */
export function statsOf(occurrences: OccurrenceRecord[], now: number): PersonStats[] {
  const people = new Map<string, { person: Person; standings: Standing[] }>();
  for (const occurrence of occurrences.filter(isCounted).sort((a, b) => b.starts - a.starts)) {
    for (const standing of signUpsOf(occurrence, now)) {
      const { person } = standing;
      const known = people.get(identityOf(person)) ?? { person, standings: [] };
      known.standings.push(standing);
      people.set(identityOf(person), known);
    }
  }
  return [...people.values()]
    .map(({ person, standings }) => summed(person, standings))
    .sort(
      (a, b) =>
        b.signUps - a.signUps ||
        b.attended - a.attended ||
        nameOf(a.person).localeCompare(nameOf(b.person), 'en'),
    );
}

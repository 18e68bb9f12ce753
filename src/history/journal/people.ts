/** Finding one person's entries in the journal of one list, and erasing them. */
import type { Person } from '../../chat/person.js';
import { stranger } from '../../list/people/names.js';
import type { StoredEntry } from '../../store/records/journal.js';

/** A row that an organizer added by name has an id of its own, until its person reacts. */
export function idsOf(entries: StoredEntry[], isThem: (person: Person) => boolean): Set<string> {
  const own = entries.filter(({ person }) => person && isThem(person));
  const rows = new Set(own.flatMap(({ row }) => row ?? []));
  const inTheirRows = entries.filter(({ row }) => row !== undefined && rows.has(row));
  return new Set([...own, ...inTheirRows].flatMap(({ person }) => person?.id ?? []));
}

/** Decisions stay, and so does what the person did to others, with nobody named. */
export function withoutPerson(
  entries: StoredEntry[],
  isThem: (person: Person) => boolean,
  inText: RegExp,
): StoredEntry[] {
  const ids = idsOf(entries, isThem);
  const isGone = (person: Person | undefined) => person && (ids.has(person.id) || isThem(person));
  return entries.flatMap((entry) => {
    const { type, person, by, unsent } = entry;
    if (isGone(person) && type !== 'organizer.decided') return [];
    const { list } = unsent ?? {};
    if (!isGone(person) && !isGone(by) && !list) return entry;
    const people = list?.people?.filter(({ id, name, username }) => {
      const listed = stranger(0, name, username ?? undefined);
      return !isGone({ ...listed, id: id ?? listed.id });
    });
    const cancelReason = list?.cancelReason?.replace(inText, '…') ?? null;
    return {
      ...entry,
      person: isGone(person) ? undefined : person,
      by: isGone(by) ? undefined : by,
      unsent: unsent && { ...unsent, list: list && { ...list, cancelReason, people } },
    };
  });
}

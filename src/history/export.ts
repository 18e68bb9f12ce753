/** The history as files. Programs read these columns and keys: add at the end, and change none. */
import { stringify } from 'csv-stringify/sync';
import type { Person } from '../chat/person.js';
import { toWall } from '../config/wall-clock.js';
import { kindOf } from '../list/kinds.js';
import { isStranger } from '../list/people/names.js';
import { withAccounts } from '../list/people/same-person.js';
import { capacityOf } from '../list/seating/parts.js';
import { offListOf } from '../list/seating/places.js';
import { endsAt } from '../list/turns/overtime.js';
import { unansweredOn } from '../list/unanswered.js';
import { RULES } from '../rules/index.js';
import type { JournalEntry, StoredEntry } from '../store/records/journal.js';
import type { OccurrenceRecord, State } from '../store/state.js';
import {
  asidesOf,
  hasStarted,
  RULE_COLUMNS,
  signUpsOf,
  unansweredOf,
  type Standing,
} from './standings.js';

type Groups = State['groups'];

/** A file for the group has the same columns and keys, but only what the group's posts and bills show. */
export type Reader = 'owner' | 'group';

const iso = (at: number) => `${new Date(at).toISOString().slice(0, 19)}Z`;

/** The form that spreadsheets read as a date, whatever their language. */
export const localTime = (at: number, timezone: string): string =>
  iso(toWall(at, timezone)).slice(0, 19).replace('T', ' ');

/** All of a person that may leave the database. A stranger's id means nothing outside one list. */
export const personFields = (person: Person) => ({
  id: isStranger(person) ? null : person.id,
  name: person.name,
  username: person.username ?? null,
});

const listsIn = (occurrences: OccurrenceRecord[]) =>
  withAccounts(occurrences)
    .filter(({ poll }) => !poll)
    .sort((a, b) => a.starts - b.starts);

/** One row for each person: the first in which they attended, or else their first of all. */
function everyoneOn(occurrence: OccurrenceRecord, now: number, reader: Reader): Standing[] {
  const shown: Standing['status'][] = [
    ...kindOf(occurrence.settings).apart,
    'if',
    ...offListOf(occurrence).map(({ status }) => status),
  ];
  const asides = asidesOf(occurrence).filter(
    ({ status }) => reader === 'owner' || shown.includes(status),
  );
  const hosted = unansweredOn(occurrence).filter(({ via }) => via === occurrence.groupId);
  const unanswered = unansweredOf(occurrence).filter(
    ({ person }) => reader === 'owner' || hosted.some((one) => one.person === person),
  );
  const rows = [...signUpsOf(occurrence, now), ...asides, ...unanswered];
  const kept = new Map<string, Standing>();
  for (const row of rows) {
    const earlier = kept.get(row.person.id);
    if (!earlier || (row.attended && !earlier.attended)) kept.set(row.person.id, row);
  }
  return [...kept.values()];
}

function stateOf(occurrence: OccurrenceRecord, now: number) {
  if (occurrence.cancelled) return 'cancelled';
  if (occurrence.ended || endsAt(occurrence) <= now) return 'ended';
  if (hasStarted(occurrence, now)) return 'started';
  return occurrence.closed ? 'closed' : 'open';
}

export function groupFields({ groupId }: { groupId: string }, groups: Groups) {
  const chat = groups[groupId]?.chat;
  return { id: chat?.id ?? groupId, title: chat?.title ?? '' };
}

export function listFields(occurrence: OccurrenceRecord, groups: Groups, now: number) {
  const { id, settings, number, starts } = occurrence;
  return {
    id,
    group: groupFields(occurrence, groups),
    event: settings.name,
    number,
    kind: settings.kind,
    state: stateOf(occurrence, now),
    starts: iso(starts),
    timezone: settings.timezone,
    capacity: capacityOf(occurrence) ?? null,
  };
}

/** What a spreadsheet would trim or read as a number or a date, and the mark of text itself. */
const NOT_KEPT = /^['\s]|^\d[\d\s.,:/%e+-]*$/i;
/** From this many digits on, Excel shows a number as 1.23E+11, and saves it so. */
const LONG_NUMBER = /^\d{12,}$/;

/** The library puts the same apostrophe before whatever begins like a formula. */
const marked = (value: string, when: RegExp) => (when.test(value) ? `'${value}` : value);
export const textCell = (value: string) => marked(value.replace(/\p{Cc}/gu, ' '), NOT_KEPT);

export const personIdCell = (person: Person) => marked(personFields(person).id ?? '', LONG_NUMBER);

export const csvOf = (rows: unknown[][], delimiter: string): string =>
  stringify(rows, {
    bom: true,
    delimiter,
    record_delimiter: 'windows',
    escape_formulas: true,
    // Some spreadsheets split at both commas and semicolons.
    quoted_match: /[,;]/,
  });

const OWNERS_COLUMNS = ['answered_at', 'group_id', 'person_id'];

/** The cells of a row, with those that only the owner may see left empty for a group. */
export const cellsOf = <R>(columns: Record<string, (row: R) => unknown>, row: R, reader: Reader) =>
  Object.entries(columns).map(([name, cell]) =>
    reader === 'group' && OWNERS_COLUMNS.includes(name) ? null : cell(row),
  );

interface Row extends Standing {
  list: ReturnType<typeof listFields>;
  starts: string;
}

const ruleCell = (value: string[] | boolean = false) =>
  typeof value === 'boolean' ? (value ? 'yes' : '') : textCell(value.join(', '));

const COLUMNS: Record<string, (row: Row) => string | number | null | undefined> = {
  group: ({ list }) => textCell(list.group.title),
  event: ({ list }) => textCell(list.event),
  starts: ({ starts }) => starts,
  place: ({ place }) => place,
  name: ({ person }) => textCell(person.name),
  username: ({ person }) => person.username,
  status: ({ status }) => status,
  attended: ({ attended }) => (attended === undefined ? null : attended ? 'yes' : 'no'),
  guests: ({ guests }) => guests,
  guests_waiting: ({ guestsWaiting }) => guestsWaiting,
  answered_at: ({ answeredAt, list }) =>
    answeredAt === undefined ? null : localTime(answeredAt, list.timezone),
  timezone: ({ list }) => list.timezone,
  kind: ({ list }) => list.kind,
  number: ({ list }) => list.number,
  list_state: ({ list }) => list.state,
  list_id: ({ list }) => list.id,
  group_id: ({ list }) => list.group.id,
  person_id: ({ person }) => personIdCell(person),
  slot: ({ slot, list }) => (slot === undefined ? null : localTime(slot, list.timezone)),
  role: ({ role }) => role && textCell(role),
  chosen_name: ({ person }) => person.chosenName && textCell(person.chosenName),
  note: ({ note }) => note && textCell(note),
  needs: ({ needs }) => needs,
  ...Object.fromEntries(
    RULE_COLUMNS.map(([name]) => [name, (row: Row) => ruleCell(row.columns?.[name])]),
  ),
};

/** One row per person per list, oldest list first. */
export function toCsv(
  occurrences: OccurrenceRecord[],
  groups: Groups,
  now: number,
  delimiter = ',',
  reader: Reader = 'owner',
): string {
  const rows = listsIn(occurrences).flatMap((occurrence) => {
    const list = listFields(occurrence, groups, now);
    const starts = localTime(occurrence.starts, list.timezone);
    return everyoneOn(occurrence, now, reader).map((standing) => {
      return cellsOf(COLUMNS, { list, starts, ...standing }, reader);
    });
  });
  return csvOf([Object.keys(COLUMNS), ...rows], delimiter);
}

export const decisionsOf = (entries: JournalEntry[]) =>
  entries.map(({ command, by, at, person }) => ({
    command,
    at: iso(at),
    by: by ? { id: by.id, name: by.name } : null,
    // A decision that is older than the journal lacks the name of someone who has left.
    about: person ? { ...personFields(person), name: person.name || null } : null,
  }));

export function listJson(
  reader: Reader,
  occurrence: OccurrenceRecord,
  groups: Groups,
  now: number,
) {
  const forOwner = reader === 'owner';
  return {
    ...listFields(occurrence, groups, now),
    ...(!forOwner && { group: { id: null, title: groups[occurrence.groupId]?.chat.title ?? '' } }),
    ...Object.fromEntries(
      RULES.flatMap(({ report }) => Object.entries(report?.list?.(occurrence) ?? {})),
    ),
    cancelReason: occurrence.cancelled?.reason ?? null,
    people: everyoneOn(occurrence, now, reader).map((standing) => ({
      ...personFields(standing.person),
      ...(!forOwner && { id: null }),
      status: standing.status,
      place: standing.place ?? null,
      attended: standing.attended ?? null,
      guests: standing.guests,
      guestsWaiting: standing.guestsWaiting,
      answeredAt: forOwner && standing.answeredAt !== undefined ? iso(standing.answeredAt) : null,
      ...(standing.slot !== undefined && { slot: iso(standing.slot) }),
      ...(standing.role !== undefined && { role: standing.role }),
      // JSON leaves these out where they are undefined.
      chosenName: standing.person.chosenName,
      note: standing.note,
      needs: standing.needs,
      ...ruleFields(standing),
    })),
  };
}

/** The rules' columns that hold something, as `guestNames` for `guest_names`. */
const ruleFields = ({ columns = {} }: Standing) =>
  Object.fromEntries(
    Object.entries(columns)
      .filter(([, value]) => ruleCell(value) !== '')
      .map(([name, values]) => [
        name.replace(/_(.)/g, (_, next: string) => next.toUpperCase()),
        values,
      ]),
  );

/** `decisions` are the journal's entries of that type. A group's file has none. */
export function jsonFor(
  reader: Reader,
  occurrences: OccurrenceRecord[],
  groups: Groups,
  now: number,
  decisions: StoredEntry[] = [],
): string {
  const lists = listsIn(occurrences).map((occurrence) => ({
    ...listJson(reader, occurrence, groups, now),
    decisions: decisionsOf(decisions.filter(({ listId }) => listId === occurrence.id)),
  }));
  return `${JSON.stringify({ exportedAt: iso(now), lists }, null, 2)}\n`;
}

export const toJson = (
  occurrences: OccurrenceRecord[],
  groups: Groups,
  now: number,
  decisions: StoredEntry[] = [],
): string => jsonFor('owner', occurrences, groups, now, decisions);

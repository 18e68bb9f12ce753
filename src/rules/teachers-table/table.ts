/** A row for each person and a column for each date that has begun, then totals. */
import type { Person } from '../../chat/person.js';
import { csvOf, localTime, textCell } from '../../history/export.js';
import {
  accountsIn,
  asidesOf,
  hasStarted,
  signUpsOf,
  unansweredOf,
  type Standing,
} from '../../history/standings.js';
import { isCounted } from '../../history/stats.js';
import { identityOf, personBehind } from '../../list/people/names.js';
import { expectedOn } from '../../list/unanswered.js';
import type { OccurrenceRecord } from '../../store/state.js';
import type { FileRequest } from '../rule-actions.js';

/** In the order of the totals. */
const MARKS = ['came', 'absent', 'excused', 'noAnswer', 'waited'] as const;
type Mark = (typeof MARKS)[number];

/** Of someone's several rows on one list, the first of these counts. */
const PRECEDENCE: Mark[] = ['came', 'absent', 'waited', 'excused', 'noAnswer'];

const BY_STATUS: Partial<Record<string, Mark>> = {
  absent: 'absent',
  no: 'excused',
  maybe: 'noAnswer',
  'no-answer': 'noAnswer',
};

/** Someone who answers for a place that they gave up was absent. Any other yes waited in vain. */
const markOf = ({ attended, status, gaveUp }: Standing): Mark =>
  attended ? 'came' : gaveUp ? 'absent' : (BY_STATUS[status] ?? 'waited');

/** The day, with only as much more as tells the columns apart. */
function headingsOf(lists: OccurrenceRecord[], { groups }: FileRequest): string[] {
  const differ = (of: (list: OccurrenceRecord) => string) => new Set(lists.map(of)).size > 1;
  const titleOf = ({ groupId }: OccurrenceRecord) => groups[groupId]?.chat.title ?? groupId;
  const namesOf = [titleOf, ({ settings }: OccurrenceRecord) => settings.name].filter(differ);
  const headingOf = (list: OccurrenceRecord, length: number) =>
    [
      localTime(list.starts, list.settings.timezone).slice(0, length),
      ...namesOf.map((of) => of(list)),
    ]
      .join(' ')
      .replace(/\p{Cc}/gu, ' ');
  const days = lists.map((list) => headingOf(list, 'yyyy-mm-dd'.length));
  const isClear = new Set(days).size === days.length;
  return isClear ? days : lists.map((list) => headingOf(list, 'yyyy-mm-dd hh:mm'.length));
}

export function toTable(all: OccurrenceRecord[], request: FileRequest): string {
  const { now, words, delimiter } = request;
  const counted = all.filter(isCounted).sort((a, b) => a.starts - b.starts);
  const lists = counted.filter((list) => hasStarted(list, now));
  const accountOf = accountsIn(counted);
  const people = new Map<string, { person: Person; marks: Map<OccurrenceRecord, Mark[]> }>();
  for (const list of counted) {
    for (const standing of [...signUpsOf(list, now), ...asidesOf(list), ...unansweredOf(list)]) {
      const person = accountOf(personBehind(standing.person));
      const marks = people.get(identityOf(person))?.marks ?? new Map<OccurrenceRecord, Mark[]>();
      marks.set(list, [...(marks.get(list) ?? []), markOf(standing)]);
      people.set(identityOf(person), { person, marks });
    }
  }

  // Where a list says who is expected, anyone else owed it no answer.
  const unlisted = lists.map((list) => (expectedOn(list).length > 0 ? undefined : 'noAnswer'));
  // People whom the config names stand in its order, which is that of the teacher's own register.
  const register = counted
    .filter(({ settings }) => settings.members?.everyone === false)
    .toReversed()
    .flatMap((list) => expectedOn(list).map(({ person }) => identityOf(accountOf(person))));
  const collator = new Intl.Collator(words.locale);
  const rows = [...people.values()]
    .map(({ person, marks }) => ({
      rank: [...register, identityOf(person)].indexOf(identityOf(person)),
      name: person.chosenName ?? person.name,
      username: person.username,
      cells: lists.map(
        (list, at) => PRECEDENCE.find((mark) => marks.get(list)?.includes(mark)) ?? unlisted[at],
      ),
    }))
    .sort((a, b) => a.rank - b.rank || collator.compare(a.name, b.name));
  const anyWaited = rows.some(({ cells }) => cells.includes('waited'));
  const totals = MARKS.filter((mark) => mark !== 'waited' || anyWaited);
  const { table } = words;
  return csvOf(
    [
      [
        table.name,
        table.username,
        ...headingsOf(lists, request),
        ...totals.map((mark) => table[mark]),
      ],
      ...rows.map(({ name, username, cells }) => [
        textCell(name),
        username,
        ...cells.map((mark) => mark && table[mark]),
        ...totals.map((mark) => cells.filter((one) => one === mark).length),
      ]),
    ],
    delimiter,
  );
}

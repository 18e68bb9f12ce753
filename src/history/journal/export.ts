/** The journal for other programs, as lines of JSON and as webhooks. Add keys, and change none. */
import { awaitsDraw } from '../../list/phases.js';
import { shownRows } from '../../list/seating/places.js';
import type { Credit } from '../../store/bill.js';
import type { JournalEntry, StoredEntry, Unsent } from '../../store/records/journal.js';
import type { OccurrenceRecord, State } from '../../store/state.js';
import { isoSecond } from '../../time.js';
import { isWithin, type Range } from '../range.js';
import { decisionsOf, groupFields, listFields, listJson, personFields } from '../export.js';

type Groups = State['groups'];

const isoIfAny = (at: number | undefined) => (at === undefined ? undefined : isoSecond(at));

/** JSON leaves out those that are undefined. */
const fieldsOf = (entry: JournalEntry) => ({
  how: entry.how,
  command: entry.command,
  noticed: entry.noticed ?? false,
  person: entry.person ? personFields(entry.person) : null,
  by: entry.by ? personFields(entry.by) : null,
  row: entry.row,
  place: entry.place,
  formerPlace: entry.formerPlace,
  waiting: entry.waiting,
  returned: entry.returned,
  status: entry.status,
  guests: entry.guests,
  role: entry.role,
  slot: isoIfAny(entry.slot),
  formerStarts: isoIfAny(entry.formerStarts),
  booking: entry.booking,
  minorUnits: entry.money?.amount,
  currency: entry.money?.currency.code,
});

/** The entries of these lists, and those of this credit within its range, a line each. */
export function toJournal(
  entries: StoredEntry[],
  occurrences: OccurrenceRecord[],
  credits: { credit: Credit; range: Range }[],
  groups: Groups,
  now: number,
): string {
  const lists = new Map(
    occurrences
      .filter(({ poll }) => !poll)
      .map((occurrence) => {
        const { id, group, event, starts, timezone } = listFields(occurrence, groups, now);
        return [id, { id, group, event, starts, timezone }];
      }),
  );
  const lines = entries.flatMap((entry): object[] => {
    const { type, at, listId, step } = entry;
    const list = lists.get(listId);
    const line = { type, timestamp: isoSecond(at), ...fieldsOf(entry), step };
    if (list) return [{ ...line, list }];
    return credits
      .filter(({ credit, range }) => credit.id === listId && isWithin(at, range))
      .map(({ credit }) => ({ ...line, list: null, group: groupFields(credit, groups) }));
  });
  return lines.map((line) => `${JSON.stringify(line)}\n`).join('');
}

/** A list as its webhooks carry it: whole, or with counts in place of its people. */
export function listsForWebhooks(occurrence: OccurrenceRecord, groups: Groups, now: number) {
  const { people, ...rest } = listJson('owner', occurrence, groups, now);
  const rows = shownRows(occurrence);
  const counts = {
    people: rows.length,
    waiting: rows.filter(({ seats }) => seats === 0 && !awaitsDraw(occurrence)).length,
    guests: rows.reduce((sum, { guests }) => sum + guests, 0),
  };
  return (type: JournalEntry['type']): Unsent['list'] =>
    type === 'list.closed' || type === 'list.ended' ? { ...rest, people } : { ...rest, counts };
}

/** `decisions` are those on the entry's list. Only a list that has its people has them too. */
export function webhookBody(
  entry: StoredEntry,
  { list, group }: Unsent,
  decisions: StoredEntry[],
): string {
  const earlier = decisions.filter(({ number }) => number < entry.number);
  const whole = list && { ...list, ...(list.people && { decisions: decisionsOf(earlier) }) };
  const data = { ...fieldsOf(entry), list: whole ?? null, group };
  return JSON.stringify({ type: entry.type, timestamp: isoSecond(entry.at), data });
}

/** What a change adds to the journal. It is all worked out here, so no other code records anything. */
import { randomUUID } from 'node:crypto';
import { groupFields } from '../../history/export.js';
import type { Cause } from '../../history/journal/cause.js';
import { creditEntries, entriesFor } from '../../history/journal/entries.js';
import { listsForWebhooks } from '../../history/journal/export.js';
import type { Bill } from '../../store/bill.js';
import { POSTED_TYPES, type NewEntry } from '../../store/records/journal.js';
import type { State } from '../../store/state.js';
import type { Store } from '../../store/store.js';

export interface Change {
  before: State;
  after: State;
  causes: Cause[];
  began: number;
}

const changedIn = <T>(before: Record<string, T>, after: Record<string, T>) =>
  before === after ? [] : Object.keys(after).filter((id) => before[id] !== after[id]);

/** A bill that comes back from the archive has its old bookings with it. */
function billBefore({ before, began }: Change, bill: Bill): Bill | undefined {
  const bookings = bill.bookings.filter(({ at }) => at < began);
  return before.bills[bill.id] ?? (bookings.length > 0 ? { ...bill, bookings } : undefined);
}

const hasNewConfig = ({ before, after }: Change, groupId: string) =>
  before.configs[groupId]?.accepted?.acceptedAt !== after.configs[groupId]?.accepted?.acceptedAt;

/** A counted id would be given again after a restore. */
const newId = () => `msg_${randomUUID()}`;

const onCredit = ({ before, after, causes, began }: Change, hasWebhook: boolean): NewEntry[] =>
  Object.values(after.credits)
    .filter((credit) => credit !== before.credits[credit.id])
    .flatMap((credit) =>
      creditEntries(before.credits[credit.id], credit, causes, began).map((entry) => ({
        ...entry,
        listId: credit.id,
        ...(hasWebhook && { unsent: { id: newId(), group: groupFields(credit, after.groups) } }),
      })),
    );

/** With `hasWebhook`, the entries that are to be posted hold what else their webhooks need. */
export async function journalOf(
  change: Change,
  store: Pick<Store, 'occurrences'>,
  hasWebhook: boolean,
): Promise<NewEntry[]> {
  const { before, after, began: now } = change;
  const billed = changedIn(before.bills, after.bills);
  const listed = changedIn(before.occurrences, after.occurrences);
  const all: NewEntry[][] = [];
  for (const listId of new Set([
    ...listed,
    ...billed,
    ...change.causes.flatMap((one) => one.listId ?? []),
  ])) {
    // An ended list has left the state, and comes back for a fix.
    const was = before.occurrences[listId] ?? (await store.occurrences({ id: listId }))[0];
    const is = after.occurrences[listId] ?? was;
    if (!is) continue;
    const bill = billed.includes(listId) ? after.bills[listId] : undefined;
    const entries = entriesFor({
      before: was,
      after: is,
      bill: bill && { before: billBefore(change, bill), after: bill },
      causes: hasNewConfig(change, is.groupId)
        ? [{ how: 'config' }, ...change.causes]
        : change.causes,
      now,
    });
    const listFor = hasWebhook && entries.length > 0 && listsForWebhooks(is, after.groups, now);
    all.push(
      entries.map((entry) => {
        if (!listFor || !POSTED_TYPES.some((type) => type === entry.type))
          return { ...entry, listId };
        return { ...entry, listId, unsent: { id: newId(), list: listFor(entry.type) } };
      }),
    );
  }
  // Money comes in before it pays a bill, and leaves the credit after the bill that it pays.
  const ahead = onCredit(change, hasWebhook);
  const spent = ahead.filter(({ booking }) => booking === 'transfer');
  return [...ahead.filter((entry) => !spent.includes(entry)), ...all.flat(), ...spent];
}

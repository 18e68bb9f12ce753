/** The journal's entries for one list, from the difference that a change made and from its causes. */
import type { Person } from '../../chat/person.js';
import { chargeOf, type Booking } from '../../list/money/dues.js';
import { identityOf, personBehind } from '../../list/people/names.js';
import { RULES } from '../../rules/index.js';
import type { Bill, Credit, MoneyAccount } from '../../store/bill.js';
import type { JournalEntry } from '../../store/records/journal.js';
import type { OccurrenceRecord } from '../../store/state.js';
import type { Cause } from './cause.js';
import { rowChanges, type Happening } from './row-changes.js';

interface Difference {
  /** Absent if the list has just opened. */
  before: OccurrenceRecord | undefined;
  after: OccurrenceRecord;
  /** The same for its bill, if that changed. */
  bill?: { before: Bill | undefined; after: Bill } | undefined;
  /** The later of two that fit is the one that counts. */
  causes: Cause[];
  now: number;
}

type Type = JournalEntry['type'];

/** These follow from a person's tap or word at most by way of a rule. */
const GRANTED: Type[] = ['person.placed', 'person.displaced', 'person.called', 'person.offered'];
const BY_THE_CLOCK: Type[] = ['list.confirmed', 'list.started', 'list.ended', 'bill.issued'];

const namedAs = (person: Person | undefined) =>
  person && { id: personBehind(person).id, name: person.name, username: person.username };

const ifAny = (types: Partial<Record<Type, unknown>>): Happening[] =>
  Object.entries(types).flatMap(([type, holds]) => (holds ? { type: type as Type } : []));

const isConfirmed = (occurrence: OccurrenceRecord) =>
  RULES.some(({ report }) => report?.confirms?.(occurrence));

function listChanges({ before, after }: Difference, isAimedAt: (person: Person) => boolean) {
  const hasMoved = before && before.starts !== after.starts;
  // The times of a cancelled list still pass, but nothing happens at them.
  const reaches = (phase: 'closed' | 'started' | 'ended') =>
    after[phase] && !before?.[phase] && !after.cancelled;
  const keys = ['list', 'settings', 'drawn', 'started'] as const;
  const isSame = keys.every((key) => before?.[key] === after[key]);
  const rows = isSame ? [] : rowChanges(before, after, isAimedAt);
  const isCall = ({ type }: Happening) => type === 'person.called';
  return [
    ...ifAny({ 'list.opened': !before }),
    ...(hasMoved ? [{ type: 'list.moved' as const, formerStarts: before.starts }] : []),
    ...ifAny({
      'list.resumed': before?.cancelled && !after.cancelled,
      'list.reopened': before?.closed && !after.closed,
    }),
    ...rows.filter((one) => !isCall(one)),
    ...ifAny({
      'list.closed': reaches('closed'),
      'list.confirmed': isConfirmed(after) && !(before && isConfirmed(before)),
      'list.cancelled': after.cancelled && !before?.cancelled,
      'list.started': reaches('started'),
    }),
    ...rows.filter(isCall),
    ...ifAny({ 'list.ended': reaches('ended') }),
  ];
}

const isCharge = ({ kind }: Booking) => kind === 'share' || kind === 'correction';

const newBookings = (before: MoneyAccount | undefined, after: MoneyAccount) =>
  after.bookings.slice(before?.bookings.length ?? 0);

const newPayments = (before: MoneyAccount | undefined, after: MoneyAccount): Happening[] =>
  newBookings(before, after).flatMap((booking): Happening | [] => {
    const { payer, kind, amount, currency } = booking;
    const { person, forgotten } = after.payers[payer] ?? {};
    if (isCharge(booking) || !person || forgotten) return [];
    return { type: 'payment.recorded', person, booking: kind, money: { amount, currency } };
  });

function billChanges({ bill }: Difference): Happening[] {
  if (!bill) return [];
  const { before, after } = bill;
  const payments = newPayments(before, after);
  if (!newBookings(before, after).some(isCharge)) return payments;
  const amount = after.payers.reduce((sum, _, payer) => sum + chargeOf(after, payer), 0);
  const type = before ? 'bill.corrected' : 'bill.issued';
  return [{ type, money: { amount, currency: after.currency } }, ...payments];
}

const reactedOn = (occurrence: OccurrenceRecord | undefined) =>
  occurrence?.copies.flatMap(({ posts, sentNotices = [] }) => [...posts, ...sentNotices]) ?? [];

/** Telegram dates a new reaction, but not its removal, and a changed emoji can keep the old date. */
function tapOf({ before, after }: Difference, person: Person): Cause | undefined {
  const earlier = reactedOn(before);
  const dates = reactedOn(after).flatMap(({ reason, marks }) => {
    const [was, is] = [
      earlier.find((one) => one.reason === reason)?.marks[person.id],
      marks[person.id],
    ];
    if (is && is.date > (was?.date ?? 0)) return is.date;
    return was?.emoji.join() === is?.emoji.join() ? [] : 0;
  });
  if (dates.length === 0) return undefined;
  const at = Math.max(...dates);
  return { how: 'tap', by: person, ...(at > 0 ? { at } : { noticed: true }) };
}

function tapOnBill({ bill }: Difference, person: Person): Cause | undefined {
  const payer = bill?.after.payers.findIndex((one) => one.person.id === person.id) ?? -1;
  const hasTapped = bill?.after.messages.some(
    ({ taps }, page) => taps[payer] !== bill.before?.messages[page]?.taps[payer],
  );
  return hasTapped ? { how: 'tap', by: person, noticed: true } : undefined;
}

function entryOf(happening: Happening, cause: Cause | undefined, now: number): JournalEntry {
  const { person, at: ownTime, ...rest } = happening;
  const { how = 'rule', by, command, noticed, at = now } = cause ?? {};
  // Someone with several reactions joined with the first of them.
  const when = how === 'tap' && !noticed ? Math.min(at, ownTime ?? at) : at;
  return { ...rest, at: when, noticed, how, command, person: namedAs(person), by: namedAs(by) };
}

/** What is paid ahead belongs to no list, so a group's credit has entries of its own. */
export const creditEntries = (
  before: Credit | undefined,
  after: Credit,
  causes: Cause[],
  now: number,
): JournalEntry[] =>
  newPayments(before, after).map(({ person, ...one }) => {
    // Those who are known only by name have no row here to tell them apart.
    const holder = person && { ...person, id: identityOf(person) };
    const cause = one.booking === 'transfer' ? undefined : causes.at(-1);
    return entryOf({ ...one, person: holder }, cause, now);
  });

export function entriesFor(difference: Difference): JournalEntry[] {
  const { after, now } = difference;
  const causes = difference.causes.filter(({ listId = after.id }) => listId === after.id);
  const aimedAt = (person: Person) =>
    causes.findLast(({ about }) => about?.some((one) => personBehind(one).id === person.id));
  // A cause that names its people outranks a vaguer one for the same change.
  const forAll = causes.at(-1)?.about ? undefined : causes.at(-1);

  function causeOf({ type, person, booking }: Happening): Cause | undefined {
    if (BY_THE_CLOCK.includes(type) || booking === 'transfer') return undefined;
    if (!person) return causes.findLast(({ how }) => how === 'command' || how === 'config');
    if (type === 'payment.recorded') return tapOnBill(difference, person) ?? causes.at(-1);
    const stated = aimedAt(person) ?? forAll;
    if (!GRANTED.includes(type)) return tapOf(difference, person) ?? stated;
    return type !== 'person.called' && (stated?.command ?? stated?.how === 'config')
      ? stated
      : undefined;
  }

  const decisions = causes
    .filter(({ isDecision }) => isDecision)
    .flatMap((cause) =>
      (cause.about ?? [undefined]).map((person) =>
        entryOf({ type: 'organizer.decided', person }, cause, now),
      ),
    );
  const isAimedAt = (person: Person) => (aimedAt(person) ?? forAll?.isDecision) !== undefined;
  const happenings = after.poll
    ? []
    : [...listChanges(difference, isAimedAt), ...billChanges(difference)];
  const isErasure = causes.some((cause) => cause.isErasure);
  const kept = happenings.filter(({ type }) => !(isErasure && type === 'person.left'));
  return [...decisions, ...kept.map((one) => entryOf(one, causeOf(one), now))];
}

/** The journal's entries in words. */
import { DateTime } from 'luxon';
import type { Locale } from '../../config/types.js';
import { WORDS } from '../../languages/index.js';
import type { JournalEntry, StoredEntry } from '../../store/records/journal.js';
import { timeOf } from '../../render/dates.js';
import { isolated, shownName } from '../../render/direction.js';
import { amountText } from '../../render/money.js';

export const secondOf = (at: number, { timezone }: Locale): string =>
  DateTime.fromMillis(at, { zone: timezone }).toFormat('HH:mm:ss');

/** Leaves out what only links two ids, and a decision whose effect is there to name it. */
export function worthTelling(entries: StoredEntry[]): StoredEntry[] {
  const keyOf = ({ step, person, command }: StoredEntry) => [step, person?.id, command].join();
  const effects = new Set(entries.filter(({ type }) => type !== 'organizer.decided').map(keyOf));
  return entries.filter(
    (entry) =>
      entry.type !== 'person.recognised' &&
      !(entry.type === 'organizer.decided' && effects.has(keyOf(entry))),
  );
}

function whatOf(entry: JournalEntry, { language }: Locale): string | undefined {
  const words = WORDS[language].journal;
  const { type, money, booking, how, formerPlace } = entry;
  const [about, name = ''] = type.split('.');
  if (money) {
    const amount = amountText(Math.abs(money.amount), money.currency, language);
    if (about === 'bill') return words.bill(amount);
    if (booking === 'transfer') return words[money.amount < 0 ? 'fromCredit' : 'toCredit'](amount);
    if (booking === 'payment') return words.paid(amount);
    if (booking === 'refund') return words.repaid(amount);
    return words[money.amount < 0 ? 'notRepaid' : 'unpaid'](amount);
  }
  if (entry.returned) return words.returned;
  if (type === 'person.moved' && how === 'rule' && formerPlace === undefined) return words.drawn;
  const phrases: Record<string, string> = about === 'list' ? words.list : words.person;
  return phrases[name];
}

/** Nothing where the person did it themselves with a tap, or where it goes without saying. */
function causeOf({ type, how, command, by, formerPlace }: JournalEntry, { language }: Locale) {
  if (command !== undefined) return [`/q ${command}`, by ? shownName(by) : []].flat().join(', ');
  const mayPuzzle = type === 'person.joined' || formerPlace !== undefined;
  if (how === 'tap' || how === 'command' || (how === 'rule' && !mayPuzzle)) return undefined;
  return WORDS[language].journal.how[how];
}

/** `moved, 1st, was 5th · /q move, Olga`, with no time and no name of the person. */
export function entryText(entry: JournalEntry, locale: Locale): string {
  const words = WORDS[locale.language].journal;
  const { type, place, formerPlace, status, guests, role, slot } = entry;
  const facts = [
    whatOf(entry, locale),
    status && words.status[status],
    place && type !== 'person.changed' && words.place(place),
    place && formerPlace && words.formerly(words.place(formerPlace)),
    entry.waiting && words.waiting,
    guests !== undefined && words.guests(guests),
    role && isolated(role),
    slot && timeOf(slot, locale),
  ].filter(Boolean);
  const what = facts.join(', ') + (entry.noticed ? ` (${words.noticed})` : '');
  return [what, causeOf(entry, locale)].filter(Boolean).join(' · ');
}

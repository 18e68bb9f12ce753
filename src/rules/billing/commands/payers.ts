/** Whom a command about money names, and with which amounts. */
import type { Person } from '../../../chat/person.js';
import type { BillCall } from '../../../engine/commands/call.js';
import type { Parameter } from '../../../engine/commands/parameters.js';
import { billsIn } from '../../../engine/state/bills.js';
import { accountsIn, creditsIn, pricedIn } from '../../../engine/state/credit.js';
import { fitting, namingOf } from '../../../engine/typed/person.js';
import { refuse } from '../../../engine/typed/refusal.js';
import { echo, textOf, type Term } from '../../../engine/typed/terms.js';
import { says } from '../../../engine/typed/words.js';
import { debtsOf, showsPayer } from '../../../history/debts.js';
import { balanceOf, chargeOf } from '../../../list/money/dues.js';
import { gatheringsOf, withPayersJoined } from '../../../list/money/payers.js';
import { identityOf, inert, isStranger, stranger } from '../../../list/people/names.js';
import { accountFinder } from '../../../list/people/same-person.js';
import { shownName } from '../../../render/direction.js';
import { amountText } from '../../../render/money.js';
import type { MoneyAccount } from '../../../store/bill.js';
import { accountsMeant } from './accounts.js';
import { isWholeName, saidOfEach, withoutRemarks, type Sum } from './amounts.js';

export interface Named {
  person: Person;
  /** What the amount can mean. There is none if the command gave no amount. */
  sums: Sum[];
  /** The command has no name, and so is about its sender. */
  isImplied: boolean;
  /** Known by nothing but what was typed. */
  isNew: boolean;
}

const distinct = (people: Person[]) => [
  ...new Map(people.map((person) => [identityOf(person), person])).values(),
];

const payersOn = (accounts: MoneyAccount[], { groupId }: BillCall) =>
  accounts.flatMap((account) =>
    account.payers.flatMap(({ person, via, forgotten }) =>
      !forgotten && showsPayer(account, groupId, via) ? person : [],
    ),
  );

function everyoneKnown(call: BillCall): Person[] {
  const payers = payersOn(withPayersJoined(accountsIn(call.tx.state, call.groupId)), call);
  const accountOf = accountFinder([
    ...accountsIn(call.tx.state, call.groupId).flatMap(gatheringsOf),
    ...call.people.map((person) => [person]),
  ]);
  return distinct([...call.people, ...payers].map(accountOf));
}

/** Quotes choose whoever has just that name, and of those one who cannot be mentioned. */
function oneOf(people: Person[], terms: Term[], { message, words }: BillCall): Person | undefined {
  const all = fitting(namingOf(terms), people, message.from.id);
  const exact = all.filter((person) => isWholeName(textOf(terms), person));
  const choices = terms[0]?.kind === 'quoted' ? [exact.filter(isStranger), exact, all] : [all];
  const [found, another] = choices.find((some) => some.length > 0) ?? [];
  const hint = exact.length === 1 || exact.some(isStranger) ? ` ${words.credit.inQuotes}` : '';
  return another ? refuse(words.money.whichPerson(echo(terms)) + hint) : found;
}

/** A guest has no account. What they hand over counts for their host. */
function refuseGuest(terms: Term[], { tx, groupId, locale, words }: BillCall): void {
  if (terms[0]?.kind !== 'word') return;
  for (const bill of billsIn(tx.state, groupId).toReversed()) {
    for (const [payer, { person, via, places, guestNames = [] }] of bill.payers.entries()) {
      const guests = guestNames.map((name) => stranger(0, name));
      const owed = showsPayer(bill, groupId, via) ? balanceOf(bill, payer) : 0;
      if (owed <= 0 || fitting(namingOf(terms), guests, '').length === 0) continue;
      const share = Math.min(owed, Math.round(chargeOf(bill, payer) / places));
      const amount = amountText(share, bill.currency, locale.language);
      refuse(words.guests.hostPays(echo(terms), shownName(person), amount));
    }
  }
}

/** "Ann pass" and "Ann and Bob" are not the names of someone new. */
function newcomer(terms: Term[], known: Person[], call: BillCall): Person {
  const { message, words } = call;
  refuseGuest(terms, call);
  const { userId, username, name = textOf(terms) } = namingOf(terms);
  if (userId !== undefined) return { id: userId, name };
  const isDoubtful = ({ kind, text }: Term) =>
    kind === 'word' &&
    (says(text, 'and', 'all', 'notInNames') ||
      !/\p{L}/u.test(text) ||
      fitting({ name: text }, known, message.from.id).length > 0);
  if (username === undefined && (inert(name) === '' || terms.some(isDoubtful)))
    refuse(words.credit.unknown(echo(terms)));
  return stranger(0, username ?? inert(name), username);
}

function currenciesIn({ tx: { state }, groupId }: BillCall) {
  const all = [...pricedIn(state, groupId), ...accountsIn(state, groupId)];
  return [...new Map(all.map(({ currency }) => [currency.code, currency])).values()];
}

export function payerNamed(name: Term[], call: BillCall): Person {
  const { tx, groupId, words, usage } = call;
  const holders = payersOn(creditsIn(tx.state, groupId), call);
  const payers = distinct(payersOn(accountsMeant(call), call));
  const found = oneOf(payers, name, call) ?? oneOf(distinct(holders), name, call);
  if (found) return found;
  refuseGuest(name, call);
  return refuse(`${words.money.notBilled(`“${echo(name)}”`)} ${words.reply.usage(usage)}`);
}

/** From a member, "all" is all that they owe. From an organizer, it is all who owe on one bill. */
function allMeant(terms: Term[], call: BillCall): Person[] {
  const { tx, listId = '', organizes, message, words } = call;
  if (organizes.length === 0)
    return says(textOf(terms), 'all') ? [message.from] : refuse(words.reply.organizersOnly);
  if (!tx.state.bills[listId]) refuse(words.money.allOnWhich);
  const debts = debtsOf(accountsMeant(call), call.groupId).filter(({ amount }) => amount > 0);
  return debts.length > 0 ? debts.map(({ person }) => person) : refuse(words.money.allPaid);
}

function namedIn(typed: Term[], call: BillCall, takesAnyone: boolean): Named[] {
  const { tx, listId, message, words } = call;
  const people = everyoneKnown(call);
  const everyone = [...people, ...call.members];
  const terms = withoutRemarks(typed, everyone);
  if (takesAnyone && terms[0]?.kind === 'word' && says(textOf(terms), 'all', 'everyone'))
    return allMeant(terms, call).map((person) => ({
      person,
      sums: [],
      isImplied: false,
      isNew: false,
    }));
  const { timezone } = call.locale;
  const said = saidOfEach(terms, {
    people: everyone,
    currencies: currenciesIn(call),
    timezone,
    words,
  });
  const named = said.map(({ name, sums }): Named => {
    const plain = { sums, isImplied: name.length === 0, isNew: false };
    if (name.length === 0 || namingOf(name).isMe) return { ...plain, person: message.from };
    if (!takesAnyone || sums.length === 0) return { ...plain, person: payerNamed(name, call) };
    const onBill = tx.state.bills[listId ?? ''] ? payersOn(accountsMeant(call), call) : [];
    const found =
      oneOf(distinct(onBill), name, call) ??
      oneOf(people, name, call) ??
      oneOf(distinct([...call.members, message.from]), name, call);
    const person = found ?? newcomer(name, everyone, call);
    return { ...plain, person, isNew: !found && isStranger(person) };
  });
  const isRepeat = ({ person, sums }: Named, index: number) =>
    sums.length === 0 &&
    named.slice(0, index).some((one) => identityOf(one.person) === identityOf(person));
  return named.filter((one, index) => !isRepeat(one, index));
}

/** People split by commas, or else the sender. `takesAnyone` reaches all on a bill and, with an amount, those on none. */
export const payers = ({ takesAnyone = false } = {}): Parameter<Named[], BillCall> => ({
  label: '[NAME] [AMOUNT]',
  optional: true,
  last: true,
  fit: () => 'maybe',
  read: (terms, call) => namedIn(terms, call, takesAnyone),
});

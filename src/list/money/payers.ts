/** Which payer of a bill a member is. Someone who was added by name has no id on it. */
import type { Person } from '../../chat/person.js';
import { isNamesake, isStranger, sameUsername, telegramNameOf } from '../people/names.js';
import { accountFinder } from '../people/same-person.js';
import type { Dues } from './dues.js';

/** Whether `person` is `who` beyond doubt. A stranger's id holds for one list only, and proves nothing. */
export const isKnownAs = (person: Person, who: Person): boolean =>
  isStranger(person) ? sameUsername(person.username, who.username) : person.id === who.id;

const hasOnlyName = (person: Person, who: Person) =>
  isStranger(person) &&
  !isNamesake(person) &&
  person.username === undefined &&
  telegramNameOf(person) === telegramNameOf(who);

/** A name alone counts if it is all of their name, and nobody else on the bill can be them. */
export function isPayer({ payers }: Dues, index: number, who: Person): boolean {
  const person = payers[index]?.person;
  if (!person) return false;
  const mayBeThem = (one: Person) => isKnownAs(one, who) || hasOnlyName(one, who);
  return (
    isKnownAs(person, who) ||
    (hasOnlyName(person, who) && payers.every((one, at) => at === index || !mayBeThem(one.person)))
  );
}

/** Who stands on a bill together. Someone whom a correction took off it stands alone. */
export function gatheringsOf({ payers }: Dues): Person[][] {
  const named = payers.filter(({ forgotten }) => !forgotten);
  return [
    named.flatMap(({ person, places }) => (places > 0 ? person : [])),
    ...named.flatMap(({ person, places }) => (places > 0 ? [] : [[person]])),
  ];
}

/** The bills with payers under their accounts. */
export function withPayersJoined<A extends Dues>(bills: A[]): A[] {
  const accountOf = accountFinder(bills.flatMap(gatheringsOf));
  return bills.map((bill) => ({
    ...bill,
    payers: bill.payers.map((payer) => ({ ...payer, person: accountOf(payer.person) })),
  }));
}

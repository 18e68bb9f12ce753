/** Telling names from amounts in `Ann 50`, `Player 2 €12,50` and `Ann 5, Bob 10`. */
import type { Person } from '../../../chat/person.js';
import { fold } from '../../../config/text.js';
import { attempt, refuse as refuseValue } from '../../../config/problem.js';
import type { Cost, Currency } from '../../../config/types.js';
import { costIn, readCost } from '../../../config/values/cost.js';
import { fitting, namingOf, splitPeople } from '../../../engine/typed/person.js';
import { refuse } from '../../../engine/typed/refusal.js';
import {
  echo,
  keyOf,
  splitAtBreaks,
  textOf,
  trimmed,
  withoutColons,
  withoutPoliteness,
  type Term,
} from '../../../engine/typed/terms.js';
import { leading, trailing } from '../../../engine/typed/words.js';
import type { Words } from '../../../languages/index.js';
import { nameOf } from '../../../list/people/names.js';

/** `amount` is above zero, and in the currency's smallest unit. */
export interface Sum {
  amount: number;
  currency: Currency;
}

/** With no name, it is about the sender. A bare number is a sum in each of the group's currencies. */
interface Said {
  name: Term[];
  sums: Sum[];
  each?: boolean | undefined;
}

interface Setting {
  people: Person[];
  currencies: Currency[];
  timezone: string;
  words: Words;
}

/** More terms than this are no name with an amount. */
const LONGEST_RUN = 20;

/** It is read as a cost is. What a config would only warn of, such as `12.345`, is no amount here. */
function sumIn(typed: string, { code }: Currency, timezone: string): Cost | undefined {
  const text = costIn(typed) ? typed : `${typed} ${code}`;
  const reading = { key: 'cost', timezone, doubt: refuseValue };
  const cost = attempt(0, [], () => readCost({ key: 'cost', text }, reading));
  return cost?.currency.code === code && !costIn(text)?.perVisit ? cost : undefined;
}

/** The comma of `12,50` and `12,-` parts nothing. */
function withDecimalCommas(terms: Term[]): Term[] {
  const joined: Term[] = [];
  for (const term of terms) {
    const [number, comma] = joined.slice(-2);
    const goesOn = comma?.typed === ',' && term.kind === 'word' && /^[\d-]/.test(term.typed);
    if (goesOn && number?.kind === 'word' && /\d$/.test(number.text)) {
      const rest = `,${term.text}`;
      joined.splice(-2, 2, { ...number, text: number.text + rest, typed: number.typed + rest });
    } else joined.push(term);
  }
  return joined;
}

const hasNumber = (terms: Term[]) =>
  terms.some(({ kind, text }) => kind === 'word' && /^[^@＠]*\d/u.test(text));

export const isWholeName = (name: string, person: Person): boolean =>
  [person.name, nameOf(person)].some((own) => keyOf(own) === keyOf(name));

/** Names are compared without signs, which would make `Ann €2` the name "Ann 2". */
function namesSomeone(name: Term[], people: Person[]): boolean {
  return splitPeople(name).every((run) => {
    const naming = namingOf(run);
    if (naming.isMe || naming.username !== undefined || run[0]?.kind !== 'word')
      return run.length === 1 || !hasNumber(run);
    const isSpelt = (one: Person) =>
      [one.name, nameOf(one)].some((own) => fold(own).includes(fold(textOf(run))));
    return fitting(naming, people, '').some((one) => !hasNumber(run) || isSpelt(one));
  });
}

/** Without what joins it to the amount: `Ann: 50`, `Ann - 50`, `50 from Ann`. */
const nameBefore = (terms: Term[]) =>
  withoutColons(terms.slice(0, terms.length - trailing(terms.slice(1), 'to')));

const nameAfter = (terms: Term[]) => terms.slice(leading(terms.slice(0, -1), 'preposition'));

function withAmount(name: Term[], amount: Term[], { currencies, timezone }: Setting): Said[] {
  if (amount.some(({ kind }) => kind !== 'word')) return [];
  const costs = currencies.flatMap((currency) => sumIn(textOf(amount), currency, timezone) ?? []);
  const sums = costs.map(({ amount, currency }) => ({ amount, currency }));
  return sums.length > 0 ? [{ name, sums, each: costs[0]?.each }] : [];
}

/** "Player 3" is no payment of 3 by Player 2. */
function cutsName({ name }: Said, run: Term[], people: Person[]): boolean {
  const start = new RegExp(`^${keyOf(textOf(name)).replace(/[^\p{L}\p{N} ]/gu, '')} \\d`, 'u');
  const isBare = run[0]?.kind === 'word' && /^[\d.,]+$/.test(textOf(run.slice(name.length)));
  return isBare && people.some((one) => start.test(keyOf(one.name)));
}

function saidIn(run: Term[], setting: Setting): Said {
  const { people, currencies, words } = setting;
  if (!hasNumber(run)) return { name: run, sums: [] };
  const cuts = run.length > LONGEST_RUN ? [] : [...run.keys()].slice(1);
  const [own] = withAmount([], run, setting);
  const nameFirst = (cut: number) =>
    withAmount(nameBefore(run.slice(0, cut)), run.slice(cut), setting);
  const [best, ...others] = [
    { name: run, sums: [] },
    ...cuts.toReversed().flatMap(nameFirst),
    ...cuts.flatMap((cut) => withAmount(nameAfter(run.slice(cut)), run.slice(0, cut), setting)),
  ].filter(({ name }) => namesSomeone(name, people));
  if (best) {
    const isRival = ({ name }: Said) => people.some((one) => isWholeName(textOf(name), one));
    if (own ?? (others.some(isRival) || cutsName(best, run, people)))
      refuse(words.credit.nameOrAmount(echo(run)));
    return best;
  }
  if (own) return own;
  // Someone new: their name ends where a number or any currency begins.
  const cut = cuts.find((at) => hasNumber(run.slice(at, at + 1)) || costIn(textOf(run.slice(at))));
  const [fresh] = cut === undefined || hasNumber(run.slice(0, cut)) ? [] : nameFirst(cut);
  const codes = currencies.map(({ code }) => code).join(', ');
  return fresh ?? refuse(codes ? words.credit.badAmount(echo(run), codes) : words.credit.noCost);
}

/** Without "thanks", and without "cash" or "by card" unless that is in someone's name. */
export function withoutRemarks(terms: Term[], people: Person[]): Term[] {
  const inNames = new Set(people.flatMap(({ name }) => keyOf(name).split(' ')));
  const isName = ({ text }: Term) => inNames.has(keyOf(text));
  const kept: Term[] = [];
  for (let at = 0; at < terms.length; at++) {
    const rest = terms.slice(at, at + LONGEST_RUN);
    const led = leading(rest, 'paidBy');
    const way = leading(rest.slice(led), 'wayToPay');
    if (way > 0 && !rest.slice(0, led + way).some(isName)) at += led + way - 1;
    else kept.push(...rest.slice(0, 1));
  }
  return withoutPoliteness(trimmed(kept));
}

/** One for each person. Either all have an amount or none has, since one could be a total. */
export function saidOfEach(terms: Term[], setting: Setting): Said[] {
  const runs = splitAtBreaks(withDecimalCommas(terms)).map((run) => saidIn(run, setting));
  const last = runs.at(-1);
  if (!last || (runs.length === 1 && last.name.length === 0))
    return [last ?? { name: [], sums: [] }];
  const names = runs.flatMap(({ name }) => splitPeople(name));
  const isForAll =
    runs.every((run) => run === last || run.sums.length === 0) &&
    (last.sums.length === 0 || last.each === true || names.length === 1);
  if (isForAll) return names.map((name) => ({ name, sums: last.sums }));
  const isComplete = ({ name, sums }: Said) => sums.length > 0 && splitPeople(name).length === 1;
  return runs.every(isComplete) ? runs : refuse(setting.words.credit.amountForEach);
}

/** A bill as the messages that show it. It mentions nobody. */
import type { EventSettings, Locale } from '../config/types.js';
import { WORDS } from '../languages/index.js';
import {
  balanceOf,
  chargeOf,
  coveredOf,
  isSettled,
  type Dues,
  type Payer,
} from '../list/money/dues.js';
import { placesOf } from '../list/money/shares.js';
import { dayOf, spanOf } from './dates.js';
import { clipped } from './head.js';
import { guestsLabel, nameAmong } from './label.js';
import { amountText, COST_SIGN, costText, payLines } from './money.js';

type Shown = Dues & { settings: EventSettings; starts: number; wholeDay?: boolean | undefined };

/** The reaction that says "I have paid". */
export const PAID = '💯';

/** A row keeps this much room for its amounts, so that no payment moves it to another page. */
const BESIDE_A_NAME = 64;
const FOR_ROWS = 3400;

export const billName = ({ settings, starts }: Shown, locale: Locale): string =>
  `${clipped(settings.name, 60)}, ${dayOf(starts, locale)}`;

/** What follows the name in a payer's row, with the sign that leads it. */
function standingOf(bill: Shown, payer: number, { language }: Locale) {
  const words = WORDS[language].money;
  const text = (amount: number) => amountText(amount, bill.currency, language);
  const [charge, balance] = [chargeOf(bill, payer), balanceOf(bill, payer)];
  if (charge === 0 && balance === 0) return undefined;
  const how = coveredOf(bill, payer) === charge ? [WORDS[language].credit.onBill] : [];
  if (balance === 0) return { sign: '✅', amounts: [text(charge), ...how] };
  if (balance < 0) return { sign: '↩️', amounts: [text(charge), words.over(text(-balance))] };
  const rest = balance === charge ? [] : [words.rest(text(balance))];
  return { sign: '▫️', amounts: [text(charge), ...rest] };
}

function rowsByPage(bill: Shown, locale: Locale, shows: (payer: Payer) => boolean): string[][] {
  const people = bill.payers.map(({ person }) => person);
  const pages: string[][] = [[]];
  let room = FOR_ROWS;
  for (const [payer, party] of bill.payers.entries()) {
    const { person, places, forgotten } = party;
    const why = party.why?.[locale.language];
    const guests = places > 1 && guestsLabel(places - 1, party.guestNames);
    const name = [nameAmong(person, people), guests, why && `(${why})`].filter(Boolean).join(' ');
    if (room < name.length + BESIDE_A_NAME) {
      pages.push([]);
      room = FOR_ROWS;
    }
    room -= name.length + BESIDE_A_NAME;
    const standing = forgotten || !shows(party) ? undefined : standingOf(bill, payer, locale);
    if (standing) pages.at(-1)?.push([`${standing.sign} ${name}`, ...standing.amounts].join(' · '));
  }
  return pages;
}

export function billPages(
  bill: Shown,
  locale: Locale,
  shows: (payer: Payer) => boolean = () => true,
): string[] {
  const words = WORDS[locale.language].money;
  const { cost, pay } = bill.settings;
  const places = placesOf(bill.payers);
  const isFree = !cost || places === 0;
  const sum = isFree ? words.free : costText(cost, places, locale.language);
  const isOwed = bill.payers.some((_, payer) => balanceOf(bill, payer) > 0);
  const foot = isOwed
    ? [...payLines(pay), words.tap]
    : isSettled(bill) && !isFree
      ? [words.allPaid]
      : [];
  const title = `${COST_SIGN} ${clipped(bill.settings.name, 60)}, ${spanOf(bill, locale)}`;
  return rowsByPage(bill, locale, shows).map((rows, page) =>
    [[page === 0 ? title : `${title} (${page + 1})`, sum], rows, foot]
      .filter((lines) => lines.length > 0)
      .map((lines) => lines.join('\n'))
      .join('\n\n'),
  );
}

/** Amounts, and a cost in words. */
import { smallestCoin } from '../config/currencies.js';
import type { Cost, Currency } from '../config/types.js';
import { WORDS, type Language } from '../languages/index.js';
import { shareOf } from '../list/money/shares.js';

export const COST_SIGN = '💰';

const formats = new Map<string, Intl.NumberFormat>();

/** `amount` is in the currency's smallest unit. */
export function amountText(amount: number, { code, digits }: Currency, language: Language): string {
  const coin = smallestCoin({ code, digits });
  const shown = coin > 1 && amount % coin === 0 ? 0 : digits;
  const key = `${code} ${shown} ${language}`;
  const format =
    formats.get(key) ??
    new Intl.NumberFormat(WORDS[language].locale, {
      style: 'currency',
      currency: code,
      minimumFractionDigits: shown,
      maximumFractionDigits: shown,
    });
  formats.set(key, format);
  return format.format(amount / 10 ** digits);
}

/** The cost, and what it comes to for each of so many places. */
export function costText(cost: Cost, places: number, language: Language): string {
  const words = WORDS[language].money;
  const text = (amount: number) => amountText(amount, cost.currency, language);
  if (cost.each) return words.each(text(cost.amount));
  if (places === 0) return words.toSplit(text(cost.amount));
  return `${words.split(text(cost.amount), places)}: ${words.each(text(shareOf(cost, places)))}`;
}

export const payLines = (pay: string | undefined): string[] => (pay ? [`💳 ${pay}`] : []);

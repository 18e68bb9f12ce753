/** Reads `90 EUR`, `€4,50 each` and their like. */
import { currencyOf } from '../currencies.js';
import { refuse } from '../problem.js';
import { fold } from '../text.js';
import type { Cost, Currency } from '../value-types.js';
import { CURRENCIES, EACH, FREE, IN_ALL, PRICE_KEYS } from '../words/money.js';
import type { Entry, Reading } from './reading.js';

/** In the smallest unit. Sums of many such amounts are still exact. */
const MOST = 1e12;
const LONGEST = 100;
const NUMBER = /\d+(?:[., ]\d+)*(?:[.,]-+)?/;
/** Thousands are set apart by one mark throughout, and the decimals by another. */
const GROUPED = /^([1-9]\d{0,2}([., ])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d+))?$/;
const UNGROUPED = /^(\d+)(?:[.,](\d+))?$/;

const phrase = (patterns: string[]) =>
  new RegExp(`(?:(?<!\\p{L})|(?=/))(?:${patterns.join('|')})(?!\\p{L})\\.?`, 'u');
const SAYS_EACH = phrase(EACH);
const SAYS_IN_ALL = phrase(IN_ALL);

function currencyNamed(word: string): Currency | undefined {
  const isIt = (patterns: string) =>
    new RegExp(`^(?:${patterns.replaceAll(' ', '|')})$`).test(word);
  const code =
    Object.entries(CURRENCIES).find(([, patterns]) => isIt(patterns))?.[0] ?? word.toUpperCase();
  return currencyOf(code);
}

/** `1.200` is twelve hundred, unless the currency has three decimals. */
function amountOf(typed: string, { digits }: Currency): number | undefined {
  const figure = typed.replace(/[.,]-+$/, '');
  const plain = UNGROUPED.exec(figure);
  const grouped = plain && digits >= 3 ? null : GROUPED.exec(figure);
  const [whole, fraction = ''] = grouped ? [grouped[1], grouped[3]] : [plain?.[1], plain?.[2]];
  const decimals = fraction.replace(/0+$/, '');
  if (whole === undefined || decimals.length > digits) return undefined;
  return Number(whole.replace(/\D/g, '') + decimals.padEnd(digits, '0'));
}

/** `each` is undefined if the text does not say. */
export function costIn(value: string) {
  const text = value.length <= LONGEST ? fold(value) : '';
  const [figure] = NUMBER.exec(text) ?? [];
  const [each, inAll] = [SAYS_EACH.test(text), SAYS_IN_ALL.test(text)];
  if (figure === undefined || (each && inAll)) return undefined;
  const words = text
    .replace(figure, ' ')
    .replace(each ? SAYS_EACH : SAYS_IN_ALL, ' ')
    .split(/[ ,.()]+/)
    .filter((word) => word !== '' && word !== 'по');
  const [currency, ...others] = words.map(currencyNamed);
  const isClear = !/(?<!\p{L})[.,]\d/u.test(text.replace(figure, '0'));
  if (!currency || !isClear || others.some((other) => other?.code !== currency.code))
    return undefined;
  const amount = amountOf(figure, currency);
  if (amount === undefined || amount > MOST) return undefined;
  return { amount, currency, each: each || (inAll ? false : undefined), figure };
}

export const isFree = (value: string): boolean => FREE.split(' ').includes(fold(value));

/** An amount of zero takes a default back, as `none` does. */
export function readCost({ key, text: value, word = key }: Entry, reading: Reading): Cost | null {
  if (isFree(value)) return null;
  const { amount, currency, each, figure } =
    costIn(value) ?? refuse({ code: 'bad-amount', key: word, value });
  if (amount === 0) return null;
  const isPrice = PRICE_KEYS.includes(word);
  if (isPrice && each === undefined) reading.doubt({ code: 'price-doubt', key: word, value });
  if (currency.digits === 2 && /^[1-9]\d*[.,]\d\d[1-9]$/.test(figure)) {
    const spelt = (number: string) => `${number} ${currency.code}`;
    const [read, other] = [spelt(figure.replace(/\D/, '')), spelt(figure.slice(0, -1))];
    reading.doubt({ code: 'value-doubt', value, read, other });
  }
  return { amount, currency, each: each ?? isPrice };
}

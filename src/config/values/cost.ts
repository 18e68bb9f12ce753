/** Reads `90 EUR`, `€4,50 each` and their like. */
import { refuse } from '../problem.js';
import { fold } from '../text.js';
import type { Cost, Currency } from '../value-types.js';
import { cuePattern, means } from '../words/lookup.js';
import { currencyNamed, namesCurrency } from './currency.js';
import type { Entry, Reading } from './reading.js';

/** In the smallest unit. Sums of many such amounts are still exact. */
const MOST = 1e12;
const LONGEST = 100;
/** No hall or pitch costs less in any currency, so less than this "per session" is for one person. */
const LEAST_RENT = 20;
const NUMBER = /\d+(?:[., ]\d+)*(?:[.,]-+)?/;
/** Thousands are set apart by one mark throughout, and the decimals by another. */
const GROUPED = /^([1-9]\d{0,2}([., ])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d+))?$/;
const UNGROUPED = /^(\d+)(?:[.,](\d+))?$/;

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

/** An amount as it was typed. `each` is undefined if the text does not say. */
export function costIn(value: string) {
  const text = value.length <= LONGEST ? fold(value) : '';
  const [figure] = NUMBER.exec(text) ?? [];
  if (figure === undefined) return undefined;
  let rest = text;
  const [perVisit, inAll, each] = (['perVisit', 'inAll', 'each'] as const).map((cue) => {
    const before = rest;
    rest = rest.replace(new RegExp(cuePattern(cue), 'g'), ' ');
    return rest !== before;
  });
  const words = rest
    .replace(figure, ' ')
    .split(/[ ,.()/]+/)
    .filter(Boolean);
  const isClear = !/(?<!\p{L})[.,]\d/u.test(text.replace(figure, '0')) && !(each && inAll);
  if (!isClear || words.length === 0 || !words.every(namesCurrency)) return undefined;
  return { figure, words, perVisit, each: each || inAll ? each : undefined };
}

export const isFree = (value: string): boolean =>
  value === '0' || cuePattern('free').exec(fold(value))?.[0] === fold(value);

/** In `$10 CAD` the code says which dollars, but `5 EUR USD` names no one currency. */
function currencyIn(words: string[], timezone: string | undefined): Currency | undefined {
  const named = words.length > 1 ? words.filter((word) => word !== '$') : words;
  const [currency, ...others] = named.map((word) => currencyNamed(word, timezone));
  return others.every((other) => other?.code === currency?.code) ? currency : undefined;
}

/** An amount of zero takes a default back, as `none` does. */
export function readCost(
  { key, text: value, word = key }: Pick<Entry, 'key' | 'text' | 'word'>,
  reading: Reading,
): Cost | null {
  if (isFree(value)) return null;
  const wrong = (): never => refuse({ code: 'bad-amount', key: word, value });
  const { figure, words, perVisit, each } = costIn(value) ?? wrong();
  const currency = currencyIn(words, reading.timezone) ?? wrong();
  const amount = amountOf(figure, currency) ?? wrong();
  if (amount > MOST) wrong();
  if (amount === 0) return null;
  const isPrice = means(fold(word), 'price') || perVisit === true;
  const isSmall = perVisit && amount < LEAST_RENT * 10 ** currency.digits;
  if (isPrice && each === undefined && !isSmall)
    reading.doubt({ code: 'price-doubt', key: word, value });
  if (currency.digits === 2 && /^[1-9]\d*[.,]\d\d[1-9]$/.test(figure)) {
    const spelt = (number: string) => `${number} ${currency.code}`;
    const [read, other] = [spelt(figure.replace(/\D/, '')), spelt(figure.slice(0, -1))];
    reading.doubt({ code: 'value-doubt', value, read, other });
  }
  return { amount, currency, each: each ?? isPrice };
}

/** Which currency a sign or a word names. `$` and "roubles" depend on where the group is. */
import currencyByCountry from 'country-to-currency';
import { VOCABULARIES } from '../../languages/index.js';
import { currencyOf } from '../currencies.js';
import { fold, unaccented } from '../text.js';
import type { Currency } from '../value-types.js';
import { remembering } from '../words/lookup.js';
import { countryOf } from './places.js';

/** Signs belong to no language. They are listed as a vocabulary's `currencies` are. */
const SIGNS = {
  $: '[$]',
  '¥': '¥',
  kron: 'kr',
  franc: 's?fr',
  EUR: '€',
  USD: 'us[$]',
  GBP: '£',
  UAH: '₴',
  RUB: '₽',
  PLN: 'z[lł]',
  CZK: 'kc',
  HUF: 'ft',
  INR: '₹',
  ILS: '₪',
  KRW: '₩',
  KZT: '₸',
  GEL: '₾',
  TRY: '₺',
  BRL: 'r[$]',
  CAD: 'ca?[$]',
  AUD: 'au?[$]',
  NZD: 'nz[$]',
  MXN: 'mx[$]',
};

/** What a shared name means where the local money is not called so. Pesos then mean nothing. */
const ELSEWHERE: Partial<Record<string, string>> = {
  $: 'USD',
  '¥': 'JPY',
  dollar: 'USD',
  pound: 'GBP',
  franc: 'CHF',
  ruble: 'RUB',
  rupee: 'INR',
};

const NAMES = [SIGNS, ...Object.values(VOCABULARIES).map(({ currencies }) => currencies)]
  .flatMap((table) => Object.entries(table))
  .map(([name, words]) => ({
    name,
    pattern: new RegExp(`^(?:${unaccented(words).replaceAll(' ', '|')})$`),
  }));

const nameOf = (word: string) => NAMES.find(({ pattern }) => pattern.test(word))?.name;

export function localCurrency(timezone: string | undefined): Currency | undefined {
  const codes: Partial<Record<string, string>> = currencyByCountry;
  return currencyOf(codes[countryOf(timezone) ?? ''] ?? '');
}

/** Whether a currency goes by a shared sign or name, as the Canadian dollar does by `$`. */
function goesBy({ code }: Currency, name: string): boolean {
  return (['narrowSymbol', 'name'] as const).some((currencyDisplay) =>
    fold((1).toLocaleString('en', { style: 'currency', currency: code, currencyDisplay }))
      .replace('koruna', 'krona')
      .replace('rouble', 'ruble')
      .includes(name),
  );
}

export const namesCurrency = remembering(
  (word) => nameOf(word) !== undefined || currencyOf(word.toUpperCase()) !== undefined,
);

/** `word` is folded. Any currency can be given by its code. */
export function currencyNamed(word: string, timezone: string | undefined): Currency | undefined {
  const name = nameOf(word);
  const exact = currencyOf(name ?? word.toUpperCase());
  if (exact !== undefined || name === undefined) return exact;
  const local = localCurrency(timezone);
  return local && goesBy(local, name) ? local : currencyOf(ELSEWHERE[name] ?? '');
}

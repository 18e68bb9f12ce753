/**
 * The currencies, and how many decimals each is counted in. `Intl` gives other answers from one
 * Node to the next, and amounts are stored, so a change to this table needs a migration.
 */
import type { Currency } from './value-types.js';

const BY_DIGITS = {
  0: `AFN ALL BIF CLP DJF GNF IQD IRR ISK JPY KMF KPW KRW LAK LBP MGA MMK PYG RWF SLL SOS SYP
    UGX VND VUV XAF XOF XPF YER`,
  2: `AED AMD ANG AOA ARS AUD AWG AZN BAM BBD BDT BGN BMD BND BOB BRL BSD BTN BWP BYN BZD CAD
    CDF CHF CNY COP CRC CUC CUP CVE CZK DKK DOP DZD EGP ERN ETB EUR FJD FKP GBP GEL GHS GIP
    GMD GTQ GYD HKD HNL HRK HTG HUF IDR ILS INR JMD KES KGS KHR KYD KZT LKR LRD LSL MAD MDL
    MKD MNT MOP MRU MUR MVR MWK MXN MYR MZN NAD NGN NIO NOK NPR NZD PAB PEN PGK PHP PKR PLN
    QAR RON RSD RUB SAR SBD SCR SDG SEK SGD SHP SLE SRD SSP STN SVC SZL THB TJS TMT TOP TRY
    TTD TWD TZS UAH USD UYU UZS VES WST XCD XCG XDR XSU ZAR ZMW ZWG ZWL`,
  3: `BHD JOD KWD LYD OMR TND`,
};

/** These have hundredths, but no coins for them. */
const PAID_WHOLE = ['COP', 'HUF', 'IDR', 'PKR', 'RSD'];

export function currencyOf(code: string): Currency | undefined {
  const found = Object.entries(BY_DIGITS).find(([, codes]) => codes.split(/\s+/).includes(code));
  return found && { code, digits: Number(found[0]) };
}

/** The least that people pay one another, in the currency's smallest unit. */
export const smallestCoin = ({ code, digits }: Currency): number =>
  PAID_WHOLE.includes(code) ? 10 ** digits : 1;

import { z } from 'zod';
import { setting } from '../../config/keys/declare.js';
import { filled, saysNone, single, textOf } from '../../config/keys/entries.js';
import { withinLength } from '../../config/text.js';
import { Cost } from '../../config/value-types.js';
import { isFree, readCost } from '../../config/values/cost.js';
import { readText } from '../../config/values/simple.js';

const LONGEST_PAY = 300;

export const BILLING_KEYS = {
  cost: setting({
    setting: 'cost',
    schema: Cost.optional(),
    everydayWord: true,
    // Only `cost` itself must be an amount: `Price: ask Bob` is a remark.
    isRemark: (entry) =>
      entry.word !== 'cost' && !/\d|…/.test(entry.text) && !isFree(entry.text) && !saysNone(entry),
    read: single((entry) =>
      saysNone(entry) ? null : filled(entry, () => readCost(entry, entry.reading)),
    ),
    fact: (cost, say) => cost && [say.words.money.cost, say.cost(cost)],
    json: (cost) =>
      cost && { cost: { minorUnits: cost.amount, currency: cost.currency.code, each: cost.each } },
  }),
  /** How to pay, in the organizer's words. */
  pay: setting({
    setting: 'pay',
    schema: z.string().optional(),
    form: 'text',
    everydayWord: true,
    read(entries) {
      const lines = entries.filter((entry) => !saysNone(entry)).map(textOf);
      return (
        withinLength(readText(lines.join(' ')).replace(/\s+/g, ' '), 'pay', LONGEST_PAY) || null
      );
    },
    fact: (pay, { words }) => [words.money.pay, pay],
    forget: (pay, { likely }) => (pay.match(likely) ? undefined : pay),
  }),
};

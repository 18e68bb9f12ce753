import { expect } from 'chai';
import { balanceOf, chargeOf, paymentsOf } from '../../../src/list/money/dues.js';
import { charged, settledUp, takenBack } from '../../../src/list/money/bookings.js';
import { seeded } from '../../support/seeded.js';

const EUR = { code: 'EUR', digits: 2 };
const EMPTY = { currency: EUR, payers: [], bookings: [] };
const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);

const partiesBy = (random, most) =>
  Array.from({ length: most }, (_, id) => ({
    person: { id: String(id), name: `Person ${id}` },
    places: random.between(1, 3),
  })).filter((_, id) => id === 0 || random.chance(0.7));

describe('an account', () => {
  it('has equal shares that cover the cost, by less than one unit a place', () => {
    const random = seeded(1);
    for (let round = 0; round < 1000; round++) {
      const parties = partiesBy(random, random.between(1, 30));
      const amount = random.between(1, 10 ** random.between(1, 12));
      const account = charged(EMPTY, parties, { amount, currency: EUR, each: false }, 0);
      const charges = parties.map((_, payer) => chargeOf(account, payer));
      const shares = new Set(charges.map((charge, payer) => charge / parties[payer].places));
      expect(sum(charges) - amount).to.be.within(0, sum(parties.map(({ places }) => places)) - 1);
      expect([...shares].map(Number.isInteger)).to.eql([true]);
    }
  });

  it('counts no payment twice and rewrites nothing, in any order of steps', () => {
    for (let seed = 1; seed <= 100; seed++) {
      const random = seeded(seed);
      let account = EMPTY;
      let due = {};
      /** By person: each sum that changed hands. */
      const handed = {};
      for (let at = 1; at <= 40; at++) {
        const before = account;
        const payer = random.between(0, account.payers.length - 1);
        const id = account.payers[payer]?.person.id;
        let step;
        if (at === 1 || random.chance(0.3)) {
          const parties = partiesBy(random, 4);
          const cost = { amount: random.between(1, 9000), currency: EUR, each: false };
          const share = Math.ceil(cost.amount / sum(parties.map(({ places }) => places)));
          due = Object.fromEntries(parties.map((one) => [one.person.id, one.places * share]));
          step = (from) => charged(from, parties, cost, at);
        } else if (random.chance(0.6)) {
          const rest = (due[id] ?? 0) - sum((handed[id] ??= []));
          if (rest !== 0) handed[id].push(rest);
          step = (from) => settledUp(from, payer, at);
        } else {
          handed[id]?.pop();
          const madeAt = paymentsOf(account, payer).at(-1)?.at ?? 0;
          step = (from) => takenBack(from, payer, madeAt, at);
        }
        account = step(account);
        expect(step(account).bookings, `seed ${seed}`).to.equal(account.bookings);
        expect(before.bookings.every((one, index) => one === account.bookings[index])).to.equal(
          true,
        );
        expect(account.payers.map((_, index) => balanceOf(account, index))).to.eql(
          account.payers.map(({ person }) => (due[person.id] ?? 0) - sum(handed[person.id] ?? [])),
        );
      }
    }
  });
});

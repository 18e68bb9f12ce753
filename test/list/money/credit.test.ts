import { expect } from 'chai';
import { anonymised, charged, paidIn, takenBack } from '../../../src/list/money/bookings.js';
import { paidAhead, withCreditApplied } from '../../../src/list/money/credit.js';
import { balanceOf, chargeOf, coveredOf } from '../../../src/list/money/dues.js';
import { seeded } from '../../support/seeded.js';

const EUR = { code: 'EUR', digits: 2 };
const EMPTY = { currency: EUR, payers: [], bookings: [] };
const PEOPLE = ['Ann', 'Bob', 'Cat', 'Dan'].map((name) => ({ id: name, name }));
const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);
const each = (amount, currency = EUR) => ({ amount, currency, each: true });
const billFor = (people, cost, before = { ...EMPTY, currency: cost.currency }, at = 0) =>
  charged(
    before,
    people.map((person) => ({ person, places: 1 })),
    cost,
    at,
  );
const rowsOf = (accounts, { id }) =>
  accounts.flatMap((account) =>
    account.payers.flatMap(({ person }, payer) => (person.id === id ? [[account, payer]] : [])),
  );
const balancesOf = (accounts, who) => rowsOf(accounts, who).map((row) => balanceOf(...row));

describe('credit', () => {
  it('makes and loses no money, in any order of steps', () => {
    for (let seed = 1; seed <= 60; seed++) {
      const random = seeded(seed);
      let [credit, bills] = [EMPTY, []];
      const archived = [];
      /** The separate count: by person, what each date cost them and what they handed over. */
      const costs = [];
      const handed = [];
      for (let at = 1; at <= 50; at++) {
        const before = [credit, ...bills];
        const [who, amount] = [random.pick(PEOPLE), random.between(1, 40)];
        const index = random.between(0, bills.length);
        const step = random.pick(['bill', 'bill', 'ahead', 'cash', 'undo', 'archive']);
        if (step === 'bill') {
          const people = PEOPLE.filter(() => random.chance(0.6));
          bills[index] = billFor(people, each(amount), bills[index], at);
          costs[archived.length + index] = { people, amount };
        } else if (step === 'ahead') {
          credit = paidAhead(credit, bills, { person: who }, 2 * amount, at);
          handed.push({ who, amount: 2 * amount, at, isAhead: true });
        } else if (step === 'cash') {
          for (const [bill, payer] of rowsOf(bills.slice(index, index + 1), who)) {
            bills[index] = paidIn(bill, payer, amount, at);
            handed.push({ who, amount });
          }
        } else if (step === 'undo') {
          const last = handed.findLast((one) => one.who === who && one.isAhead && one.amount > 0);
          if (last) credit = takenBack(credit, rowsOf([credit], who)[0][1], last.at, at);
          if (last) last.amount = 0;
        } else if (bills[0]?.payers.every((_, payer) => balanceOf(bills[0], payer) === 0)) {
          archived.push(bills.shift());
          before.splice(1, 1);
        }
        ({ credit, bills } = withCreditApplied({ credit, bills }, at));

        const story = `seed ${seed}, step ${at}`;
        const all = [credit, ...bills, ...archived];
        expect(withCreditApplied({ credit, bills }, at).credit, story).to.equal(credit);
        const isKept = ({ bookings }, n) => bookings.every((one, i) => one === all[n].bookings[i]);
        expect(before.every(isKept), story).to.equal(true);
        const transfers = all
          .flatMap(({ bookings }) => bookings)
          .filter((one) => one.kind === 'transfer');
        expect(sum(transfers.map((one) => one.amount)), story).to.equal(0);
        for (const person of PEOPLE) {
          const cost = sum(costs.map((one) => (one.people.includes(person) ? one.amount : 0)));
          const paid = sum(handed.map((one) => (one.who === person ? one.amount : 0)));
          expect(sum(balancesOf(all, person)), story).to.equal(cost - paid);
          const held = -sum(balancesOf([credit], person));
          for (const row of rowsOf(bills, person)) {
            expect(coveredOf(...row), story).to.be.at.most(held < 0 ? 0 : chargeOf(...row));
            const isOverpaid = balancesOf(bills, person).some((balance) => balance < 0);
            if (held > 0 || isOverpaid || coveredOf(...row) < 0)
              expect(balanceOf(...row), story).to.be.at.most(0);
            if (coveredOf(...row) > 0) expect(balanceOf(...row), story).to.be.at.least(0);
          }
        }
      }
    }
  });

  const [ann] = PEOPLE;
  const byName = (name) => ({ id: 'name:1', name });
  const held = (person) => paidAhead(EMPTY, [], { person }, 50, 0);
  const left = (credit, ...bills) => -balanceOf(withCreditApplied({ credit, bills }, 1).credit, 0);

  it('pays no bill in another currency', () => {
    expect(left(held(ann), billFor([ann], each(10, { code: 'CHF', digits: 2 })))).to.equal(50);
  });

  it('goes by a name only where that is all of one person’s name', () => {
    const cost = each(10);
    expect([
      left(held(byName('Ann')), billFor([ann], cost)),
      left(held(ann), billFor([byName('Ann')], cost)),
      left(held(byName('Ann')), billFor([{ id: '7', name: 'Ann Lee' }], cost)),
      left(held(byName('Ann')), billFor([ann, { id: '7', name: 'Ann' }], cost)),
      left(held(ann), billFor([ann, byName('Ann')], cost)),
    ]).to.eql([40, 40, 50, 50, 40]);
  });

  it('goes back to where it came from, even once the name has become unclear', () => {
    const paid = withCreditApplied(
      { credit: held(byName('Ann')), bills: [billFor([ann], each(10))] },
      1,
    );
    const other = billFor([{ id: '7', name: 'Ann' }], each(10));
    expect(left(paid.credit, billFor([], each(10), paid.bills[0]), other)).to.equal(50);
  });

  it('gives nothing back to someone who was forgotten', () => {
    const paid = withCreditApplied({ credit: held(ann), bills: [billFor([ann], each(10))] }, 1);
    expect(left(anonymised(paid.credit, 0, 2), billFor([], each(10), paid.bills[0]))).to.equal(0);
  });
});

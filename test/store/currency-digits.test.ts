import { copyFileSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect } from 'chai';
import { currencyOf } from '../../src/config/currencies.js';
import { debtsOf } from '../../src/history/debts.js';
import { amountText } from '../../src/render/money.js';
import { charged } from '../../src/list/money/bookings.js';
import { connect } from '../../src/store/database.js';
import { openStore } from '../../src/store/store.js';

/** The last release's database, with two more bills for Ann: one with hundredths and one without. */
async function upgraded(code, amounts) {
  const folder = mkdtempSync(join(tmpdir(), 'queuebot-'));
  const path = join(folder, 'old.sqlite');
  copyFileSync(new URL('../fixtures/formats/2.sqlite', import.meta.url), path);
  const db = connect(path);
  const old = JSON.parse((await db('bills').first()).data);
  for (const [digits, amount] of Object.entries(amounts).map(([key, value]) => [
    Number(key),
    value,
  ])) {
    const [id, currency] = [`9${digits}`, { code, digits }];
    const settings = { ...old.settings, cost: { amount, currency, each: true } };
    const data = JSON.stringify({ ...old, id, currency, settings, payers: [old.payers[0]] });
    await db('bills').insert({ id, archived: false, data });
    await db('bookings').insert({
      bill_id: id,
      number: 0,
      payer: 0,
      kind: 'share',
      amount,
      currency: code,
      digits,
      at: 1,
    });
  }
  await db.destroy();
  const store = await openStore(path);
  const bills = await store.bills();
  await store.close();
  rmSync(folder, { recursive: true });
  return bills.filter(({ currency }) => currency.code === code);
}

describe('amounts that were stored with other decimals', () => {
  for (const code of ['HUF', 'COP', 'IDR', 'PKR', 'RSD', 'JPY', 'KWD']) {
    it(`keep their worth: ${code}`, async () => {
      const bills = await upgraded(code, { 0: 2000, 2: 200000 });
      const [{ amount, currency }] = debtsOf(bills);
      expect(currency).to.eql(currencyOf(code));
      expect(amountText(amount, currency, 'en')).to.match(/\D4,000(\.000)?$/);
      for (const bill of bills)
        expect(charged(bill, bill.payers, bill.settings.cost, 2).bookings).to.have.length(1);
    });
  }

  it('keep their hundredths, and are not corrected to whole coins', async () => {
    const [bill] = await upgraded('HUF', { 2: 333334 });
    const after = charged(bill, bill.payers, { ...bill.settings.cost, each: false }, 2);
    expect(amountText(debtsOf([after])[0].amount, bill.currency, 'en')).to.match(/3,333\.34$/);
  });
});

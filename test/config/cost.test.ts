import { expect } from 'chai';
import { parseConfig } from '../../src/config/parse.js';

const read = (lines, context = {}) =>
  parseConfig(`#queue\ntimezone: UTC\nevent: Game\nwhen: every Mon 10:00\n${lines}`, context);
const settingsOf = (...args) => read(...args).config.events[0].settings;

describe('a cost', () => {
  for (const [line, expected] of Object.entries({
    'cost: 90 EUR': '9000 EUR split',
    'cost: €4,50 each': '450 EUR each',
    'Cost: £5pp': '500 GBP each',
    'cost: $1,200.50 total': '120050 USD split',
    'cost 90€': '9000 EUR split',
    'cost: 1500 yen': '1500 JPY split',
    'cost: 1.250 KWD': '1250 KWD split',
    'Kosten: 1.200,- Euro insgesamt': '120000 EUR split',
    'Preis: 5 € pro Person': '500 EUR each',
    'precio: 60 euros en total': '6000 EUR split',
    'costo: 7,5 euro a testa': '750 EUR each',
    'вартість: 1 200 грн': '120000 UAH split',
    'стоимость: по 300 руб. с человека': '30000 RUB each',
  })) {
    it(`reads ${line}`, () => {
      const { amount, currency, each } = settingsOf(line).cost;
      expect(`${amount} ${currency.code} ${each ? 'each' : 'split'}`).to.equal(expected);
      expect(read(line).warnings).to.eql([]);
    });
  }

  for (const value of ['90', 'lots', '-5 EUR', '5-10 EUR', '5 EUR or 6 USD', '1.5 JPY', '.5 EUR']) {
    it(`refuses ${value}, with its line`, () => {
      expect(read(`cost: ${value}`).errors).to.eql([
        { line: 5, code: 'bad-amount', key: 'cost', value },
      ]);
    });
  }

  it('can be free', () => {
    for (const value of ['free', 'none', '0 EUR'])
      expect(settingsOf(`cost: ${value}`).cost).to.equal(undefined);
  });

  it('asks whether a bare price is for each', () => {
    expect(read('price: 5 EUR').errors.map(({ code }) => code)).to.eql(['price-doubt']);
  });

  it('leaves remarks in the description', () => {
    expect(settingsOf('Price: ask Bob\nPlay: fair').description).to.equal(
      'Price: ask Bob\nPlay: fair',
    );
  });

  it('bills nobody for a line that begins with a backslash, and shows it', () => {
    expect(settingsOf('\\Cost: 5 EUR\n\\Payment: cash\n\\Capacty: small'))
      .to.include({ description: 'Cost: 5 EUR\nPayment: cash\nCapacty: small' })
      .and.not.have.any.keys('cost', 'pay');
  });
});

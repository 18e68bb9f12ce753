import { expect } from 'chai';
import { Refusal } from '../../../src/engine/typed/refusal.js';
import { termsIn, textOf } from '../../../src/engine/typed/terms.js';
import { WORDS } from '../../../src/languages/index.js';
import { saidOfEach } from '../../../src/rules/billing/commands/amounts.js';

const PEOPLE = ['Ann Lee', 'Bob', 'Player 2', 'Kim', 'Kim 2', 'Оля', 'R2D2'];

/** `Ann=5000 EUR` for each person, or else the refusal. */
function read(typed, { codes = 'EUR', names = PEOPLE, timezone = 'UTC' } = {}) {
  const setting = {
    people: names.map((name, id) => ({ id: String(id), name })),
    currencies: (codes.match(/\w+/g) ?? []).map((code) => ({
      code,
      digits: code === 'JPY' ? 0 : 2,
    })),
    timezone,
    words: WORDS.en,
  };
  const sumText = ({ amount, currency }) => `${amount} ${currency.code}`;
  try {
    return saidOfEach(termsIn({ text: `/q paid ${typed}`, entities: [] }, 'paid'), setting)
      .map(({ name, sums }) => `${textOf(name)}=${sums.map(sumText).join('|')}`)
      .join('; ');
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return error.message;
  }
}

describe('names and amounts after /q paid', () => {
  for (const [typed, meant, options] of [
    ['', '='],
    ['Ann, Bob', 'Ann=; Bob='],
    ['5', '=500 EUR'],
    ['12,50', '=1250 EUR'],
    ['Ann 50', 'Ann=5000 EUR'],
    ['Ann Lee €12,50', 'Ann Lee=1250 EUR'],
    ['Ann 12.5 Euro', 'Ann=1250 EUR'],
    ['Ann 12,- €', 'Ann=1200 EUR'],
    ['Ann 1.200,50€', 'Ann=120050 EUR'],
    ['Ann 1 200', 'Ann=120000 EUR'],
    ['Ann EUR 7', 'Ann=700 EUR'],
    ['Ann: 50', 'Ann=5000 EUR'],
    ['Ann, 50', 'Ann=5000 EUR'],
    ['Ann = 50', 'Ann=5000 EUR'],
    ['50 Ann', 'Ann=5000 EUR'],
    ['€50 from Ann', 'Ann=5000 EUR'],
    ['@ann_99 50', '@ann_99=5000 EUR'],
    ['@ann_99', '@ann_99='],
    ['me 50', 'me=5000 EUR'],
    ['Bob 50', 'Bob=5000 EUR'],
    ['Оля 150 грн', 'Оля=15000 UAH', { codes: 'UAH' }],
    ['Оля 1 500 руб.', 'Оля=150000 RUB', { codes: 'RUB' }],
    ['Ann 50 pesos', 'Ann=5000 MXN', { codes: 'MXN', timezone: 'America/Mexico_City' }],
    ['Ann 500', 'Ann=50000 EUR|500 JPY', { codes: 'EUR JPY' }],
    ['Ann ¥500', 'Ann=500 JPY', { codes: 'EUR JPY' }],
    ['Player 2', 'Player 2='],
    ['Player 2 500', 'Player 2=50000 EUR'],
    ['Player 2 €2', 'Player 2=200 EUR'],
    ['R2D2 5', 'R2D2=500 EUR'],
    ['Kim €2', 'Kim=200 EUR'],
    ['"Kim" 2', 'Kim=200 EUR'],
    ['"Kim 2"', 'Kim 2='],
    ['Ann 5,50, Bob 7\nKim 2 8', 'Ann=550 EUR; Bob=700 EUR; Kim 2=800 EUR'],
    ['Ann, Bob 50 each', 'Ann=5000 EUR; Bob=5000 EUR'],
    ['Zoe Park 50', 'Zoe Park=5000 EUR'],
    ['Ron 50', 'Ron=5000 EUR'],
    ['"Agent 7" 50', 'Agent 7=5000 EUR'],
  ])
    it(`reads ${JSON.stringify(typed)}`, () => expect(read(typed, options)).to.equal(meant));

  const BAD = ['0', '-5', '5o', '12.345', '1.2.3', '50 USD', '50 cash', '5 Bob 7', '9'.repeat(20)];
  for (const [fix, texts, options] of [
    ['as an amount in EUR', [...BAD.map((bad) => `Ann ${bad}`), '#3', 'Zoe USD 50', 'Agent 7 50']],
    ['part of a name or an amount', ['Kim 2', 'Player 3', 'Player 2,50']],
    ['part of a name or an amount', ['7'], { names: ['7'] }],
    ['part of a name or an amount', ['Bob 50'], { codes: 'BOB' }],
    ['their own amount', ['Ann, Bob 50', 'Ann 50, Bob', '@ann @bob 50', 'Ann 12, 50']],
    ['Nothing here has a cost', ['Ann 50'], { codes: '' }],
  ]) {
    for (const typed of texts)
      it(`does not guess at "${typed}"`, () => expect(read(typed, options)).to.include(fix));
  }
});

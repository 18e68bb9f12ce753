import { expect } from 'chai';
import { matched } from '../../../src/rules/members/match.js';

/** For each name of the register, the accounts that it fits. */
function found(named, accounts) {
  const known = accounts.map((name) => ({ person: { id: name, name }, via: '1' }));
  return [...matched(named, known).values()].map((some) =>
    some.map(({ person }) => person.name).join(),
  );
}

describe('the names under members', () => {
  for (const [typed, account] of [
    ['Петренко Іван', 'Ivan Petrenko'],
    ['Харченко Юлія Андріївна', 'Yulia Kharchenko 🌸'],
    ['Гнатюк Євген', 'Yevhen Hnatiuk'],
    ['Крылов Олег', 'Oleg Krylov'],
    ['Andrii Melnyk', 'Андрій Мельник'],
    ['Коваль Олег Васильович', 'Олег Коваль'],
    ['Коваль О. В.', 'Oleh Koval'],
    ['John Paul Smith', 'John Smith'],
  ])
    it(`finds ${typed} in ${account}`, () => {
      expect(found([typed], ['Ann Lee', account])).to.eql([account]);
    });

  for (const [named, account] of [
    [['Петренко Іван'], 'Ivan'],
    [['Петренко Іван'], 'Ivanna Petrenko'],
    [['Коваль Олег Васильович'], 'Олег Васильович'],
    [['Коваль О. В.'], 'Віктор Коваль'],
    [['Коваль О. В.', 'Коваль О. М.'], 'Олег Коваль'],
    [['Gary Lee'], 'Hari Le'],
  ])
    it(`does not take ${account} for ${named}`, () => {
      expect(found(named, [account]).join('')).to.equal('');
    });

  it('leaves an account to the name that fits it exactly', () => {
    expect(found(['Коваль О.', 'Олег Коваль'], ['Олег Коваль'])).to.eql(['', 'Олег Коваль']);
  });
});

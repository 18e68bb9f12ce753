import { expect } from 'chai';
import { EMPTY_LIST } from '../../src/roster/changes.js';
import { restore } from '../../src/roster/restore.js';

describe('a list that is read back from two pages', () => {
  const page = (firstOnPage, names) =>
    names.map((name, index) => ({
      number: firstOnPage + index,
      firstOnPage,
      name,
      username: undefined,
      status: 'in',
      guests: 0,
      seats: 1,
      added: false,
    }));
  const restored = (...pages) =>
    restore(EMPTY_LIST, pages.flat(), { telegram: 0, local: 0 }).entries.map(
      ({ person }) => person.name,
    );

  for (const overlap of [['Cat'], ['Bob', 'Cat']]) {
    it(`lists ${overlap.join(' and ')} once, if one page was edited and the other not yet`, () => {
      const second = page(4 - overlap.length, [...overlap, 'Dan']);
      expect(restored(page(1, ['Ann', 'Bob', 'Cat']), second)).to.eql(['Ann', 'Bob', 'Cat', 'Dan']);
    });
  }

  it('keeps two people of one name on pages that follow on', () => {
    const names = restored(page(1, ['Ann', 'Bob']), page(3, ['Bob', 'Ann']));
    expect(names).to.eql(['Ann', 'Bob', 'Bob', 'Ann']);
  });
});

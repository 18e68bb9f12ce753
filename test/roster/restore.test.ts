import { expect } from 'chai';
import { EMPTY_LIST, withNewcomer } from '../../src/roster/changes.js';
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

  const shuffled = [page(1, ['Dan', 'Ann', 'Eve']), page(3, ['Cat', 'Dan'])];

  it('lists a name once wherever it stands, if the pages are out of step', () => {
    expect(restored(...shuffled)).to.eql(['Dan', 'Ann', 'Eve', 'Cat']);
  });

  it('sees that they are out of step from a username on both', () => {
    const pages = [page(1, ['Dan', 'Cat']), page(3, ['Cat', 'Dan'])];
    for (const row of pages.flat()) if (row.name === 'Cat') row.username = 'cat_1';
    expect(restored(...pages)).to.eql(['Dan', 'Cat']);
  });

  it('keeps both rows even then, if the database knows two people of that name', () => {
    const known = ['1', '2'].reduce(
      (list, id) => withNewcomer(list, { person: { id, name: 'Dan' }, joinedAt: 0 }),
      EMPTY_LIST,
    );
    const { entries } = restore(known, shuffled.flat(), { telegram: 0, local: 0 });
    expect([entries[0].person.id, entries[4].person.id, entries[4].seats]).to.eql(['1', '2', 1]);
  });

  it('keeps two people of one name on pages that follow on', () => {
    const names = restored(page(1, ['Ann', 'Bob']), page(3, ['Bob', 'Ann']));
    expect(names).to.eql(['Ann', 'Bob', 'Bob', 'Ann']);
  });
});

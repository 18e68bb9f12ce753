import { expect } from 'chai';
import { matchGroups } from '../../../src/cli/setup/match-groups.js';

const groups = [
  { id: '-1000000000011', title: 'Physics 101', username: 'phys_lab' },
  { id: '-1000000000012', title: 'Fútbol, Sundays' },
  { id: '-1000000000013', title: 'Chess' },
  { id: '-1000000000014', title: 'Chess juniors' },
];

const match = (typed, numbered = true) =>
  matchGroups(typed, { reader: {}, groups, numbered }).then(
    (found) => found.map((group) => groups.indexOf(group) + 1),
    (error) => `${error.exitCode}: ${error.message}`,
  );

describe('matching what the owner types to groups', () => {
  const taken = {
    physics: [1],
    '101': [1],
    futbol: [2],
    'fútbol, sundays': [2],
    chess: [3],
    '2,3': [2, 3],
    '2. 3, 2': [2, 3],
    'junior, @phys_lab': [4, 1],
  };
  for (const [typed, rows] of Object.entries(taken)) {
    it(`takes "${typed}"`, async () => expect(await match(typed)).to.eql(rows));
  }

  const refused = {
    '99': /no number 99: the list ends at 4/,
    '0': /no number 0/,
    '10': /no number 10/,
    '1,99': /no number 99/,
    ches: /Several groups fit[^]*Chess\n[^]*Chess juniors/,
    phisics: /Did you mean:\n.*Physics 101 \(@phys_lab\)$/,
    '@phys_lap': /Did you mean:\n.*Physics 101/,
    Golf: /Join it first/,
    ',': /in no group/,
  };
  for (const [typed, why] of Object.entries(refused)) {
    it(`chooses nothing for "${typed}"`, async () => {
      expect(await match(typed))
        .to.match(why)
        .and.match(/^2: /);
    });
  }

  it('takes several ids, but no row number, when no list was shown', async () => {
    expect(await match(`${groups[0].id} ${groups[2].id}`, false)).to.eql([1, 3]);
    expect(await match('2,3', false)).to.include('To choose by number');
  });
});

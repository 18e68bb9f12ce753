import { expect } from 'chai';
import { deal } from '../../../src/rules/teams/deal.js';
import { seeded } from '../../support/seeded.js';

const spread = (counts) => Math.max(...counts) - Math.min(...counts);
const idsOf = (teams) => teams.map((team) => team.map(({ id }) => id));

describe('dealing teams', () => {
  it('uses everyone once, evenly in size and in each role, and never repeats itself', () => {
    for (let seed = 1; seed <= 60; seed++) {
      const random = seeded(seed);
      const count = random.between(2, 4);
      const parties = Array.from({ length: random.between(3 * count, 24) }, (_, index) => ({
        id: String(index),
        size: 1,
        roles: [random.pick(['field', 'field', 'back', 'goal'])],
      }));
      const last = idsOf(deal(parties, count, [], random));
      const teams = deal(parties, count, last, random);
      expect(teams.flat()).to.have.members(parties);
      expect(spread(teams.map(({ length }) => length))).to.be.at.most(1);
      for (const role of ['field', 'back', 'goal']) {
        const counts = teams.map((team) => team.filter((one) => one.roles[0] === role).length);
        expect(spread(counts), `seed ${seed}`).to.be.at.most(1);
      }
      expect(idsOf(teams), `seed ${seed}`).to.not.have.deep.members(last);
    }
  });

  it('evens out parties that a deal by size alone would not', () => {
    const parties = [3, 3, 2, 2, 2].map((size, index) => ({ id: String(index), size }));
    const teams = deal(parties, 2, [], seeded(1));
    expect(teams.map((team) => team.reduce((sum, { size }) => sum + size, 0))).to.eql([6, 6]);
  });
});

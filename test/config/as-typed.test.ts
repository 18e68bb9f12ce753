import { expect } from 'chai';
import { outcomeOf } from './as-typed.js';
import { cases, told } from './read.js';

describe('configs as people type them', () => {
  const all = cases('as-typed');
  const clear = all.filter((each) => !each.expect.ambiguous);

  for (const { why, config, expect: expected } of clear) {
    it(`reads ${why}`, () => {
      const outcome = outcomeOf(config, expected.event);
      expect(outcome.read ?? {}, told(outcome.told).join()).to.deep.include(expected);
      expect(outcome.recognised).to.equal(true);
    });
  }

  for (const { why, config } of all.filter((each) => each.expect.ambiguous)) {
    it(`names the doubt in ${why}`, () => expect(outcomeOf(config).told).not.to.be.empty);
  }

  it('warns of at most one clear config in ten', () => {
    const warned = clear.filter(({ config }) => outcomeOf(config).told.length > 0);
    expect(warned.length).to.be.at.most(clear.length / 10);
  });
});

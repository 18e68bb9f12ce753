import { isDeepStrictEqual } from 'node:util';
import { expect } from 'chai';
import { isConfigText } from '../../src/config/recognise.js';
import { outcomeOf } from './as-typed.js';
import { cases, told } from './read.js';

/** A case names some of the reminders, and its times have no seconds. */
function fits(read, expected) {
  const minutes = (times = []) => times.map((at) => at.slice(0, 16));
  return Object.entries<string[]>(expected).every(([key, value]) => {
    if (key === 'reminds') return minutes(value).every((at) => minutes(read?.reminds).includes(at));
    return isDeepStrictEqual(read?.[key], value);
  });
}

for (const name of ['ordinary-configs', 'phone-configs'])
  describe(`the cases of ${name}`, () => {
    const all = cases(name);
    const clear = all.filter((each) => !each.expect.ambiguous);
    const outcomeFor = ({ config, expect: { event } }) => outcomeOf(config, event);

    for (const one of all) {
      it(`never runs wrongly, and has a draft if it is refused: ${one.why}`, () => {
        const outcome = outcomeFor(one);
        expect(isConfigText(one.config)).to.equal(true);
        if (outcome.read)
          expect(fits(outcome.read, one.expect), JSON.stringify(outcome.read)).to.equal(true);
        else expect(outcome.draft, told(outcome.told).join()).to.have.property('text');
      });
    }

    it('are right at once in 80% of the clear cases, and by their draft in 95%', () => {
      const outcomes = clear.map((one) => ({ ...outcomeFor(one), expected: one.expect }));
      const atOnce = outcomes.filter(({ read, expected }) => fits(read, expected)).length;
      const byDraft = outcomes.filter(({ drafted, expected }) => fits(drafted, expected)).length;
      expect(atOnce).to.be.at.least(0.8 * clear.length);
      expect(atOnce + byDraft).to.be.at.least(0.95 * clear.length);
    });
  });

import { expect } from 'chai';
import { accepted, cases, plain, take } from './read.js';
import { readingOf } from './reading.js';
import { NOW } from './as-typed.js';

describe('configs as organizers type them', () => {
  for (const { config, ...expected } of cases('organizers-configs')) {
    it(JSON.stringify(config).slice(0, 150), () => expect(readingOf(config)).to.eql(expected));
  }
});

describe('with no opens', () => {
  for (const [lines, days] of Object.entries({
    'closes: 2 hours': 1,
    'remind: 1 day': 1,
    'closes: 2 days': 4,
    'remind: 3 days': 5,
    'minimum: 8\ndecide: Wednesday 12:00': 4,
  })) {
    it(`the post comes before ${JSON.stringify(lines)}`, () => {
      const { config, warnings } = accepted(plain('when: Fri 18:00', lines));
      const [{ opens, starts }] = take(config.events[0], NOW, 1);
      expect([(starts - opens) / 86_400_000, warnings]).to.eql([days, []]);
    });
  }
});

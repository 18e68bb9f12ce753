import { expect } from 'chai';
import { compileFormula } from '../../src/config/formula/compile.js';
import { roundHalfEven } from '../../src/config/formula/python.js';
import { isConfigText } from '../../src/config/recognise.js';
import { reachToday } from '../../src/schedule/reach.js';
import { accepted, cases, eventOf, iso, refused, startsOf, take, told } from './read.js';

describe('the recorded cases', () => {
  for (const { formula, values } of cases('formulas')) {
    it(`computes ${formula}`, () => {
      const { evaluate } = compileFormula(formula, 'days');
      expect(values.map((_, t) => roundHalfEven(evaluate(t)))).to.eql(values);
    });
  }

  for (const { config, from, count, occurrences } of cases('schedules')) {
    it(`schedules "${config.events[0].name}" from ${from} as periodic-queue-bot does`, async () => {
      const read = accepted(config).config;
      const [event] = read.events;
      const { cursors } = await reachToday(read, Date.parse(from));
      for (const cursor of [undefined, cursors[event.key]]) {
        const found = take(event, from, count, cursor).map(({ number, opens, starts }) => ({
          number,
          opens: iso(opens),
          starts: iso(starts),
        }));
        expect(found).to.eql(occurrences);
      }
    });
  }

  for (const { why, config, from, count, starts } of cases('wall-clock')) {
    it(`keeps the wall clock: ${why}`, () => {
      expect(startsOf(eventOf(config), from, count)).to.eql(starts);
    });
  }

  for (const { why, config, name, error } of cases('typed-configs')) {
    it(`reads what was typed: ${why}`, () => {
      expect(isConfigText(config)).to.equal(true);
      if (error) {
        const [message, ...more] = told(refused(config));
        expect(message).to.match(new RegExp(`^${error.line}: `));
        expect(message).to.include(error.mentions);
        expect(more).to.eql([]);
        return;
      }
      const { events } = accepted(config).config;
      expect(events.map(({ settings }) => settings.name)).to.eql([name]);
      expect(startsOf(events[0], '2027-01-01T00:00:00Z', 1)).to.eql(['2027-01-05T10:30:00Z']);
    });
  }
});

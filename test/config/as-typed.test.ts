import { expect } from 'chai';
import { isConfigText } from '../../src/config/recognise.js';
import { NOW, outcomeOf } from './as-typed.js';
import { accepted, cases, eventOf, iso, plain, refused, startsOf, take, told } from './read.js';

describe('configs as people type them', () => {
  const all = cases('as-typed');
  const clear = all.filter((each) => !each.expect.ambiguous);

  for (const { why, config, byDraft, expect: expected } of clear) {
    it(`reads ${why}`, () => {
      const outcome = outcomeOf(config, expected.event);
      const read = byDraft ? outcome.drafted : outcome.read;
      expect(read ?? {}, told(outcome.told).join()).to.deep.include(expected);
      expect(isConfigText(config)).to.equal(true);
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

describe('other wordings', () => {
  function configWith(line) {
    const usual = ['timezone: UTC', 'when: Sun 18:00', 'opens: 6 days'];
    const others = usual.filter((each) => each.split(':')[0] !== line.split(':')[0]);
    return ['#queue', 'event: E', ...others, line].join('\n');
  }

  for (const { line, config = configWith(line), ...wanted } of cases('wordings')) {
    it(`${wanted.told ? 'speaks up about' : 'reads'} ${JSON.stringify(line ?? config)}`, () => {
      const outcome = outcomeOf(config);
      expect(outcome.told.length > 0, told(outcome.told).join()).to.equal(wanted.told === true);
      const all = outcome.read ?? outcome.drafted;
      for (const [key, value] of Object.entries(wanted.expect ?? {})) {
        const read = Array.isArray(value)
          ? all[key].slice(0, value.length).map((at) => at.slice(5, 16).replace('T', ' '))
          : all[key];
        expect(read, key).to.eql(value);
      }
    });
  }
});

describe('a date with no year', () => {
  const text = '#queue\ntimezone: UTC\nevent: E\nwhen: 1 March 18:00';
  const later = Date.parse('2027-06-01');

  it('keeps the year that it had when its line was first seen', () => {
    const { config, firstSeen } = accepted(text, { now: NOW });
    const again = accepted(`${text}\nwhere: Hall`, { now: later, firstSeen });
    expect([again.config.events[0].key, again.firstSeen]).to.eql([config.events[0].key, firstSeen]);
    expect(startsOf(accepted(text, { now: later }).config.events[0], NOW, 2)).to.eql([
      '2028-03-01T18:00:00Z',
    ]);
  });

  it('is asked about if it has only just passed', () => {
    expect(told(refused(text, { now: Date.parse('2027-03-05') })).join()).to.match(
      /2028-03-01.*2027-03-01/,
    );
  });
});

describe('a clock time before the start', () => {
  it('keeps the wall clock across a clock change', () => {
    const lines = ['timezone: Berlin', 'when: Mon 18:00', 'opens: Friday 10:00'];
    const opens = take(eventOf(plain(...lines)), '2027-03-23', 2).map((timing) =>
      iso(timing.opens),
    );
    expect(opens).to.eql(['2027-03-26T09:00:00Z', '2027-04-02T08:00:00Z']);
  });
});

describe('calendar weeks', () => {
  it('are both odd where week 53 meets week 1, and are numbered without gaps', () => {
    const event = eventOf(plain('when: Thu 9:00 in odd calendar weeks', 'from: 2026-12-01'));
    const dates = take(event, 0, 5).map(
      ({ number, starts }) => `${number} ${iso(starts).slice(5, 10)}`,
    );
    expect(dates).to.eql(['1 12-03', '2 12-17', '3 12-31', '4 01-07', '5 01-21']);
  });
});

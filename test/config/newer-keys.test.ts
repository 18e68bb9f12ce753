import { expect } from 'chai';
import { parseConfig } from '../../src/config/parse.js';
import { accepted } from './read.js';

const withKeys = (keys) =>
  JSON.stringify({ timezone: 'UTC', events: [{ name: 'A', when: 'every Mon 12:00', ...keys }] });
const settingsOf = (keys) => accepted(withKeys(keys)).config.events[0].settings;

describe('JSON that uses the name of a newer key for a note', () => {
  const NOTES = {
    cost: 'ask Bob',
    late: true,
    role: { a: 1 },
    confirm: 'yes',
    break: '15 min',
    decide: '1 day',
    desks: 'many',
    regulars: ['Ann'],
  };

  for (const keys of [...Object.entries(NOTES).map((pair) => Object.fromEntries([pair])), NOTES]) {
    it(`is still accepted, and told that it has no effect: ${Object.keys(keys)}`, () => {
      const { warnings } = accepted(withKeys(keys));
      const ignored = warnings.filter(({ code }) => code === 'ignored-key');
      expect(ignored.map(({ value }) => value)).to.have.members(Object.keys(keys));
      expect(warnings.length).to.be.above(ignored.length);
      expect(settingsOf(keys)).to.eql(settingsOf({}));
    });
  }

  it('keeps the newer keys that are right', () => {
    expect(settingsOf({ cost: '9 EUR', late: true })).to.eql(settingsOf({ cost: '9 EUR' }));
  });

  it('is still refused for any other mistake', () => {
    expect(parseConfig(withKeys({ late: true, capacity: 'x' })).ok).to.equal(false);
  });
});

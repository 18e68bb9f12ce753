import { expect } from 'chai';
import { understood } from '../../src/render/understood.js';
import { HOUR } from '../../src/time.js';
import { accepted, eventOf, plain, refused } from './read.js';

const config = (...lines) => plain('when: every Sunday 11:00', 'opens: 5 days', ...lines);
const settingsOf = (...lines) => eventOf(config(...lines)).settings;

describe('the keys for who gets a place', () => {
  for (const line of [
    'regulars: 3 of last 5',
    'Regulars: came to three of the last five games.',
    'regulars: 3/5',
    'Stammspieler: 3 der letzten 5',
    'habituales: 3 de los últimos 5',
    'abituali: 3 delle ultime 5',
    'постоянные: 3 из последних 5',
    'постійні: 3 з останніх 5',
  ]) {
    it(`reads “${line}”`, () => {
      expect(settingsOf(line).regulars).to.eql({ usernames: [], came: { times: 3, of: 5 } });
    });
  }

  it('adds up names over several lines, beside a rule', () => {
    expect(settingsOf('regulars @Ann and @bob', 'regulars: @cat, 2 of last 4').regulars).to.eql({
      usernames: ['ann', 'bob', 'cat'],
      came: { times: 2, of: 4 },
    });
  });

  for (const line of [
    'regulars: Ann, Bob',
    'regulars: 6 of last 5',
    'regulars: 3 of last 500',
    'regulars: 3 of last 5 weeks',
    'regulars until: whenever',
    'confirm: yes',
    'late: 12 bananas',
  ]) {
    it(`refuses “${line}” at its line`, () => {
      const text = config(line);
      expect(refused(text).map((error) => error.line)).to.eql([text.split('\n').length]);
    });
  }

  for (const [lines, code] of [
    [['regulars until: 1 day before'], 'idle-without'],
    [['confirm: 2 hours'], 'idle-without'],
  ]) {
    it(`warns of “${lines.at(-1)}”`, () => {
      expect(accepted(config(...lines)).warnings.map((one) => one.code)).to.include(code);
    });
  }

  it('asks about a time before the post, or after the start', () => {
    expect(refused(config('regulars: @ann', 'regulars until: 6 days before'))[0].code).to.equal(
      'before-opens',
    );
    expect(refused(config('late: 20:00'))[0].code).to.equal('after-start');
  });

  it('reads them back without pinging anyone', () => {
    const event = eventOf(
      config('capacity: 9', 'regulars: @ann', 'confirm: 2h ⏰', 'late: 12 hours'),
    );
    expect(event.settings.confirm).to.equal(2 * HOUR);
    const text = understood(event, 'en').join('\n');
    expect(text).to.match(/Regulars: .*ann\n.*halfway.*\n.*: 2 hours\n.*: 12 hours before/);
    expect(text).not.to.include('@ann');
  });
});

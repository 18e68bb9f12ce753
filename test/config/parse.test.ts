import { expect } from 'chai';
import { DEFAULT_REACTIONS } from '../../src/config/emoji.js';
import { parseConfig } from '../../src/config/parse.js';
import { HOUR, MINUTE } from '../../src/time.js';
import { accepted, codes, eventOf, plain, refused, told } from './read.js';

const weekly = (...lines) => plain('when: every Tue 12:30', ...lines);
const settingsOf = (...lines) => eventOf(weekly(...lines)).settings;

describe('parseConfig', () => {
  it('reads every key, and the same in both forms', () => {
    const keys = {
      timezone: 'europe/berlin',
      language: 'DE',
      organizers: ['@Ann', '@bo_b'],
      description: ['One', 'Two: #2'],
      where: 'Hall',
      when: ['every Tue 12:30', 'every Thu 9:00'],
      from: '2027-01-01',
      until: '2027-06-01',
      skip: ['2027-02-02'],
      opens: '3 days before',
      closes: '1h30',
      lasts: '2 hours',
      kind: 'attendance',
      capacity: 14,
      minimum: 10,
      guests: 2,
      order: 'fair',
      slot: '10 min',
      remind: '1 hour, 1 day',
      reactions: 'join 🔥',
      pin: true,
      topic: 'https://t.me/c/1234567890/42/99',
      'also in': '@other, -1001234, "Chess, juniors"',
      accepts: '@third',
      heading: '{Name} #{number}',
    };
    const lines = Object.entries(keys).flatMap(([key, value]) =>
      [value].flat().map((each) => `${key}: ${each}`),
    );
    const { config } = accepted(plain(...lines));
    const [event] = config.events;
    expect(config).to.deep.include({ language: 'de', accepts: ['@third'] });
    expect(event.settings).to.eql({
      name: 'E',
      timezone: 'Europe/Berlin',
      language: 'de',
      organizers: ['ann', 'bo_b'],
      description: 'One\nTwo: #2',
      where: 'Hall',
      closes: { days: 0, ms: 90 * MINUTE },
      lasts: { days: 0, ms: 2 * HOUR },
      kind: 'attendance',
      capacity: 14,
      minimum: 10,
      guests: 2,
      order: 'fair',
      slot: 10 * MINUTE,
      remind: [
        { days: 1, ms: 0 },
        { days: 0, ms: HOUR },
      ],
      reactions: { ...DEFAULT_REACTIONS, join: '🔥' },
      pin: true,
      topic: 42,
      alsoIn: ['@other', '-1001234', 'Chess, juniors'],
      heading: '{name} #{number}',
    });
    for (const json of [
      { events: [{ name: 'E', ...keys }] },
      { ...keys, events: [{ name: 'E' }] },
    ]) {
      expect(eventOf(json)).to.deep.include({ settings: event.settings, key: event.key });
    }
  });

  it('lets an event replace a default, or take it back', () => {
    const text =
      'capacity: 5\nwhen: every day 9:00\nskip: 2027-01-01\nevent: A\nevent: B\ncapacity: 7\n' +
      'skip: none\nskip: 2027-01-02\nevent: C\ncapacity: none\nskip: none';
    const { config } = accepted(text);
    expect(config.defaults).to.include({ name: '', capacity: 5 });
    expect(config.events.map(({ settings }) => settings.capacity)).to.eql([5, 7, undefined]);
    expect(config.events.map(({ skip }) => skip.length)).to.eql([1, 1, 0]);
    expect(codes(refused(text.replace('skip: none\n', '')))).to.eql(['7 skip-replaced']);
  });

  it('keys an event by its dates alone', () => {
    const key = (...lines) => eventOf(plain(...lines)).key;
    const base = key('when: every Tue, Thu 12:30');
    expect(key('when: Thursdays 12.30', 'when: Tuesdays 12.30', 'capacity: 3')).to.equal(base);
    for (const line of ['timezone: UTC+2', 'opens: 2 days', 'skip: 1.1.2027', 'until: 1.1.2028']) {
      expect(key('when: every Tue, Thu 12:30', line), line).not.to.equal(base);
    }
  });

  it('passes over comments, bullets, quotes and invisible characters', () => {
    const text =
      '\ufeff```\n#queue\n# note\n\u200eTime zone： “Europe/Kyiv”\n---\n' +
      'event: 👨‍💻 #1 // A\u200b\n - WHEN: every Tue 12:30\ncapacity: 12 people # for now\n```';
    expect(eventOf(text).settings).to.include({
      name: '👨‍💻 #1 // A',
      timezone: 'Europe/Kyiv',
      capacity: 12,
    });
  });

  it('reports all mistakes at once, each once, in the language of the config', () => {
    const result = parseConfig(
      '#queue\nlanguage: uk\nkind: qeue\nevent: A\nwehn: every Tue 9:00\nevent: B\nslot: ten\n' +
        'slot: 5 min\nevent: C\nwhen: every 2 weeks on Mon 9:00\nfrom: soon\nminimum: 5\ncapacity: 3',
    );
    expect(result.language).to.equal('uk');
    expect(codes(result.errors)).to.eql([
      '3 bad-choice',
      '4 no-timezone',
      '5 unknown-key',
      '6 missing-key',
      '7 bad-duration',
      '8 repeated-key',
      '11 bad-date',
      '12 minimum-over-capacity',
    ]);
    expect(parseConfig('{"language": "it", "events": [').language).to.equal('it');
    expect(parseConfig('#queue').language).to.equal(undefined);
  });

  it('takes one misspelt key for one mistake', () => {
    for (const [text, suggestion] of [
      ['#queue\nevnet: A\nwhen: every day 9:00', 'event'],
      [plain('whem: every day 9:00'), 'when'],
      [weekly('locaton: Hall'), 'location'],
    ]) {
      expect(refused(text).map((problem) => problem.suggestion)).to.eql([suggestion]);
    }
  });

  it('takes a config with no events only if it says why', () => {
    expect(accepted('#queue\naccepts: @other').config.events).to.eql([]);
    expect(accepted({ events: [] }).config.events).to.eql([]);
    expect(codes(refused('#queue\ntimezone: UTC'))).to.eql(['1 no-events']);
    expect(codes(refused({ timezone: 'UTC' }))).to.eql(['1 bad-value']);
  });

  it('reads time zones, and refuses what is none', () => {
    const zones = ['utc', 'UTC+2', 'gmt − 3:30', '+0545', 'asia/calcutta', 'america/new york'];
    expect(zones.map((zone) => settingsOf(`timezone: ${zone}`).timezone)).to.eql([
      'Etc/UTC',
      'UTC+2',
      'UTC-3:30',
      'UTC+5:45',
      'Asia/Kolkata',
      'America/New_York',
    ]);
    for (const zone of ['XYZ', 'UTC+15', 'local']) {
      expect(codes(refused(weekly(`timezone: ${zone}`)))).to.eql(['4 bad-timezone']);
    }
    expect(refused(weekly('timezone: Berlim'))[0].suggestion).to.equal('Europe/Berlin');
  });

  it('reads durations and yes or no in six languages', () => {
    for (const value of ['1.5 hours', '1,5 години', 'за 1 час 30 минут', '90 Minuten vorher']) {
      expect(settingsOf(`closes: ${value}`).closes, value).to.eql({ days: 0, ms: 90 * MINUTE });
    }
    for (const value of ['a week', '7 días antes', 'una settimana prima', 'за тиждень']) {
      expect(settingsOf(`closes: ${value}`, 'opens: 9 days').closes, value).to.eql({
        days: 7,
        ms: 0,
      });
    }
    for (const value of ['10', '1:30', '1 month', '-1 day', '1 day soon', '1.000 min']) {
      expect(codes(refused(weekly(`closes: ${value}`))), value).to.eql(['4 bad-duration']);
    }
    expect(codes(refused(weekly('lasts: 0', 'opens: 800 days')))).to.eql([
      '4 duration-range',
      '5 duration-range',
    ]);
    const pins = ['Так', 'да', 'ja', 'sí', 'sì', 'ні', 'нет', 'nein'];
    expect(pins.filter((value) => settingsOf(`pin: ${value}`).pin)).to.eql(pins.slice(0, 5));
  });

  it('refuses other values that it cannot use', () => {
    for (const line of [
      'capacity: 0',
      'capacity: 2.5',
      'guests: -1',
      'language: fr',
      'organizers: Ann Lee',
      'heading: {nmae}',
      'topic: https://t.me/chess',
      'pin:',
      'until: 2027-01-01 18:00',
    ]) {
      expect(
        refused(weekly(line)).map((problem) => problem.line),
        line,
      ).to.eql([4]);
    }
  });

  it('refuses a closing that comes before the post, and warns of such a reminder', () => {
    expect(codes(refused(weekly('closes: 2 days\nopens: 1 day')))).to.eql(['4 before-opens']);
    expect(codes(accepted(weekly('remind: 3 days\nopens: 1 day')).warnings)).to.eql([
      '4 before-opens',
    ]);
    expect(accepted(weekly('remind: 1 day')).warnings).to.eql([]);
  });

  it('names each limit', () => {
    const event = { name: 'E', initial_date: '2027-01-01 10:00' };
    const having = (keys) => ({ events: [{ ...event, ...keys }] });
    for (const [source, limit] of [
      [weekly(`# ${'я'.repeat(131_072)}`), '256 KiB'],
      [`{"events": ${'['.repeat(50_000)}`, '16'],
      [{ events: Array(101).fill(event) }, '100'],
      [having({ name: 'x'.repeat(201) }), '200'],
      [having({ description: 'x'.repeat(2001) }), '2,000'],
      [having({ periodicity: { days: `${'1+'.repeat(100)}1` } }), '200'],
      [plain(...Array(101).fill('when: every weekday 9:00')), '500'],
    ]) {
      expect(told(refused(source)).join()).to.include(` ${limit}`);
    }
    const atLimit = { ...event, name: '😀'.repeat(200), description: 'x'.repeat(2000) };
    expect(accepted({ events: Array(50).fill(atLimit) }).config.events).to.have.length(50);
    expect(accepted({ events: Array(100).fill(event) }).config.events).to.have.length(100);
  });
});

describe('reactions in a config', () => {
  it('reads them however they are written', () => {
    for (const value of ['join ❤️‍🔥, done 👏🏽', 'Join: ❤‍🔥; done=👏', '❤️‍🔥 join 👏 done']) {
      expect(settingsOf(`reactions: ${value}`).reactions).to.include({ join: '❤‍🔥', done: '👏' });
    }
  });

  it('refuses one emoji for two meanings that are in use', () => {
    expect(codes(refused(weekly('reactions: join 👌')))).to.eql(['4 reaction-shared']);
    expect(settingsOf('reactions: join 👌', 'kind: attendance').reactions.join).to.equal('👌');
  });

  it("goes by Telegram's live set", () => {
    const availableReactions = ['✅', ...Object.values(DEFAULT_REACTIONS)];
    expect(accepted(weekly('reactions: join ✅'), { availableReactions }).warnings).to.eql([]);
    const errors = refused(weekly('reactions: join 🔥'), { availableReactions });
    expect(codes(errors)).to.eql(['4 not-a-reaction']);
  });

  it('goes by what the group allows', () => {
    const group = { allowedReactions: ['🔥', '👎', '👌'] };
    expect(told(refused(weekly(), group)).join()).to.match(/^1: 👍 .*reactions: join.* 🔥$/);
    expect(codes(refused(weekly('reactions: join 🏆'), group))).to.eql(['4 reaction-off']);
    const { warnings } = accepted(weekly('reactions: join 🔥'), group);
    expect(warnings.map(({ meaning }) => meaning)).to.eql(['skip']);
    expect(codes(refused(weekly(), { allowedReactions: [] }))).to.eql(['1 reactions-off']);
    expect(codes(accepted(weekly(), { reactionsLimit: 2 }).warnings)).to.eql(['1 reactions-limit']);
  });
});

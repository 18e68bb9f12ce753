import { expect } from 'chai';
import fc from 'fast-check';
import { draftOf } from '../../src/config/draft/index.js';
import { parseConfig } from '../../src/config/parse.js';
import { isConfigText } from '../../src/config/recognise.js';
import { LANGUAGES } from '../../src/languages/index.js';
import { acceptedReply, refusedReply } from '../../src/render/config-replies.js';
import { NOW, outcomeOf } from './as-typed.js';
import { accepted } from './read.js';

function refusalOf(text, context = {}) {
  const { errors, language = 'en' } = parseConfig(text, { now: NOW });
  expect(errors, text).to.be.an('array');
  const draft = draftOf(text, errors, { now: NOW, language, lastZone: 'Europe/Kyiv', ...context });
  return { errors, draft, language };
}
const draftFor = (...lines) => refusalOf(lines.join('\n')).draft;
const HEAD = ['#queue', 'timezone: UTC', 'event: A'];

describe('a draft', () => {
  for (const [typed, drafted] of [
    ['When: Mon 18:00\ncapacty: 3 # for now', 'When: Mon 18:00\ncapacity: 3 # for now'],
    ['When: Tusday 18:00', 'When: every Tuesday 18:00'],
    ['day: Tuesday\ntime: 8\nend: 10', 'when: every Tuesday 20:00-22:00'],
    ['when: Mon 18:00\nNo game on 18 January', 'when: Mon 18:00\nskip: 18 January 2027'],
    ['when: Mon 18:00\nDoors at 17:45', 'when: Mon 18:00\ndescription: Doors at 17:45'],
    ['when: Mon 18:00\nCost: ask Bob', 'when: Mon 18:00\ndescription: Cost: ask Bob'],
    ['when: Mon 18:00\nPadel\nwhen: Fri 19:00', 'when: Mon 18:00\nevent: Padel\nwhen: Fri 19:00'],
    ['when: Mon 18:00-19:00\nlasts: 2 hours', 'when: Mon 18:00-19:00\n# lasts: 2 hours'],
    [
      'when: Mon 18:00\nopens: 1 day\ncloses: 2 days',
      'when: Mon 18:00\nopens: 4 days before\ncloses: 2 days',
    ],
    [
      'when:\nMon 18:00\nTue 19:00/20:00\nWed 18:00',
      'when:\nMon 18:00\nevery Tuesday 19:00-20:00\nWed 18:00',
    ],
    ['when: Mon 18:00\nskip:\n31 February\n5 April', 'when: Mon 18:00\nskip:\nskip: …\n5 April'],
    ['when: Mon 18:00\ndecide: 1 hour', 'when: Mon 18:00\ndecide: 1 hour\nminimum: …'],
  ]) {
    it(`mends ${JSON.stringify(typed)}, and no other line`, () => {
      const text = [...HEAD, drafted].join('\n');
      expect(draftFor(...HEAD, typed)).to.eql({ text, hasBlank: text.includes('…') });
      expect(parseConfig(text, { now: NOW }).ok).to.equal(!text.includes('…'));
    });
  }

  it('gives a last line of its own to every event, and an event the skipped dates of the top', () => {
    const events = [
      'event: A',
      'when: Mon 18:00',
      'skip: 8 March',
      '',
      'event: B',
      'when: Tue 18:00',
    ];
    const { text } = draftFor(
      '#queue',
      'timezone: UTC',
      ...events,
      '',
      'Hall closed 15-16 March, no games',
    );
    expect(accepted(text, { now: NOW }).config.events.map(({ skip }) => skip.length)).to.eql([
      2, 1,
    ]);
  });

  it('keeps JSON as JSON', () => {
    const event = {
      name: 'Lab',
      when: ['Mon 10:00', 'Tuesday at 8'],
      capacty: 3,
      kind: 'atendance',
    };
    const { text } = draftFor(JSON.stringify({ events: [event] }, null, 2));
    expect(JSON.parse(text)).to.eql({
      timezone: 'Europe/Kyiv',
      events: [
        {
          name: 'Lab',
          when: ['Mon 10:00', 'every Tuesday 20:00'],
          capacity: 3,
          kind: 'attendance',
        },
      ],
    });
    expect(draftFor('{"events": [')).to.equal(undefined);
  });

  it("proposes the last zone, else the machine's, and never the machine's UTC", () => {
    const before = process.env.TZ;
    const zoneOn = (machine, lastZone?) => {
      process.env.TZ = machine;
      return refusalOf('#queue\nevent: A\nwhen: Mon 18:00', { lastZone }).draft.text.split('\n')[1];
    };
    try {
      expect(zoneOn('Asia/Tokyo', 'Europe/Rome')).to.equal('timezone: Europe/Rome');
      expect(zoneOn('Europe/Kyiv')).to.equal('timezone: Europe/Kyiv');
      expect(zoneOn('UTC')).to.equal('timezone: …');
    } finally {
      if (before === undefined) delete process.env.TZ;
      else process.env.TZ = before;
    }
  });

  it('with nothing to fill in is accepted, and reads as it says', () => {
    // Each line as it may be typed, with what its draft must be read as.
    const line = (...choices) => fc.constantFrom(...choices);
    const config = fc.tuple(
      fc.constantFrom(...LANGUAGES),
      line(
        ['', { timezone: 'Europe/Kyiv' }],
        ['timezone: Kiyv', { timezone: 'Europe/Kyiv' }],
        ['tz: Kyiv', {}],
      ),
      fc.oneof(
        fc
          .integer({ min: 5, max: 8 })
          .map((hour) => [`when: Tuesday at ${hour}`, { first: `01-05T${hour + 10}:00` }]),
        line(
          ['when: Tusday 19:00/20:30', { first: '01-05T17:00', lasts_minutes: 90 }],
          ['when: Tue 18:00', { first: '01-05T16:00' }],
        ),
      ),
      fc
        .integer({ min: 2, max: 99 })
        .chain((capacity) =>
          line(
            ...['capacty: #', 'max # players please', 'capacity: # + 2 reserves'].map((form) => [
              form.replace('#', String(capacity)),
              { capacity },
            ]),
          ),
        ),
      line(['', {}], ['price: 5 EUR', { cost: { minorUnits: 500, currency: 'EUR', each: true } }]),
      line(
        ['', {}],
        ['No game on 12 January', { second: '01-19' }],
        ['Bring water', { description: 'Bring water' }],
      ),
      line(
        ['', {}],
        ['remind: 23:00', { remind: [{ days: 1, ms: 0, time: 23 * 3_600_000 }] }],
        ['closes: 3 days', { closes: 3 }],
      ),
    );
    const holds = ([language, zone, ...others]) => {
      const lines = [
        '#queue',
        `language: ${language}`,
        zone[0],
        'event: Game',
        ...others.map(([text]) => text),
      ];
      const typed = lines.filter(Boolean).join('\n');
      fc.pre(!parseConfig(typed, { now: NOW }).ok);
      const { text, hasBlank } = draftFor(typed);
      const { read } = outcomeOf(text);
      expect([hasBlank, isConfigText(text), read?.language], text).to.eql([false, true, language]);
      const found = {
        ...read,
        first: read.starts[0].slice(5, 16),
        second: read.starts[1].slice(5, 10),
        closes: accepted(text).config.events[0].settings.closes?.days,
      };
      expect(found, text).to.deep.include(
        Object.assign({}, ...[zone, ...others].map(([, meant]) => meant)),
      );
    };
    fc.assert(fc.property(config, holds), { seed: 29, numRuns: 60 });
  });
});

describe('the answer to a config', () => {
  const events = (count, more = '') =>
    Array.from(
      { length: count },
      (_, at) => `event: Group ${at}\nwhen: Mon ${10 + (at % 10)}:00${more}`,
    );
  function replyTo(text) {
    const { errors, draft, language } = refusalOf(text);
    const reply = refusedReply({ errors, draft, hasLastGood: true, repost: true }, language);
    expect(reply.text.length).to.be.at.most(4096);
    return reply.entities.map(({ type, offset, length }) => [
      type,
      reply.text.substr(offset, length),
    ]);
  }

  it('has the draft in one block, or of a long config the lines to replace', () => {
    expect(replyTo('#queue\nevent: 🏐\nwhen: Mon 18:00')).to.eql([
      ['pre', '#queue\ntimezone: Europe/Kyiv\nevent: 🏐\nwhen: Mon 18:00'],
    ]);
    expect(replyTo(['#queue', ...events(60), 'capacty: 3'].join('\n'))).to.eql([
      ['pre', '#queue\ntimezone: Europe/Kyiv'],
      ['pre', 'capacity: 3'],
    ]);
  });

  it('fits one message, however many lines are wrong', () => {
    expect(replyTo(['#queue', 'timezone: UTC', ...events(100, '\ncapacty: 3')].join('\n'))).not.to
      .be.empty;
  });

  it('says shared settings once, and no default', () => {
    const text = ['timezone: Rome', 'capacity: 9', 'guests: 2', 'order: fair', ...events(7)].join(
      '\n',
    );
    const news = accepted(text).config.events.map((event) => ({ event, starts: [NOW] }));
    const reply = acceptedReply({ events: news, removed: [], warnings: [] }, 'en');
    expect(reply.split('\n').filter(Boolean)).to.have.length(1 + 7 * 2 + 5);
    expect(reply).to.match(
      /Europe\/Rome\nPlaces: 9\nGuests for each person: 2\nOrder: a fair draw$/,
    );
  });
});

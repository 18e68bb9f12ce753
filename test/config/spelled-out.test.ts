import { expect } from 'chai';
import fc from 'fast-check';
import { parseConfig } from '../../src/config/parse.js';
import { recognise } from '../../src/config/recognise.js';
import { LANGUAGES } from '../../src/languages/index.js';
import { describeProblem } from '../../src/render/problems.js';
import { understood } from '../../src/render/understood.js';
import { DAY, MINUTE } from '../../src/time.js';
import { NOW } from './as-typed.js';
import { cases, take } from './read.js';

const RUNS = { seed: 12, numRuns: 400 };

/** Written apart from the reader's tables. Weekdays and months come from `Intl`. */
const SPEECH = {
  en: [
    'event',
    'when',
    'places',
    'opens',
    'every',
    'and',
    'at #',
    'from # to #',
    '# days before at #',
  ],
  uk: ['подія', 'коли', 'місць', 'відкриття', 'кожен', 'і', 'о #', 'з # до #', 'за # дні о #'],
  ru: ['событие', 'когда', 'мест', 'открытие', 'каждый', 'и', 'в #', 'с # до #', 'за # дня в #'],
  de: [
    'Termin',
    'Wann',
    'Plätze',
    'Anmeldung ab',
    'jeden',
    'und',
    'um # Uhr',
    'von # bis # Uhr',
    '# Tage vorher um # Uhr',
  ],
  es: [
    'evento',
    'cuándo',
    'plazas',
    'apertura',
    'cada',
    'y',
    'a las #',
    'de # a #',
    '# días antes a las #',
  ],
  it: [
    'evento',
    'quando',
    'posti',
    'apertura iscrizioni',
    'ogni',
    'e',
    'alle #',
    'dalle # alle #',
    '# giorni prima alle #',
  ],
};

const schedule = fc.record({
  language: fc.constantFrom(...LANGUAGES),
  /** Days after `NOW`. Each stands for its weekday, or for its date. */
  days: fc.uniqueArray(fc.integer({ min: 1, max: 7 }), { minLength: 1, maxLength: 3 }),
  weeksAhead: fc.option(fc.nat(40)),
  style: fc.constantFrom('long', 'short'),
  start: fc.integer({ min: 8 * 12, max: 24 * 12 - 1 }).map((count) => 5 * count),
  length: fc.option(fc.integer({ min: 1, max: 48 }).map((count) => 5 * count)),
  mark: fc.constantFrom(':', '.'),
  sign: fc.constantFrom(': ', ' = ', ' — '),
  bullet: fc.constantFrom('', '- ', '⚽ '),
  lead: fc.integer({ min: 2, max: 4 }),
  capacity: fc.integer({ min: 1, max: 99 }),
});

describe('a generated schedule', () => {
  it('reads as itself in any language', () => {
    const holds = ({
      language,
      days,
      weeksAhead,
      style,
      start,
      length,
      mark,
      sign,
      bullet,
      lead,
      capacity,
    }) => {
      const [event, when, places, opens, every, and, at, range, before] = SPEECH[language];
      const fill = (text, ...values) => text.replace(/#/g, () => values.shift());
      const clock = (minutes) =>
        new Date(minutes * MINUTE).toISOString().slice(11, 16).replace(':', mark);
      const midnights = days
        .toSorted()
        .map((day) => NOW - (NOW % DAY) + (day + 7 * (weeksAhead ?? 0)) * DAY);
      const parts = weeksAhead === null ? { weekday: style } : { day: 'numeric', month: 'long' };
      const named = midnights.map((day) =>
        new Date(day).toLocaleDateString(language, { ...parts, timeZone: 'UTC' }),
      );
      const hours = length
        ? fill(range, clock(start), clock(start + length))
        : fill(at, clock(start));
      const text = [
        [event, 'Quiz'],
        ['timezone', 'UTC'],
        [when, `${weeksAhead === null ? every : ''} ${named.join(` ${and} `)} ${hours}`],
        [places, capacity],
        [opens, fill(before, lead, clock(600))],
      ]
        .map(([key, value]) => bullet + key + sign + value)
        .join('\n');

      const result = parseConfig(text, { now: NOW });
      expect(result, text).to.deep.include({ ok: true, warnings: [] });
      const [read] = result.config.events;
      expect(read.settings, text).to.include({ name: 'Quiz', language, capacity });
      const timings = take(read, NOW - (NOW % DAY) + DAY, days.length);
      expect(
        timings.map(({ starts }) => starts),
        text,
      ).to.eql(midnights.map((day) => day + start * MINUTE));
      expect(timings[0].opens, text).to.equal(midnights[0] - lead * DAY + 600 * MINUTE);
      if (length) expect(timings[0].ends - timings[0].starts, text).to.equal(length * MINUTE);
    };
    fc.assert(fc.property(schedule, holds), RUNS);
  });
});

describe('a mutated config', () => {
  const configs = cases('as-typed').map(({ config }) => config);
  const words = [...configs, ...cases('wordings').map(({ line, config }) => line ?? config)]
    .join(' ')
    .split(/ +/);
  const mutated = fc
    .tuple(
      fc.constantFrom(...configs),
      fc.nat(60),
      fc.nat(12),
      fc.array(fc.nat(words.length - 1), { maxLength: 4 }),
    )
    .map(([config, back, cut, picks]) => {
      const at = Math.max(0, config.length - back);
      return `${config.slice(0, at)} ${picks.map((pick) => words[pick]).join(' ')} ${config.slice(at + cut)}`;
    });

  it('is read back, or has problems that can be told', () => {
    const holds = (text, language) => {
      recognise(text);
      const result = parseConfig(text, { now: NOW });
      const events = result.ok ? result.config.events : [];
      const said = [
        ...(result.ok ? result.warnings : result.errors).map((each) =>
          describeProblem(each, language),
        ),
        ...events.flatMap((event) => understood(event, language)),
      ];
      expect(said.join()).not.to.match(/undefined|NaN|Invalid|^$/);
      for (const { opens, starts, ends } of events.flatMap((event) => take(event, NOW, 2))) {
        expect(opens <= starts && starts < ends).to.equal(true);
      }
    };
    fc.assert(fc.property(mutated, fc.constantFrom(...LANGUAGES), holds), {
      ...RUNS,
      numRuns: 1500,
    });
  });
});

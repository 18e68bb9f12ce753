import { expect } from 'chai';
import fc from 'fast-check';
import { DateTime } from 'luxon';
import { toInstant, toWall } from '../../src/config/wall-clock.js';
import { reachToday } from '../../src/schedule/reach.js';
import { liveAndNext } from '../../src/schedule/series.js';
import { DAY, HOUR, MINUTE } from '../../src/time.js';
import { accepted, eventOf, iso, take } from '../config/read.js';

const RUNS = { seed: 3, numRuns: 150 };
const ORIGIN = Date.parse('2026-01-01T00:00:00Z');
const COUNT = 120;

const timezone = fc.constantFrom(
  ...['Etc/UTC', 'UTC+5:45', 'Europe/Berlin', 'America/Santiago', 'America/Nuuk'],
  ...['Australia/Lord_Howe', 'Africa/Casablanca'],
);
const instant = fc.nat(365 * 48).map((halves) => ORIGIN + halves * 30 * MINUTE);
const amount = fc.constantFrom(1, 2, 7, 25, '1 + t % 3', '(n % 4) * 5', 't % 5 - 1');
const step = (units) =>
  fc.dictionary(fc.constantFrom(...units), amount, { minKeys: 1, maxKeys: 2 });
const when = fc
  .tuple(
    fc.constantFrom('day', 'Sun', '2 weeks on Mon, Sat', 'last Sun', 'month on the 31st', '3 days'),
    fc.constantFrom('0:00', '02:30', '23:30', '02:15, 03:00'),
  )
  .map(([days, times]) => `every ${days} ${times}`);
const dates = fc.oneof(
  fc.record({
    when: fc.array(when, { minLength: 1, maxLength: 3 }),
    from: fc.constant('2026-02-03'),
  }),
  fc.record({
    initial_date: instant.map((at) => iso(at).slice(0, 16)),
    periodicity: step(['months', 'weeks', 'days', 'hours']),
  }),
);
const extras = fc.record(
  {
    offset: step(['days', 'hours']),
    lasts: fc.constantFrom('1 hour', '3 days'),
    skip: fc.constantFrom('2026-03-29', '2026-06-01..2026-10-24'),
  },
  { requiredKeys: [] },
);
const configs = fc
  .tuple(timezone, dates, extras)
  .map(([zone, own, more]) => ({ timezone: zone, events: [{ name: 'E', ...own, ...more }] }));

describe('any schedule', () => {
  it('has starts and numbers that increase', () => {
    const holds = (config) => {
      const all = take(eventOf(config), 0, COUNT);
      const wrong = all.filter(({ number, opens, starts, ends }, index) => {
        const previous = all[index - 1] ?? { number: 0, starts: 0 };
        return !(
          opens <= starts &&
          starts < ends &&
          previous.starts < starts &&
          previous.number < number
        );
      });
      expect(wrong).to.eql([]);
    };
    fc.assert(fc.property(configs, holds), RUNS);
  });

  it('is the same from any point, with any cursor, as from its beginning', async () => {
    const holds = async (source, index, shift, cursorAt) => {
      const { config } = accepted(source);
      const [event] = config.events;
      const all = take(event, 0, COUNT);
      const from = (all[index % all.length]?.starts ?? ORIGIN) + shift;
      const expected = all.filter(({ starts }) => starts > from).slice(0, 5);
      const { cursors } = await reachToday(config, cursorAt);
      for (const cursor of [undefined, cursors[event.key]]) {
        expect(take(event, from, 5, cursor).slice(0, expected.length)).to.eql(expected);
      }
    };
    const shift = fc.constantFrom(-DAY, -1, 0, HOUR);
    await fc.assert(fc.asyncProperty(configs, fc.nat(), shift, instant, holds), RUNS);
  });

  it('has just those occurrences live that a full listing shows', () => {
    const holds = (config, index, edge, shift) => {
      const event = eventOf(config);
      const all = take(event, 0, 800);
      const now = (all[index]?.[edge] ?? ORIGIN) + shift;
      const coming = all.filter(({ starts }) => starts > now).slice(0, 400);
      const opens = Math.min(...coming.map((t) => t.opens).filter((at) => at > now));
      const seen = [...all.filter(({ starts }) => starts <= now), ...coming];
      const { live, nextOpens } = liveAndNext(event, now);
      expect(live).to.eql(seen.filter((t) => t.opens <= now && now < t.ends).slice(0, 60));
      if (coming.length < 400 || Number.isFinite(opens))
        expect(nextOpens ?? Infinity).to.equal(opens);
    };
    const edge = fc.constantFrom('opens', 'starts', 'ends');
    fc.assert(fc.property(configs, fc.nat(60), edge, fc.constantFrom(-1, 0), holds), RUNS);
  });
});

describe('the wall clock', () => {
  it('agrees with Luxon, and takes the first of a time that comes twice', () => {
    const holds = (zone, at) => {
      const local = DateTime.fromMillis(at, { zone });
      const wall = toWall(at, zone);
      expect(wall).to.equal(at + Math.round(local.offset * MINUTE));
      const readings = local.getPossibleOffsets().map((reading) => reading.toMillis());
      expect(toInstant(wall, zone)).to.equal(Math.min(...readings));
    };
    const anyYear = fc.nat(130 * 365).map((days) => Date.UTC(1930, 0, days));
    fc.assert(fc.property(timezone, fc.oneof(instant, anyYear), holds), { ...RUNS, numRuns: 500 });
    for (let at = Date.UTC(2026, 3, 4); at < Date.UTC(2026, 3, 6); at += 15 * MINUTE) {
      for (const zone of ['Australia/Lord_Howe', 'America/Santiago']) holds(zone, at);
    }
  });
});

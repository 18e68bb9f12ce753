import { parseConfig } from '../src/config/parse.js';
import { reachToday } from '../src/schedule/reach.js';
import { liveAndNext } from '../src/schedule/series.js';

interface Figure {
  measure: string;
  value: string;
  reach: string;
  ok: boolean;
}

const NOW = Date.parse('2027-01-01T00:00:00Z');
const UNITS = ['years', 'months', 'weeks', 'days', 'hours', 'minutes', 'seconds'];

function read(config: object) {
  const parsed = parseConfig(JSON.stringify(config));
  if (!parsed.ok) throw new Error(`The bench's config is refused: ${parsed.errors[0]?.code}`);
  return parsed.config;
}

/** Each measure has a zone to itself, so its time includes finding the zone's clock changes. */
async function stepRate(measure: string, timezone: string, event: object): Promise<Figure> {
  const config = read({ timezone, events: [{ name: 'Walk', ...event }] });
  const began = performance.now();
  const reach = await reachToday(config, NOW);
  const seconds = (performance.now() - began) / 1000;
  const rate = (reach.ok ? (Object.values(reach.cursors)[0]?.t ?? 0) : 0) / seconds;
  const value = `${(Math.round(rate / 1000) * 1000).toLocaleString('en')} steps/s`;
  return { measure, value, reach: '≥ 450,000 steps/s', ok: rate >= 450_000 };
}

/** 100 events, each a minute apart for years, with seven 200-character formulas twice over. */
async function worstConfig(): Promise<Figure> {
  const formula = (unit: string) =>
    `${unit === 'minutes' ? 1 : 0}+0*(${'sin(t)**2%7+'.repeat(15)}tan(n)//3)`;
  const fields = Object.fromEntries(UNITS.map((unit) => [unit, formula(unit)]));
  const events = Array.from({ length: 100 }, (_, index) => ({
    name: `Event ${index}`,
    initial_date: `01-01-${1920 + index} 10:00:00 +0000`,
  }));
  const began = performance.now();
  const config = read({ timezone: 'Europe/Rome', periodicity: fields, offset: fields, events });
  const reach = await reachToday(config, NOW);
  const ms = performance.now() - began;
  const measure = 'refusing 100 endless series with 14 long formulas each';
  return {
    measure,
    value: `${Math.round(ms)} ms`,
    reach: '≤ 3,000 ms',
    ok: !reach.ok && ms <= 3000,
  };
}

function lookAtEvent(): Figure {
  const { events } = read({
    timezone: 'Europe/Kyiv',
    events: [{ name: 'Lab', when: 'every Tue, Thu 12:30' }],
  });
  const rounds = 20_000;
  const began = performance.now();
  for (let round = 0; round < rounds; round++) {
    for (const event of events) liveAndNext(event, NOW + round * 600_000);
  }
  const micros = ((performance.now() - began) * 1000) / rounds;
  const measure = 'finding what is open and what is next, for a weekly event';
  return { measure, value: `${Math.round(micros)} µs`, reach: '≤ 1,000 µs', ok: micros <= 1000 };
}

export async function benchSchedule(): Promise<Figure[]> {
  return [
    await stepRate(
      'a formula in hours and minutes, in a zone with clock changes',
      'Europe/Berlin',
      {
        initial_date: '01-01-1975 10:00:00 +0100',
        periodicity: { hours: '1 + t % 3', minutes: 'where(n % 2 == 0, 5, 10)' },
      },
    ),
    await stepRate(
      'a formula in days and hours, in a zone with clock changes',
      'America/New_York',
      {
        initial_date: '01-01-1900 10:00:00 -0500',
        periodicity: { days: 't % 2', hours: '1 + n % 3' },
      },
    ),
    await worstConfig(),
    lookAtEvent(),
  ];
}

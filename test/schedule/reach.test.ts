import { expect } from 'chai';
import { reachToday } from '../../src/schedule/reach.js';
import { DAY, MINUTE } from '../../src/time.js';
import { accepted, iso, told } from '../config/read.js';

const NOW = Date.parse('2027-01-01T00:00:00Z');
const series = (steps, keys = {}) => ({
  name: 'E',
  initial_date: iso(NOW - steps * MINUTE),
  periodicity: { minutes: '1 + 0 * t' },
  ...keys,
});
const reach = (events, now = NOW, cursors?) =>
  reachToday(accepted({ events }).config, now, cursors);

async function turnsDuring(work) {
  let turns = 0;
  const count = () => {
    turns++;
    waiting = setImmediate(count);
  };
  let waiting = setImmediate(count);
  await work();
  clearImmediate(waiting);
  return turns;
}

describe('reachToday', () => {
  it('takes 250,000 steps and no more', async () => {
    expect((await reach([series(250_000)])).ok).to.equal(true);
    const { errors } = await reach([series(250_001)]);
    expect(told(errors).join()).to.include('250,000');
  });

  it('does not count constant steps', async () => {
    const constant = { periodicity: { minutes: '2 - 1' }, offset: { minutes: 't % 5' } };
    const mixed = { periodicity: { days: 1, hours: 1 }, timezone: 'Europe/Kyiv' };
    expect((await reach([series(1e9, constant), series(1e9, mixed)])).ok).to.equal(true);
  });

  it('goes on from stored cursors', async () => {
    const stored = JSON.parse(JSON.stringify((await reach([series(200_000)])).cursors));
    const later = NOW + 100 * DAY;
    expect((await reach([series(200_000)], later)).ok).to.equal(false);
    expect((await reach([series(200_000)], later, stored)).ok).to.equal(true);
  });

  it('leaves a cursor behind every live occurrence, and a week more', async () => {
    const { cursors } = await reach([series(90_000), series(90_000, { lasts: '30 days' })]);
    expect(Object.values(cursors)).to.have.length(1);
    expect(NOW - Object.values(cursors)[0].at).to.be.within(37 * DAY, 40 * DAY);
  });

  it('lets other work in during a long walk only', async () => {
    expect(await turnsDuring(() => reach([series(100)]))).to.equal(0);
    expect(await turnsDuring(() => reach([series(100_000)]))).to.be.above(5);
  });

  it('refuses many series that are each within the limit', async () => {
    const { errors } = await reach(Array(100).fill(series(240_000)));
    expect(errors.map(({ code }) => code)).to.eql(['too-much-work']);
  });

  it('gives the same verdict however slow the machine is', async () => {
    const { cpuUsage } = process;
    process.cpuUsage = () => ({ user: 3_600_000_000, system: 0 });
    try {
      expect((await reach([series(100_000)])).ok).to.equal(true);
    } finally {
      process.cpuUsage = cpuUsage;
    }
  });

  it('counts the extra work of very large and very small numbers', async () => {
    const turnsWith = (term) => {
      const periodicity = { minutes: `1 + 0 * (t + ${Array(10).fill(term).join(' + ')})` };
      return turnsDuring(() => reach([series(5000, { periodicity })]));
    };
    for (const [slow, plain] of [
      ['1e308 % n', '13 % n'],
      ['n // 3e-200', 'n // 3'],
      ['5e-320 * n', '5 * n'],
      ['5e-320 / n', '5 / n'],
      ['0.5 ** 1070', '0.5 ** 10'],
      ['tan(1e9 * n)', 'tan(2 * n)'],
    ]) {
      expect(await turnsWith(slow), slow).to.be.above(1 + (await turnsWith(plain)));
    }
  });

  it('refuses a skip that it would take too many steps to pass', async () => {
    const { errors } = await reach([series(0, { skip: '2027-01-02..2030-01-01' })]);
    expect(errors.map(({ code }) => code)).to.eql(['too-many-steps']);
  });

  it('warns of steps and offsets out of range, and of no date to come', async () => {
    for (const [keys, expected] of [
      [{ periodicity: { seconds: 59 } }, ['step-range']],
      [{ periodicity: { years: 2, minutes: 1 } }, ['step-range']],
      [{ periodicity: { years: 2 }, offset: { years: 2 } }, []],
      [{ periodicity: { days: '30 - t' } }, ['step-range']],
      [{ periodicity: { days: '30 - t' }, until: '2027-03-01' }, []],
      [{ periodicity: { days: 'sqrt(9 - t) + 1' } }, ['series-ended']],
      [{ offset: { days: '5 - t' } }, ['offset-range']],
      [{ offset: { years: 3 } }, ['offset-range']],
      [{ until: '2026-12-31' }, ['no-future']],
    ]) {
      const { warnings } = await reach([series(-1, keys)]);
      expect(
        warnings.map(({ code }) => code),
        JSON.stringify(keys),
      ).to.eql(expected);
    }
  });
});

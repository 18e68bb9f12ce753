import { expect } from 'chai';
import { isSkipped, liveAndNext, seriesEnd } from '../../src/schedule/series.js';
import { after, before } from '../../src/schedule/span.js';
import { DAY, HOUR, MINUTE } from '../../src/time.js';
import { eventOf, iso, plain, startsOf, take } from '../config/read.js';

const at = Date.parse;
const FIRST = at('2027-01-01T10:00:00Z');
const stepped = (keys) =>
  eventOf({ events: [{ name: 'E', initial_date: '2027-01-01T10:00:00Z', ...keys }] });

describe('spans', () => {
  it('keep the clock for days, and count elapsed time for hours', () => {
    const noon = at('2027-03-28T10:00:00Z');
    const zone = 'Europe/Berlin';
    expect(before(noon, { days: 1, ms: 0 }, zone)).to.equal(noon - 23 * HOUR);
    expect(before(noon, { days: 0, ms: DAY }, zone)).to.equal(noon - DAY);
    expect(after(noon - 23 * HOUR, { days: 1, ms: HOUR }, zone)).to.equal(noon + HOUR);
  });
});

describe('timings', () => {
  const numbers = (...lines) =>
    take(eventOf(plain(...lines)), '2026-12-20', 4).map((t) => t.number);

  it('number dates from `from`, or else within their year', () => {
    expect(numbers('when: Tue, Thu 9:00', 'from: 2026-12-15')).to.eql([3, 4, 5, 6]);
    expect(numbers('when: Tue, Thu 9:00', 'from: 2026-12-22', 'skip: 2026-12-24')).to.eql([
      1, 3, 4, 5,
    ]);
    expect(numbers('when: every Tue 9:00')).to.eql([51, 52, 1, 2]);
    expect(numbers('when: 2026-01-01 9:00', 'when: 2028-01-01 9:00')).to.eql([2]);
  });

  it('end after `lasts`, or else after 12 hours or at the next start', () => {
    const lives = (...lines) =>
      take(eventOf(plain('when: every day 9:00, 11:00', ...lines)), '2027-01-01', 2).map(
        ({ starts, ends }) => (ends - starts) / HOUR,
      );
    expect(lives()).to.eql([2, 12]);
    expect(lives('lasts: 2 days')).to.eql([48, 48]);
  });

  it('give a start once, though two lines name it or a whole day is skipped', () => {
    const twice = eventOf(plain('when: every day 9:00', 'when: every Fri 9:00'));
    expect(new Set(startsOf(twice, '2027-01-01', 9)).size).to.equal(9);
    // Samoa had no 30 December 2011.
    const timezone = 'Pacific/Apia';
    for (const event of [
      eventOf(plain('when: every day 10:00', `timezone: ${timezone}`)),
      stepped({ timezone, initial_date: '2011-12-01 10:00', periodicity: { days: 1 } }),
    ]) {
      expect(startsOf(event, '2011-12-29', 3)).to.eql([
        '2011-12-29T20:00:00Z',
        '2011-12-30T20:00:00Z',
        '2011-12-31T20:00:00Z',
      ]);
    }
  });

  it('apply from, until and skip to a series with steps', () => {
    const bounds = { from: '2027-01-03', until: '2027-01-06', skip: '2027-01-04..2027-01-05' };
    const event = stepped({ periodicity: { days: '1 + 0 * t' }, ...bounds });
    expect(take(event, 0, 9).map(({ number }) => number)).to.eql([3, 6]);
    expect([3, 4].map((days) => isSkipped(event, FIRST + (days - 1) * DAY))).to.eql([false, true]);
  });

  it('reach today from any past with a constant step', () => {
    const event = stepped({
      initial_date: '01-01-0001 00:00:30 +0000',
      periodicity: { minutes: 1 },
    });
    const [{ number, starts }] = take(event, FIRST, 1);
    expect(starts).to.equal(FIRST + 30_000);
    expect(number).to.equal((FIRST - at('0001-01-01T00:00:00Z')) / MINUTE + 1);
  });

  it('pass a skip of thousands of years', () => {
    const event = eventOf(plain('when: every day 9:00', 'skip: 2027-01-01..9999-12-30'));
    expect(startsOf(event, FIRST, 2)).to.eql(['9999-12-31T09:00:00Z']);
  });
});

describe('liveAndNext', () => {
  it('holds an occurrence from its opening up to its end', () => {
    const event = stepped({ opens: '1 hour' });
    const states = [-HOUR - 1, -HOUR, 0, 12 * HOUR - 1, 12 * HOUR].map((shift) => {
      const { live, nextOpens } = liveAndNext(event, FIRST + shift);
      return [live.length, nextOpens];
    });
    expect(states).to.eql([[0, FIRST - HOUR], ...Array(3).fill([1, undefined]), [0, undefined]]);
  });

  it('finds a later occurrence that opens before earlier ones', () => {
    const event = stepped({
      periodicity: { weeks: 1 },
      offset: { days: 'where(t == 50, 360, 1)' },
    });
    expect(iso(liveAndNext(event, FIRST - 30 * DAY).nextOpens)).to.equal('2026-12-22T10:00:00Z');
    const { live, nextOpens } = liveAndNext(event, FIRST - 5 * DAY);
    expect([live.map(({ number }) => number), nextOpens]).to.eql([[51], FIRST - DAY]);
  });

  it('gives the earliest 60 of a flood, and a time to look again', () => {
    const event = stepped({ periodicity: { minutes: 1 }, opens: '300 days', lasts: '300 days' });
    const { live, nextOpens } = liveAndNext(event, FIRST + 100 * DAY);
    expect([live.length, live[0].number, nextOpens]).to.eql([60, 1, FIRST + 100 * DAY + MINUTE]);
  });
});

describe('seriesEnd', () => {
  it('is set from the opening of the last occurrence', () => {
    for (const [keys, code] of [
      [{ periodicity: { days: 'where(t < 2, 1, 0)' }, opens: '1 hour' }, 'step-range'],
      [{ periodicity: { days: '(t - 2) / (t - 2)' }, opens: '1 hour' }, 'series-ended'],
      [{ periodicity: { days: 1 }, offset: { hours: '(t - 3) / (t - 3)' } }, 'series-ended'],
    ]) {
      const event = stepped(keys);
      const opens = FIRST + 2 * DAY - HOUR;
      expect(take(event, 0, 9)).to.have.length(3);
      expect(take(event, FIRST + 100 * DAY, 1)).to.eql([]);
      expect(seriesEnd(event, opens - 1)).to.equal(undefined);
      for (const now of [opens, opens + 900 * DAY])
        expect(seriesEnd(event, now)).to.include({ code });
    }
  });

  it('is not set for an end that was asked for', () => {
    const until = stepped({ periodicity: { days: '3 - t' }, until: '2027-01-04' });
    for (const event of [stepped({}), until, eventOf(plain('when: 2027-01-01 9:00'))]) {
      expect(seriesEnd(event, FIRST + 100 * DAY)).to.equal(undefined);
    }
  });
});

import { expect } from 'chai';
import { ShiftableClock, skewedClock, virtualClock } from '../../../src/trial/sandbox/index.js';

describe('the sandbox clocks', () => {
  it('fires timers in order, and settles after each instant', async () => {
    const clock = virtualClock(0);
    const seen = [];
    clock.after(20, () => seen.push('c'));
    clock.after(10, () => clock.after(5, () => seen.push('nested')));
    clock.after(10, () => seen.push('a'));
    clock.after(10, () => seen.push('b'));
    clock.after(12, () => seen.push('cancelled'))();
    clock.after(31, () => seen.push('late'));
    await clock.advance(30, async () => void seen.push(clock.now()));
    expect(seen).to.eql([0, 'a', 'b', 10, 'nested', 15, 'c', 20]);
    expect([clock.now(), clock.untilNext()]).to.eql([30, 1]);
  });

  it('jumps the wall time only, and for a skewed view alone', () => {
    const clock = virtualClock(1000);
    const view = skewedClock(clock, 5);
    clock.jump(100);
    view.jump(-50);
    expect([clock.now(), view.now(), view.monotonic()]).to.eql([1100, 1055, 0]);
  });

  it('brings timers forward by a shift', async () => {
    const real = virtualClock(0);
    const clock = new ShiftableClock(5000, real);
    const seen = [];
    for (const ms of [300, 100, 450]) clock.after(ms, () => seen.push([ms, real.now()]));
    clock.shift(400);
    await real.advance(1000);
    expect(seen).to.eql([
      [100, 0],
      [300, 0],
      [450, 50],
    ]);
    expect([clock.now(), clock.monotonic()]).to.eql([6400, 1400]);
  });
});

import { type Clock, systemClock } from '../../time.js';

interface Timer {
  due: number;
  callback: () => void;
  cancel: () => void;
}

/** Real time, which can also be moved forward. Timers fire as if the skipped time had passed. */
export class ShiftableClock implements Clock {
  /** How far the wall time is ahead of the machine's. */
  offset: number;
  private skipped = 0;
  private readonly timers = new Set<Timer>();

  constructor(
    start?: number | string,
    private readonly real: Clock = systemClock,
  ) {
    this.offset = start === undefined ? 0 : new Date(start).getTime() - real.now();
  }

  now(): number {
    return this.real.now() + this.offset;
  }

  monotonic(): number {
    return this.real.monotonic() + this.skipped;
  }

  after(ms: number, callback: () => void): () => void {
    const timer = { due: this.monotonic() + ms, callback, cancel: () => {} };
    this.timers.add(timer);
    this.arm(timer);
    return () => {
      timer.cancel();
      this.timers.delete(timer);
    };
  }

  shift(ms: number): void {
    if (!(ms >= 0)) throw new RangeError('Time only moves forward.');
    this.offset += ms;
    this.skipped += ms;
    for (const timer of [...this.timers].sort((a, b) => a.due - b.due)) this.arm(timer);
  }

  private arm(timer: Timer): void {
    timer.cancel();
    timer.cancel = this.real.after(timer.due - this.monotonic(), () => {
      this.timers.delete(timer);
      timer.callback();
    });
  }
}

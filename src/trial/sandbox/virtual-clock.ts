import type { Clock } from '../../time.js';

/** A clock whose wall time can be moved while its timers and elapsed time stay as they are. */
export interface JumpingClock extends Clock {
  jump(ms: number): void;
}

export interface VirtualClock extends JumpingClock {
  /**
   * Fires the timers of the next `ms` in order. `settle` must resolve once the work that they
   * started is done: it is awaited at the start and after each instant.
   */
  advance(ms: number, settle?: () => Promise<void>): Promise<void>;
  /** The time left until the next timer, if there is one. */
  untilNext(): number | undefined;
}

const nextTurn = () => new Promise<void>((resolve) => setImmediate(resolve));

export function virtualClock(start: number | string = '2027-01-04T09:00:00Z'): VirtualClock {
  let origin = new Date(start).getTime();
  let elapsed = 0;
  /** Latest first, so that the next one comes off the end. */
  const timers: { due: number; callback: () => void }[] = [];
  const nextDue = () => timers.at(-1)?.due ?? Infinity;

  return {
    now: () => origin + elapsed,
    monotonic: () => elapsed,
    jump(ms) {
      origin += ms;
    },
    after(ms, callback) {
      const timer = { due: elapsed + Math.max(0, Math.ceil(ms)), callback };
      timers.splice(timers.findLastIndex(({ due }) => due > timer.due) + 1, 0, timer);
      return () => {
        const index = timers.lastIndexOf(timer);
        if (index >= 0) timers.splice(index, 1);
      };
    },
    untilNext: () => (timers.length > 0 ? nextDue() - elapsed : undefined),
    async advance(ms, settle = nextTurn) {
      const end = elapsed + ms;
      await settle();
      while (nextDue() <= end) {
        elapsed = nextDue();
        while (nextDue() <= elapsed) timers.pop()?.callback();
        await settle();
      }
      elapsed = Math.max(elapsed, end);
    },
  };
}

/** A view of `clock` with a wall time of its own: a machine whose clock is wrong. */
export function skewedClock(clock: Clock, skew = 0): JumpingClock {
  return {
    now: () => clock.now() + skew,
    monotonic: () => clock.monotonic(),
    after: (ms, callback) => clock.after(ms, callback),
    jump(ms) {
      skew += ms;
    },
  };
}

/** Telegram's time: the date in its last greeting, plus the time elapsed since. */
import { SECOND, type Clock } from '../time.js';

/** Elapsed time stands still while a machine sleeps, so its wall clock then runs ahead of it. */
const LEAST_SLEEP = 5 * SECOND;

export interface ServerClock {
  /** Nothing before the first greeting. */
  now(): number | undefined;
  /** `date` is in whole seconds, and was read off Telegram's clock within the last `took` ms. */
  anchor(date: number, took: number): void;
  /** The machine has slept since the last greeting, or its clock was set, which looks the same. */
  mayHaveSlept(): boolean;
}

export function createServerClock(machine: Clock): ServerClock {
  /** Each clock's time when elapsed time was zero. */
  let origins: { server: number; wall: number } | undefined;
  const wallOrigin = () => machine.now() - machine.monotonic();
  const now = () => origins && Math.round(origins.server + machine.monotonic());
  return {
    now,
    anchor(date, took) {
      const fits = (at: number, slack = 0) =>
        at >= date * SECOND - slack && at < (date + 1) * SECOND + took + slack;
      // Whole seconds cannot improve on a clock that they bear out, and time should not step for nothing.
      const [before = NaN, own] = [now(), machine.now()];
      const time = fits(before, SECOND) ? before : fits(own) ? own : (date + 0.5) * SECOND;
      origins = { server: time - machine.monotonic(), wall: wallOrigin() };
    },
    mayHaveSlept: () =>
      origins !== undefined && Math.abs(wallOrigin() - origins.wall) >= LEAST_SLEEP,
  };
}

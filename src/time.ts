/** Times are milliseconds since 1970, and spans are milliseconds, throughout the product. */
export const SECOND = 1000;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

export interface Timer {
  now(): number;
  /** Calls back after `ms` of elapsed time, and returns a function that cancels the call. */
  after(ms: number, callback: () => void): () => void;
}

/** A machine's own clock, whose `now` can be wrong and can jump. The engine goes by Telegram's. */
export interface Clock extends Timer {
  /** Elapsed time from an arbitrary origin. */
  monotonic(): number;
}

/** Node fires a longer timer at once. */
const LONGEST_TIMER = 2 ** 31 - 1;

export const systemClock: Clock = {
  now: () => Date.now(),
  monotonic: () => performance.now(),
  after(ms, callback) {
    let timer: NodeJS.Timeout;
    const arm = (left: number) => {
      timer =
        left > LONGEST_TIMER
          ? setTimeout(arm, LONGEST_TIMER, left - LONGEST_TIMER)
          : setTimeout(callback, Math.ceil(left));
    };
    arm(Math.max(0, ms));
    return () => clearTimeout(timer);
  },
};

export function sleep(clock: Timer, ms: number): Promise<void> {
  return new Promise((resolve) => clock.after(ms, resolve));
}

export const utcMinute = (at: number): string =>
  `${new Date(at).toISOString().slice(0, 16).replace('T', ' ')} UTC`;

export const isoSecond = (at: number): string => new Date(at).toISOString().replace(/\.\d+Z$/, 'Z');

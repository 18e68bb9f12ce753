/** Trying again less and less often. */
import { MINUTE, SECOND } from '../../time.js';

/** Failures in a row, and the time of the next try. */
export interface Backoff {
  failures: number;
  retryAt: number;
}

export const noBackoff = (): Backoff => ({ failures: 0, retryAt: -Infinity });

/** Tries are a minute apart at most for the first five, so that a lasting failure shows in time. */
export function backOff(backoff: Backoff, now: number, longest: number): void {
  const most = backoff.failures < 10 ? Math.min(longest, MINUTE) : longest;
  backoff.retryAt = now + Math.min(most, SECOND * 2 ** backoff.failures++);
}

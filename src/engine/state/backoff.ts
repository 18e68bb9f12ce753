/** Trying again less and less often. */
import { SECOND } from '../../time.js';

/** Failures in a row, and the monotonic time of the next try. */
export interface Backoff {
  failures: number;
  retryAt: number;
}

export const noBackoff = (): Backoff => ({ failures: 0, retryAt: -Infinity });

export function backOff(backoff: Backoff, now: number, longest: number): void {
  backoff.retryAt = now + Math.min(longest, SECOND * 2 ** backoff.failures++);
}

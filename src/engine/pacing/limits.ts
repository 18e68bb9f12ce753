/**
 * The limits that keep the account safe. Telegram publishes none for people's accounts, so these
 * stay within what it allows bots.
 * https://core.telegram.org/bots/faq#my-bot-is-hitting-limits-how-do-i-avoid-this
 */
import { HOUR, MINUTE, SECOND } from '../../time.js';

interface Window {
  span: number;
  most: number;
  /** So many go out at full speed. The rest are spread over what is left of the window. */
  free: number;
}

const GAP = SECOND;
const PER_MINUTE: Window = { span: MINUTE, most: 20, free: 15 };
const PER_HOUR: Window = { span: HOUR, most: 300, free: 150 };
/** Kept back in each window for posts that fall due. */
const RESERVE = 1;

/** With its burst, neither bucket gives more than 1 write or 3 reads a second over a minute. */
export const ACCOUNT_WRITES = { perSecond: 0.9, burst: 6 };
export const ACCOUNT_READS = { perSecond: 2.6, burst: 24 };

/** Reads that polling leaves in the bucket, so that a push is answered at once. */
export const READ_RESERVE = 8;

/** A `spare` write uses only what goes out at full speed, and an `idle` one leaves a third of that. */
export type Urgency = 'due' | 'normal' | 'spare' | 'idle';

export const recent = (writes: number[], now: number): number[] =>
  writes.filter((at) => at > now - HOUR - SECOND);

function allowedIn(writes: number[], { span, most, free }: Window, urgency: Urgency): number {
  const last = writes.at(-1) ?? -Infinity;
  // Telegram dates to the second, so a window is taken as a second longer.
  const expiry = (nth: number) => (writes.at(-nth) ?? -Infinity) + span + SECOND;
  if (urgency === 'due') return expiry(most);
  if (urgency === 'spare') return expiry(free);
  if (urgency === 'idle') return expiry(Math.floor((free * 2) / 3));
  const used = writes.filter((at) => at + span + SECOND > last).length;
  if (used < free) return -Infinity;
  const left = most - RESERVE - used;
  return left > 0 ? last + (expiry(used) - last) / (left + 1) : expiry(most - RESERVE);
}

/** The earliest time of a group's next write, given the times of its earlier ones. */
export function nextWriteAt(writes: number[], urgency: Urgency): number {
  return Math.max(
    (writes.at(-1) ?? -Infinity) + GAP,
    allowedIn(writes, PER_MINUTE, urgency),
    allowedIn(writes, PER_HOUR, urgency),
  );
}

export interface Bucket {
  /** When the next call may go, leaving `reserve` calls to spare. */
  nextAt(reserve?: number): number;
  /** Books the next call, and returns when it may go. */
  book(now: number): number;
}

export function createBucket({ perSecond, burst }: typeof ACCOUNT_READS): Bucket {
  const cost = SECOND / perSecond;
  let fullAt = -Infinity;
  const nextAt = (reserve = 0) => fullAt - (burst - 1 - reserve) * cost;
  return {
    nextAt,
    book(now) {
      const at = Math.max(now, nextAt());
      fullAt = Math.max(fullAt, now) + cost;
      return at;
    },
  };
}

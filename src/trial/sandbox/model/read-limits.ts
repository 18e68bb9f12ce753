import { SECOND } from '../../../time.js';
import { methodsCalled } from './faults.js';

export interface ReadLimit {
  calls: number;
  per: number;
}

/** The limits that users have reported. Telegram publishes none. */
export const REPORTED_LIMITS: Record<string, ReadLimit> = {
  getHistory: { calls: 10, per: 30 * SECOND },
  getDialogs: { calls: 10, per: 30 * SECOND },
};

/** How often the account may call each method, counted over all its chats and connections. */
export class ReadLimits {
  private readonly windows = new Map<string, ReadLimit & { times: number[] }>();

  constructor(private readonly knownMethods: string[]) {}

  set(name: string, limit: ReadLimit): void {
    for (const method of methodsCalled(name, this.knownMethods)) {
      this.windows.set(method, { ...limit, times: [] });
    }
  }

  clear(): void {
    this.windows.clear();
  }

  /** Counts a call and returns 0, or returns how many seconds too early it is. */
  admit(method: string, now: number): number {
    const window = this.windows.get(method);
    if (!window) return 0;
    window.times = window.times.filter((time) => time > now - window.per);
    if (window.times.length >= window.calls) {
      return Math.ceil(((window.times[0] ?? now) + window.per - now) / SECOND);
    }
    window.times.push(now);
    return 0;
  }
}

import type { Timer } from '../../time.js';

export interface Alarm {
  /** Rings in `ms`, unless it is set to ring sooner. */
  set(ms?: number): void;
  stop(): void;
}

export function createAlarm(clock: Timer, ring: () => void): Alarm {
  let dueAt = Infinity;
  let stopped = false;
  let cancel: (() => void) | undefined;
  return {
    set(ms = 0) {
      const now = clock.now();
      const at = now + Math.max(0, ms);
      // After a sleep the time is past `dueAt`, while its timer may have long to run.
      if (stopped || (at >= dueAt && dueAt >= now)) return;
      cancel?.();
      dueAt = Math.max(now, Math.min(at, dueAt));
      cancel = clock.after(Math.ceil(dueAt - now), () => {
        dueAt = Infinity;
        ring();
      });
    },
    stop() {
      cancel?.();
      stopped = true;
    },
  };
}

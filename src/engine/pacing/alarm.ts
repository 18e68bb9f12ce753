import type { Clock } from '../../time.js';

export interface Alarm {
  /** Rings in `ms`, unless it is set to ring sooner. */
  set(ms?: number): void;
  stop(): void;
}

export function createAlarm(clock: Clock, ring: () => void): Alarm {
  let dueAt = Infinity;
  let cancel: (() => void) | undefined;
  return {
    set(ms = 0) {
      const at = clock.monotonic() + Math.max(0, ms);
      if (at >= dueAt) return;
      cancel?.();
      dueAt = at;
      cancel = clock.after(Math.max(0, Math.ceil(ms)), () => {
        dueAt = Infinity;
        ring();
      });
    },
    stop() {
      cancel?.();
      dueAt = -Infinity;
    },
  };
}

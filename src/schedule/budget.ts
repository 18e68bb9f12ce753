import { setImmediate } from 'node:timers/promises';
import { zoneLookups } from '../config/wall-clock.js';

/** Work is counted in arithmetic operations, so that a busy machine gives the same verdict. */
const MOST_WORK = 150_000_000;
const WORK_BETWEEN_PAUSES = 400_000;
const ZONE_LOOKUP_WORK = 300;
/** Some operands make an operation far slower than it is counted. This catches those. */
const MOST_CPU_MICROSECONDS = 1_800_000;

/** The work that all the events of one config may take together. */
export interface Budget {
  /** Also counts the time zone lookups made since the last call. */
  spend: (work: number) => void;
  isSpent: () => boolean;
  isPauseDue: () => boolean;
  /** Lets other work in. */
  pause: () => Promise<void>;
}

export function newBudget(): Budget {
  let spent = 0;
  let pauseAt = WORK_BETWEEN_PAUSES;
  let lookups = zoneLookups();
  let cpu = 0;
  let resumed = process.cpuUsage();
  return {
    spend(work) {
      spent += work + (zoneLookups() - lookups) * ZONE_LOOKUP_WORK;
      lookups = zoneLookups();
    },
    isSpent: () => spent > MOST_WORK || cpu > MOST_CPU_MICROSECONDS,
    isPauseDue: () => spent >= pauseAt,
    async pause() {
      cpu += process.cpuUsage(resumed).user;
      await setImmediate();
      pauseAt = spent + WORK_BETWEEN_PAUSES;
      lookups = zoneLookups();
      resumed = process.cpuUsage();
    },
  };
}

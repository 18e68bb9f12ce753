import { setImmediate } from 'node:timers/promises';
import { slowOperandWork } from '../config/formula/slow-operands.js';
import { zoneLookups } from '../config/wall-clock.js';

/** Work is counted in arithmetic operations, so that a slow or busy machine gives the same verdict. */
const MOST_WORK = 150_000_000;
const WORK_BETWEEN_PAUSES = 400_000;
const ZONE_LOOKUP_WORK = 300;

/** The work that all the events of one config may take together. */
export interface Budget {
  /** Also counts the time zone lookups and the slow operands since the last call. */
  spend: (work: number) => void;
  isSpent: () => boolean;
  isPauseDue: () => boolean;
  /** Lets other work in. */
  pause: () => Promise<void>;
}

/** A running total of the work that is known only once it is done. */
function unforeseenWork(): number {
  return zoneLookups() * ZONE_LOOKUP_WORK + slowOperandWork();
}

export function newBudget(): Budget {
  let spent = 0;
  let pauseAt = WORK_BETWEEN_PAUSES;
  let counted = unforeseenWork();
  return {
    spend(work) {
      const total = unforeseenWork();
      spent += work + (total - counted);
      counted = total;
    },
    isSpent: () => spent > MOST_WORK,
    isPauseDue: () => spent >= pauseAt,
    async pause() {
      await setImmediate();
      pauseAt = spent + WORK_BETWEEN_PAUSES;
      counted = unforeseenWork();
    },
  };
}

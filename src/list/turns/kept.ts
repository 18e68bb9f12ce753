import { RULES } from '../../rules/index.js';
import { shownStatus } from '../kinds.js';
import type { Occurrence } from '../types.js';

/** Whether only a turn counts as taking part. Where nobody is marked done, a place is mostly all that is known. */
export const turnsKept = (occurrence: Occurrence): boolean =>
  occurrence.list.entries.some((entry) => shownStatus(entry, occurrence.settings) === 'done') ||
  RULES.some(({ report }) => report?.goesByTurns?.(occurrence));

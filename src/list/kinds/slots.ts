import { attendance } from './attendance.js';
import type { Kind } from './kind.js';

/** Each person comes at a time of their own. The times are the parts of the list: see `parts.ts`. */
export const slots: Kind = { ...attendance, fixedAtStart: false, apart: [] };

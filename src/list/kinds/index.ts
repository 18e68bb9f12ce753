import type { EventSettings } from '../../config/types.js';
import { attendance } from './attendance.js';
import type { Kind } from './kind.js';
import { queue } from './queue.js';
import { slots } from './slots.js';

const KINDS: Record<EventSettings['kind'], Kind> = { queue, attendance, slots };

export const kindOf = ({ kind }: EventSettings): Kind => KINDS[kind];

import { seat } from '../seating/seats.js';
import type { Kind } from './kind.js';

/** Everyone with a place comes at the start. */
export const attendance: Kind = {
  seat: (entries, { capacity }) => seat(entries, capacity),
  takesTurns: false,
  fixedAtStart: true,
  atTurn: () => [],
  times: () => new Map(),
  shownStatus: ({ status }) => (status === 'absent' ? status : 'in'),
  apart: ['maybe', 'no'],
};

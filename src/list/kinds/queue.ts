import { seat } from '../seating/seats.js';
import { atDesks, turnTimes } from '../turns.js';
import type { Kind } from './kind.js';

/** People have their turns in the order of the list. */
export const queue: Kind = {
  seat: (entries, { capacity }) => seat(entries, capacity),
  takesTurns: true,
  fixedAtStart: false,
  atTurn: atDesks,
  times: turnTimes,
  shownStatus: ({ status }) => status,
  apart: [],
};

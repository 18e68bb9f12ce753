import { seat, upNext } from '../seats.js';
import type { Kind } from './kind.js';

/** People have their turns in the order of the list. */
export const queue: Kind = {
  seat: (entries, { capacity }) => seat(entries, capacity),
  takesTurns: true,
  fixedAtStart: false,
  atTurn: (rows) => upNext(rows).slice(0, 1),
  times({ settings: { slot }, starts, turn }, rows) {
    if (slot === undefined) return new Map();
    const first = Math.max(starts, turn?.since ?? 0);
    return new Map(upNext(rows).map((entry, index) => [entry, first + index * slot]));
  },
  shownStatus: ({ status }) => status,
  apart: [],
};

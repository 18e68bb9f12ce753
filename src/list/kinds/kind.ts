import type { EventSettings } from '../../config/types.js';
import type { Entry, Occurrence, Status } from '../types.js';

/** All that differs between kinds of list. `render/` puts the rows into words. */
export interface Kind {
  /** Grants places and orders the entries. Returns the same array if nothing changes. */
  seat(entries: Entry[], settings: EventSettings): Entry[];
  /** From the start, people are called one after another. */
  takesTurns: boolean;
  /** From the start, the list is the record of who came: nobody is promoted, or tidied away. */
  fixedAtStart: boolean;
  /** Those whose turn it is, or will be at the start. */
  atTurn(rows: Entry[], settings: EventSettings): Entry[];
  /** The time that stands beside each row that has one. */
  times(occurrence: Occurrence, rows: Entry[]): Map<Entry, number>;
  /** The status that a row shows. An entry can hold another, from before the kind was edited. */
  shownStatus(entry: Entry): Status;
  /** The answers that are listed below the rows, each under its own heading. */
  apart: ('maybe' | 'no')[];
}

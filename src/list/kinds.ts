/** All that differs between kinds of list. */
import type { EventSettings } from '../config/types.js';

import type { Entry, Status } from './types.js';

interface Kind {
  /** From the start, people are called one after another. */
  takesTurns: boolean;
  /** From the start, the list is the record of who came: nobody is promoted, or tidied away. */
  fixedAtStart: boolean;
  /** The answers that are listed below the rows, each under its own heading. */
  apart: ('maybe' | 'no')[];
}

const KINDS: Record<EventSettings['kind'], Kind> = {
  queue: { takesTurns: true, fixedAtStart: false, apart: [] },
  attendance: { takesTurns: false, fixedAtStart: true, apart: ['maybe', 'no'] },
  // Each person comes at a time of their own. The times are the list's parts.
  slots: { takesTurns: false, fixedAtStart: false, apart: [] },
};

export const kindOf = ({ kind }: EventSettings): Kind => KINDS[kind];

/** The status that a row shows. An entry can hold another, from before the kind was edited. */
export const shownStatus = ({ status }: Entry, settings: EventSettings): Status =>
  kindOf(settings).takesTurns || status === 'absent' ? status : 'in';

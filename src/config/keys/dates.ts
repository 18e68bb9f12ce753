/** The keys that decide an event's dates. `schedule.ts` puts their values together. */
import { readBound } from '../values/bounds.js';
import { mergeRanges, readRanges } from '../values/dates.js';
import { readInitialDate } from '../values/initial-date.js';
import { readLead } from '../values/lead.js';
import { wholeNumber } from '../values/simple.js';
import { readFields } from '../values/step.js';
import { readWhen } from '../values/when.js';
import { written } from './declare.js';
import { each, one, oneOrNone, several, single } from './entries.js';

const MOST_TIMES_OCCURRED = 1e9;

export const DATE_KEYS = {
  when: written({ listed: true, read: (entries, errors) => each(entries, errors, readWhen) }),
  from: written({ read: oneOrNone(readBound) }),
  until: written({ read: oneOrNone(readBound) }),
  skip: written({ listed: true, read: several(readRanges, mergeRanges) }),
  opens: written({ read: one(readLead) }),
};

/** The keys of periodic-queue-bot, which only JSON has. */
export const STEP_KEYS = {
  initial_date: written({ read: one(readInitialDate) }),
  times_occurred: written({ read: one(wholeNumber(0, MOST_TIMES_OCCURRED)) }),
  periodicity: written({ read: single(readFields) }),
  offset: written({ read: single(readFields) }),
};

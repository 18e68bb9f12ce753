import { z } from 'zod';
import { setting } from '../../config/keys/declare.js';
import { oneOrNone } from '../../config/keys/entries.js';
import { wholeNumber } from '../../config/values/simple.js';
import { says } from '../../config/words/lookup.js';

const MOST_DESKS = 50;

export const DESK_KEYS = {
  /** How many turns run at once. Stating it, even as 1, also has the turns timed. */
  desks: setting({
    setting: 'desks',
    schema: z.number().optional(),
    // `Tutors: Ann and Bob` says who they are, and not how many.
    isRemark: ({ word, text }) => says(word ?? '', 'staff') && !/^\d/.test(text),
    read: oneOrNone(wholeNumber(1, MOST_DESKS)),
    check({ settings: { name, kind }, isOwn, warn }) {
      if (isOwn && kind !== 'queue') warn({ code: 'desks-need-queue', name });
    },
    fact: (desks, { words }) => [words.desks.desks, desks],
  }),
};

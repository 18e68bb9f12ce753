import { z } from 'zod';
import { setting } from '../../config/keys/declare.js';
import { oneOrNone } from '../../config/keys/entries.js';
import { lengthOf, readDuration } from '../../config/values/duration.js';

export const OFFER_KEYS = {
  /** How long someone has to take a freed place. */
  confirm: setting({
    setting: 'confirm',
    schema: z.number().optional(),
    read: oneOrNone(readDuration),
    store: lengthOf,
    check({ settings: { name, capacity, roles, kind }, isOwn, warn }) {
      if (isOwn && capacity === undefined && !roles && kind !== 'slots')
        warn({ code: 'idle-without', key: 'confirm', name, example: 'capacity: 10' });
    },
    fact: (ms, say) => [say.words.offers.confirm, ms && say.length(ms)],
  }),
};

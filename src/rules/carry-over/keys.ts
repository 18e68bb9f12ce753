import { z } from 'zod';
import { setting } from '../../config/keys/declare.js';
import { one } from '../../config/keys/entries.js';
import { readYesNo } from '../../config/values/simple.js';

export const CARRY_OVER_KEYS = {
  'carry over': setting({
    setting: 'carryOver',
    schema: z.literal(true).optional(),
    read: one(readYesNo),
    store: (isOn: boolean) => (isOn ? true : null),
    check({ settings: { name, kind, capacity, roles }, isOwn, warn }) {
      if (isOwn && kind === 'attendance' && capacity === undefined && !roles)
        warn({ code: 'idle-without', key: 'carry over', name, example: 'capacity: 14' });
    },
    fact: (isOn, { words }) => isOn && words.carryOver.fact,
    json: (carryOver) => carryOver && { carryOver },
  }),
};

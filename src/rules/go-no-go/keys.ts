import { setting } from '../../config/keys/declare.js';
import { oneOrNone } from '../../config/keys/entries.js';
import { Lead } from '../../config/value-types.js';
import { readLead } from '../../config/values/lead.js';

export const GO_NO_GO_KEYS = {
  /** When the date is declared on or called off, by whether it has its `minimum`. */
  decide: setting({
    setting: 'decide',
    schema: Lead.optional(),
    read: oneOrNone(readLead),
    moment: 'after the post',
    check({ settings: { name, minimum }, isOwn, error, warn }) {
      if (minimum === undefined)
        (isOwn ? error : warn)({ code: 'decide-needs-minimum', name, needs: 'minimum' });
    },
    fact: (decide, say) => decide && [say.words.goNoGo.decision, say.lead(decide)],
  }),
};

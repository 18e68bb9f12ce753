import { setting } from '../../config/keys/declare.js';
import { oneOrNone } from '../../config/keys/entries.js';
import { Lead } from '../../config/value-types.js';
import { readLead } from '../../config/values/lead.js';

export const LATE_LEAVING_KEYS = {
  /** From when giving up a place counts as late. */
  late: setting({
    setting: 'late',
    schema: Lead.optional(),
    everydayWord: true,
    read: oneOrNone(readLead),
    moment: 'any',
    fact: (late, say) => late && [say.words.lateLeaving.late, say.lead(late)],
  }),
};

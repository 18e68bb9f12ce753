import { LONGEST_REASON } from '../../../render/list.js';
import { inert } from '../../../roster/name.js';
import { cancel } from '../../changes/cancel.js';
import { changesList, withList } from '../command.js';
import { freeText, optional } from '../parameters.js';

export const cancelCommand = changesList('either', {
  who: 'organizers',
  offered: withList(),
  takes: [optional(freeText('REASON'))],
  run({ tx, occurrence }, why = '') {
    const reason = inert(why, LONGEST_REASON) || undefined;
    cancel(tx, occurrence.id, { by: 'organizer', reason });
    return {};
  },
});

import { LONGEST_REASON } from '../../../render/list.js';
import { inert } from '../../../roster/name.js';
import { cancel } from '../../changes/cancel.js';
import { changesList } from '../command.js';
import { text } from '../parameters.js';

export const cancelCommand = changesList('either', {
  who: 'organizers',
  takes: [text('[REASON]')],
  run({ tx, occurrence, lines }, why) {
    const reason = inert([why, ...lines].join(' '), LONGEST_REASON) || undefined;
    cancel(tx, occurrence.id, { by: 'organizer', reason });
    return {};
  },
});

import { LONGEST_REASON } from '../../../render/list.js';
import { inert } from '../../../list/people/names.js';
import { cancel, cancelDate } from '../../mutations/cancel.js';
import { dateAnswer } from '../../state/upcoming.js';
import { changesDate, withList } from '../command.js';
import { freeText, optional } from '../parameters.js';

const reasonIn = (typed = '') => inert(typed.replace(/^[-–—:]\s/, ''), LONGEST_REASON) || undefined;

export const cancelCommand = changesDate('either', {
  who: 'organizers',
  inShortHelp: withList(),
  fixesRecord: true,
  takes: [optional(freeText('REASON'))],
  run({ tx, occurrence }, why) {
    cancel(tx, occurrence.id, { by: 'organizer', reason: reasonIn(why) });
    return {};
  },
  runAhead: ({ tx, groupId, date }, why) => ({
    text: dateAnswer(cancelDate(tx, groupId, date, reasonIn(why))),
  }),
});

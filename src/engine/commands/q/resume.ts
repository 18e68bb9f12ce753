import { resumeDate, uncancel } from '../../mutations/cancel.js';
import { dateAnswer } from '../../state/upcoming.js';
import { refuse } from '../../typed/refusal.js';
import { changesDate } from '../command.js';

export const resumeCommand = changesDate('cancelled', {
  who: 'organizers',
  inShortHelp: (lists) => lists.some(({ cancelled }) => cancelled),
  fixesRecord: true,
  onSeveral: ({ dates }) => dates.resumed,
  takes: [],
  run({ tx, occurrence, words }) {
    if (occurrence.cancelled?.by === 'config' && !occurrence.ended)
      refuse(words.reply.cancelledByConfig);
    uncancel(tx, occurrence.id);
    return {};
  },
  runAhead: ({ tx, groupId, date, words }) => ({
    text: `${dateAnswer(resumeDate(tx, groupId, date))}\n${words.notice.resumed}`,
  }),
});

import { bestDates } from '../../../roster/poll.js';
import { picked } from '../../typed/poll.js';
import { refuse } from '../../typed/refusal.js';
import { misused } from '../call.js';
import { changesList } from '../command.js';
import { number, optional } from '../parameters.js';

export const pickCommand = changesList('poll', {
  who: 'organizers',
  offered: (lists) => lists.some(({ poll, cancelled }) => poll && !cancelled),
  takes: [optional(number('N'))],
  run(call, chosen) {
    const { tx, occurrence, copy, words } = call;
    const { poll = misused(call) } = occurrence;
    const now = tx.clock.now();
    const ahead = poll.dates.filter(({ starts }) => starts > now);
    const [best] = bestDates({ ...poll, dates: ahead }).flatMap((index) => ahead[index] ?? []);
    const date =
      chosen === undefined
        ? (best ?? refuse(words.reply.noVotes))
        : (poll.dates[chosen - 1] ?? refuse(words.reply.usage(`/q pick 1…${poll.dates.length}`)));
    if (date.starts <= now) refuse(words.reply.inPast);
    tx.editOccurrence(occurrence.id, (draft) => {
      draft.ended = true;
      if (draft.poll) draft.poll.picked = poll.dates.indexOf(date);
    });
    return { opens: picked({ ...copy, settings: occurrence.settings }, date, now) };
  },
});

import { bestDates, pickableUntil } from '../../../list/answers/polls.js';
import { dayNamed } from '../../typed/day.js';
import { picked } from '../../typed/poll.js';
import { refuse } from '../../typed/refusal.js';
import { misused } from '../call.js';
import { changesList } from '../command.js';
import { numberIn, optional, parsed } from '../parameters.js';

const numberOrDay = parsed(
  'N',
  (typed, { locale, message }) => numberIn(typed) ?? dayNamed(typed, locale.timezone, message.date),
);

export const pickCommand = changesList('poll', {
  who: 'organizers',
  needsMembers: true,
  inShortHelp: (lists) => lists.some(({ poll, cancelled }) => poll && !cancelled),
  takes: [optional(numberOrDay)],
  run(call, chosen) {
    const { tx, occurrence, copy, words } = call;
    const { poll = misused(call) } = occurrence;
    const now = tx.clock.now();
    const ahead = poll.dates.filter((one) => pickableUntil(one) > now);
    const [best] = bestDates({ ...poll, dates: ahead }).flatMap((index) => ahead[index] ?? []);
    const [named, another] = poll.dates.filter(({ starts }, index) =>
      typeof chosen === 'function' ? chosen(starts) : index + 1 === chosen,
    );
    const date =
      chosen === undefined
        ? (best ?? refuse(words.reply.noVotes))
        : ((another ? undefined : named) ??
          refuse(words.reply.usage(`/q pick 1…${poll.dates.length}`)));
    if (pickableUntil(date) <= now) refuse(words.reply.inPast);
    tx.editOccurrence(occurrence.id, (draft) => {
      draft.ended = true;
      if (draft.poll) draft.poll.picked = poll.dates.indexOf(date);
    });
    return { opens: picked({ ...copy, settings: occurrence.settings }, date, now) };
  },
});

/** A command that is sent twice, as happens on a bad connection, opens one list. */
import { isDeepStrictEqual } from 'node:util';
import type { Opening } from '../state/opening.js';
import { isSamePlan } from '../state/upcoming.js';
import { refuse } from '../typed/refusal.js';
import { nameAndDate, openLists } from './answers.js';
import type { Call } from './call.js';

const datesOf = ({ poll }: Pick<Opening, 'poll'>) =>
  poll && [poll.spread, poll.dates.map(({ starts }) => starts)];

export function unlessPosted(opening: Opening, call: Call): Opening {
  const same = openLists(call).find(
    (list) =>
      !list.cancelled &&
      isSamePlan({ settings: list.settings, timing: list }, opening) &&
      isDeepStrictEqual(datesOf(list), datesOf(opening)),
  );
  return same ? refuse(call.words.reply.alreadyPosted(nameAndDate(same, call))) : opening;
}

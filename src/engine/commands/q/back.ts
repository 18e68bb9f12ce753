import * as decide from '../../../list/organizer-edits.js';
import { isEarlierTurn } from '../../../list/people/names.js';
import { staying } from '../../../list/rows.js';
import { turnsAtOnce } from '../../../list/turns/calling.js';
import { refuse } from '../../typed/refusal.js';
import { changesList, withList } from '../command.js';

/** Sent again, it undoes the `/q next` before that. */
export const backCommand = changesList('turns', {
  who: 'organizers',
  inShortHelp: withList(({ turnsEnded }) => turnsEnded !== undefined),

  takes: [],
  run({ occurrence: { list, turnsEnded = [], settings }, words }) {
    const entry =
      turnsEnded
        .flatMap((ticket) => staying(list.entries).filter((one) => one.ticket === ticket))
        .findLast(({ status, person }) => status === 'done' && !isEarlierTurn(person)) ??
      refuse(words.reply.noNext);
    return {
      list: decide.giveTurnBack(list, entry, turnsAtOnce(settings) ?? 1),
      about: [entry.person],
    };
  },
});

import * as decide from '../../../list/organizer-edits.js';
import { listed } from '../../../list/rows.js';
import { turnsAtOnce } from '../../../list/turns/calling.js';
import { refuse } from '../../typed/refusal.js';
import { changesList, withList } from '../command.js';

/** Sent again, it undoes the `/q next` before that. */
export const backCommand = changesList('turns', {
  who: 'organizers',
  inShortHelp: withList(({ decisions }) => decisions.some(({ command }) => command === 'next')),

  takes: [],
  run({ occurrence: { list, decisions, settings }, words }) {
    const entry =
      decisions
        .filter(({ command }) => command === 'next')
        .map(({ personId }) => listed(list, personId))
        .findLast((one) => one?.status === 'done') ?? refuse(words.reply.noNext);
    return {
      list: decide.giveTurnBack(list, entry, turnsAtOnce(settings) ?? 1),
      about: [entry.person],
    };
  },
});

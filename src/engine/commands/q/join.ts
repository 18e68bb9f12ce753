import { circumstancesOf } from '../../../list/answers/circumstances.js';
import { applyCount } from '../../../list/answers/typed-counts.js';
import { listed } from '../../../list/rows.js';
import { refuse } from '../../typed/refusal.js';
import { changesList } from '../command.js';

export const joinCommand = changesList('list', {
  who: 'anyone',
  prefers: ({ closed }) => !closed,
  takes: [],
  run({ tx, occurrence, message, groupId, words }) {
    const rules = circumstancesOf(occurrence, tx.clock.now());
    const plus = { sign: '+' as const, person: message.from, date: message.date, via: groupId };
    const list = applyCount(occurrence.list, plus, 0, rules);
    if (!listed(list, message.from.id)) refuse(words.reply.closed);
    return { list };
  },
});

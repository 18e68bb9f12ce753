import { circumstancesOf } from '../../../list/answers/circumstances.js';
import { applyCount } from '../../../list/answers/typed-counts.js';
import { changesList } from '../command.js';

export const leaveCommand = changesList('list', {
  who: 'anyone',
  takes: [],
  run({ tx, occurrence, message, groupId }) {
    const rules = circumstancesOf(occurrence, tx.clock.now());
    const minus = { sign: '-' as const, person: message.from, date: message.date, via: groupId };
    return { list: applyCount(occurrence.list, minus, 0, rules) };
  },
});

import * as decide from '../../../roster/decisions.js';
import { changesList } from '../command.js';
import { row } from '../parameters.js';
import { needsOrder } from '../people.js';

export const moveCommand = changesList('list', {
  who: 'organizers',
  takes: [row('N'), row('M')],
  run(call, entry, target) {
    needsOrder(call);
    return { list: decide.move(call.occurrence.list, entry, target), personId: entry.person.id };
  },
});

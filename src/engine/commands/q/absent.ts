import * as decide from '../../../roster/decisions.js';
import { changesList } from '../command.js';
import { row } from '../parameters.js';

/** Sent again for the same row, it takes the mark back. */
export const absentCommand = changesList('list', {
  who: 'organizers',
  takes: [row('N')],
  run(call, entry) {
    const status = entry.status === 'absent' ? 'in' : 'absent';
    return { list: decide.rule(call.occurrence.list, entry, status), personId: entry.person.id };
  },
});

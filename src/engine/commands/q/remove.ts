import { withEntry } from '../../../roster/changes.js';
import { changesList } from '../command.js';
import { row } from '../parameters.js';

export const removeCommand = changesList('list', {
  who: 'organizers',
  takes: [row('N')],
  run(call, entry) {
    return { list: withEntry(call.occurrence.list, entry, undefined), personId: entry.person.id };
  },
});

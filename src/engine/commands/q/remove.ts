import { withEntry } from '../../../roster/changes.js';
import { changesList, withList } from '../command.js';
import { listedPerson, several } from '../parameters.js';

export const removeCommand = changesList('list', {
  who: 'organizers',
  offered: withList(),
  fixesRecord: true,
  takes: [several(listedPerson('NAME'))],
  run: ({ occurrence }, entries) => ({
    list: entries.reduce((list, entry) => withEntry(list, entry, undefined), occurrence.list),
    about: entries.map(({ person }) => person),
  }),
});

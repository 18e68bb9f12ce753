import * as decide from '../../../roster/decisions.js';
import { changesList, withList } from '../command.js';
import { listedPerson, several } from '../parameters.js';

/** Sent again for the same people, it takes the marks back. */
export const absentCommand = changesList('list', {
  who: 'organizers',
  offered: withList(({ started }) => started),
  fixesRecord: true,
  takes: [several(listedPerson('NAME'))],
  run({ occurrence }, entries) {
    const undoes = entries.every(({ status }) => status === 'absent');
    let { list } = occurrence;
    for (const entry of entries) {
      list = decide.rule(list, entry, undoes ? 'in' : 'absent');
      if (undoes && occurrence.ended && entry.seats > 0)
        list = decide.tookPart(list, entry.person.id);
    }
    return { list, about: entries.map(({ person }) => person) };
  },
});

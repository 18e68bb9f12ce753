import * as decide from '../../../list/organizer-edits.js';
import { changesList, withList } from '../command.js';
import { listedPerson, several } from '../parameters.js';

/** Sent again for the same people, it takes the marks back. */
export const absentCommand = changesList('list', {
  who: 'organizers',
  inShortHelp: withList(),
  fixesRecord: true,
  takes: [several(listedPerson('NAME'))],
  run({ occurrence }, entries) {
    const undoes = entries.every(({ status }) => status === 'absent');
    let { list } = occurrence;
    for (const entry of entries) {
      if (undoes) list = decide.withStatus(list, entry, 'in');
      else if (occurrence.started) list = decide.withStatus(list, entry, 'absent');
      else list = decide.excuse(list, entry);
      if (undoes && occurrence.ended && entry.seats > 0)
        list = decide.tookPart(list, entry.person.id);
    }
    return { list, about: entries.map(({ person }) => person) };
  },
});

import * as decide from '../../../list/organizer-edits.js';
import { changesList, withList } from '../command.js';
import { withoutSender } from '../own-row.js';
import { listedPerson, several } from '../parameters.js';
import { entriesNamed } from '../people.js';
import { askToLeave } from './leave.js';

/** Sent again for the same people, it takes the marks back. */
export const absentCommand = changesList('list', {
  who: 'organizers',
  inShortHelp: withList(),
  fixesRecord: true,
  fromMembers(call) {
    const terms = call.terms.length === 0 ? [] : withoutSender(call);
    return terms && { name: 'leave', command: askToLeave, terms };
  },
  takes: [several({ ...listedPerson('NAME'), read: entriesNamed })],
  run({ occurrence }, named) {
    const entries = [...new Set(named.flat())];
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

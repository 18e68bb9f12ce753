import { kindOf } from '../../../list/kinds.js';
import * as decide from '../../../list/organizer-edits.js';
import { listed } from '../../../list/rows.js';
import { shownRows } from '../../../list/seating/places.js';
import { rowsAtTurn } from '../../../list/turns/calling.js';
import { shownName } from '../../../render/direction.js';
import { refuse } from '../../typed/refusal.js';
import { changesList, withList } from '../command.js';
import { listedPerson, optional } from '../parameters.js';
import { needsOrder } from '../people.js';
import { shownTurn } from '../row-numbers.js';

export const nextCommand = changesList('turns', {
  who: 'organizers',
  inShortHelp: withList(({ settings }) => kindOf(settings).takesTurns),
  fixesRecord: true,
  takes: [optional(listedPerson('NAME'))],
  run(call, named) {
    const { occurrence, words } = call;
    const { list, settings } = occurrence;
    needsOrder(call);
    if (occurrence.ended && named) {
      const { id } = named.person;
      return {
        list: decide.tookPart({ ...occurrence, list: decide.withStatus(list, named, 'done') }, id),
        about: [named.person],
      };
    }
    // If that person ended their own turn a moment earlier, the next one must not lose theirs.
    const meant = named ?? listed(list, shownTurn(call));
    if (meant?.status === 'done' && meant.turn?.doneAt !== undefined)
      return { about: [meant.person] };
    const rows = rowsAtTurn(shownRows(occurrence), settings);
    const current = rows.flat().map(({ person }) => person);
    const names = rows
      .map((row) => row.map(({ person }) => shownName(person)).join(' & '))
      .join(', ');
    if (named && current.length > 0 && current.every(({ id }) => id !== named.person.id))
      refuse(words.turns.notTheirs(shownName(named.person), names));
    // With two teachers, a guess would end the other's turn half of the time.
    if (!named && rows.length > 1) refuse(words.turns.whose(names));
    if (current.length === 0) refuse(words.reply.noTurn);
    const entry = named ?? listed(list, current[0]?.id) ?? refuse(words.reply.noTurn);
    return { list: decide.withStatus(list, entry, 'done'), about: [entry.person] };
  },
});

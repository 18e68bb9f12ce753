import * as decide from '../../../roster/decisions.js';
import { kindOf } from '../../../roster/kinds/index.js';
import { shownRows } from '../../../roster/places.js';
import { upNext } from '../../../roster/seats.js';
import { refuse } from '../../typed/refusal.js';
import { changesList, withList } from '../command.js';
import { needsOrder } from '../people.js';
import { shownTurn } from '../rows.js';

export const nextCommand = changesList('turns', {
  who: 'organizers',
  offered: withList(({ settings }) => kindOf(settings).takesTurns),
  takes: [],
  run(call) {
    const { occurrence, words } = call;
    const { list } = occurrence;
    needsOrder(call);
    // If that person ended their own turn a moment earlier, the next one must not lose theirs.
    const shown = decide.listed(list, shownTurn(call));
    if (shown?.status === 'done' && !shown.ruled) return { about: [shown.person] };
    const [first] = upNext(shownRows(occurrence));
    const entry = decide.listed(list, first?.person.id) ?? refuse(words.reply.noTurn);
    return { list: decide.rule(list, entry, 'done'), about: [entry.person] };
  },
});

import { shuffle } from '../../../list/seating/draw.js';
import { refuse } from '../../typed/refusal.js';
import { changesList } from '../command.js';
import { needsOrder } from '../people.js';

export const shuffleCommand = changesList('list', {
  who: 'organizers',
  needsMembers: true,
  takes: [],
  run(call) {
    const { tx, occurrence } = call;
    needsOrder(call);
    if (occurrence.settings.kind === 'slots') refuse(call.words.parts.noShuffle);
    tx.editOccurrence(occurrence.id, (draft) => (draft.byLot = true));
    return { list: shuffle(occurrence.list, tx.random) };
  },
});

import { shuffle } from '../../../roster/draw.js';
import { changesList } from '../command.js';
import { needsOrder } from '../people.js';

export const shuffleCommand = changesList('list', {
  who: 'organizers',
  takes: [],
  run(call) {
    const { tx, occurrence } = call;
    needsOrder(call);
    tx.editOccurrence(occurrence.id, (draft) => (draft.byLot = true));
    return { list: shuffle(occurrence.list, tx.random) };
  },
});

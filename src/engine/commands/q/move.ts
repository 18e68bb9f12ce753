import * as decide from '../../../roster/decisions.js';
import { changesList } from '../command.js';
import { afterTo, listedPerson } from '../parameters.js';
import { needsOrder } from '../people.js';

export const moveCommand = changesList('list', {
  who: 'organizers',
  takes: [listedPerson('N'), afterTo(listedPerson('M'))],
  run(call, entry, target) {
    needsOrder(call);
    return { list: decide.move(call.occurrence.list, entry, target), about: [entry.person] };
  },
});

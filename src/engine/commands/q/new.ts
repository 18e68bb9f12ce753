import { oneOff } from '../../typed/one-off.js';
import { opensList } from '../command.js';
import { text } from '../parameters.js';

export const newCommand = opensList({
  who: 'organizers',
  takes: [text('NAME')],
  run(call, argument) {
    return oneOff(
      call.known.state,
      { ...call, argument },
      Object.values(call.known.state.occurrences).toReversed(),
    );
  },
});

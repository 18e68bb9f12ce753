import { pollOf } from '../../typed/poll.js';
import { opensList } from '../command.js';
import { text } from '../parameters.js';
import { unlessPosted } from '../posted-twice.js';

export const pollCommand = opensList({
  who: 'organizers',
  inShortHelp: (lists) => lists.length === 0,
  takes: [text('NAME [all]')],
  run(call, argument) {
    return unlessPosted(pollOf(call.known.state, { ...call, argument }), call);
  },
});

import { oneOff } from '../../typed/one-off.js';
import { opensList } from '../command.js';
import { text } from '../parameters.js';
import { unlessPosted } from '../posted-twice.js';

const MOST_EARLIER = 500;

export const newCommand = opensList({
  who: 'organizers',
  inShortHelp: (lists) => lists.length === 0,
  takes: [text('NAME')],
  async run(call, argument) {
    const { known, store, groupId } = call;
    const earlier = await store.occurrences({ groupId, commanded: true, limit: MOST_EARLIER });
    // Ids grow, and the one-off that was made last need not be the last to start.
    const newestFirst = earlier.toSorted((a, b) => Number(b.id) - Number(a.id));
    return unlessPosted(oneOff(known.state, { ...call, argument }, newestFirst), call);
  },
});

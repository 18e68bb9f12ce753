import { withGuests } from '../../../list/rows.js';
import { refuse } from '../../typed/refusal.js';
import { changesList, withList } from '../command.js';
import { checkGuests } from '../newcomers.js';
import { number } from '../parameters.js';
import { needsFreedomToLeave, ownEntry } from '../people.js';

export const guestsCommand = changesList('list', {
  who: 'anyone',
  inShortHelp: withList(({ settings }) => settings.guests > 0),
  takes: [number('N')],
  run(call, count) {
    const { occurrence, words } = call;
    const entry = ownEntry(call);
    if (count < entry.guests) needsFreedomToLeave(call, entry);
    if (count > entry.guests) {
      checkGuests(call, count);
      if (occurrence.closed) refuse(words.reply.closed);
    }
    return { list: withGuests(occurrence.list, entry, count) };
  },
});

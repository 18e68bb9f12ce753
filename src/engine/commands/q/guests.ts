import { withGuests } from '../../../list/rows.js';
import { refuse } from '../../typed/refusal.js';
import { changesList, withList } from '../command.js';
import { number } from '../parameters.js';
import { needsFreedomToLeave, ownEntry } from '../people.js';

export const guestsCommand = changesList('list', {
  who: 'anyone',
  inShortHelp: withList(({ settings }) => settings.guests > 0),
  takes: [number('N')],
  run(call, count) {
    const { occurrence, words } = call;
    const most = occurrence.settings.guests;
    const entry = ownEntry(call);
    if (count < entry.guests) needsFreedomToLeave(call, entry);
    if (count > entry.guests) {
      if (count > most) refuse(most === 0 ? words.reply.noGuests : words.reply.mostGuests(most));
      if (occurrence.closed) refuse(words.reply.closed);
    }
    return { list: withGuests(occurrence.list, entry, count) };
  },
});

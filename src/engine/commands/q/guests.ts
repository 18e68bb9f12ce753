import { guestNamesOf, withNamedGuests } from '../../../list/guest-names.js';
import { dayTokens } from '../../typed/day.js';
import { splitPeople } from '../../typed/person.js';
import { refuse } from '../../typed/refusal.js';
import { textOf, type Term } from '../../typed/terms.js';
import { says } from '../../typed/words.js';
import type { ListCall } from '../call.js';
import { changesList, withList } from '../command.js';
import { checkGuests } from '../newcomers.js';
import { numberIn, type Parameter } from '../parameters.js';
import { needsFreedomToLeave, ownEntry } from '../people.js';

/** A number, or the names of all the guests. A word that could choose a list, or is a count, is no name. */
const guests: Parameter<{ count: number; names?: string[] }, ListCall> = {
  label: 'N',
  unchecked: true,
  fit(terms) {
    if (numberIn(textOf(terms)) !== undefined) return 'yes';
    const isName = (run: Term[]) =>
      run.length <= 3 &&
      !textOf(run).includes('?') &&
      !run.some(({ text }) => text === text.toLowerCase() && says(text, 'notInNames')) &&
      /^\P{N}*\p{L}\P{N}*$/u.test(textOf(run)) &&
      !dayTokens(textOf(run)).some(({ kind }) => kind === 'number');
    const runs = splitPeople(terms);
    return runs.length > 0 && runs.every(isName) ? 'maybe' : 'no';
  },
  read(terms) {
    const count = says(textOf(terms), 'nothing', 'nobody') ? 0 : numberIn(textOf(terms));
    const names = splitPeople(terms).map(textOf);
    return count === undefined ? { count: names.length, names } : { count };
  },
};

export const guestsCommand = changesList('list', {
  who: 'anyone',
  inShortHelp: withList(({ settings }) => settings.guests > 0),
  takes: [guests],
  run(call, { count, names }) {
    const { occurrence, words } = call;
    const entry = ownEntry(call);
    if (count < entry.guests) needsFreedomToLeave(call, entry);
    if (count > entry.guests) {
      checkGuests(call, count);
      if (occurrence.closed) refuse(words.reply.closed);
    }
    return { list: withNamedGuests(occurrence.list, entry, count, names ?? guestNamesOf(entry)) };
  },
});

import { guestNamesOf, withNamedGuests } from '../../../list/guest-names.js';
import { listed } from '../../../list/rows.js';
import { commandNamed } from '../../typed/command-names.js';
import { dateWordsIn } from '../../typed/date-words.js';
import { dayTokens } from '../../typed/day.js';
import { splitPeople } from '../../typed/person.js';
import { refuse } from '../../typed/refusal.js';
import { keyOf, textOf, trimmed, type Term } from '../../typed/terms.js';
import { says } from '../../typed/words.js';
import { openLists } from '../answers.js';
import { misused, type Call, type ListCall } from '../call.js';
import { changesList, withList } from '../command.js';
import { checkGuests } from '../newcomers.js';
import { numberIn, type Parameter } from '../parameters.js';
import { needsFreedomToLeave, ownEntry } from '../people.js';

interface Guests {
  count: number;
  names?: string[];
}

/** A word that says something else, such as a count, a command or an event, is no name. */
function isName(run: Term[], call: Call): boolean {
  const name = textOf(run);
  if (run[0]?.kind === 'quoted') return /\p{L}/u.test(name);
  const meansMore = ({ text }: Term) =>
    text === text.toLowerCase() &&
    (says(text, 'notInNames', 'preposition', 'row', 'nothing', 'none') ||
      (text.length > 2 && commandNamed(text) !== undefined));
  return (
    run.length <= 3 &&
    /^[^\p{N}?]*\p{L}[^\p{N}?]*$/u.test(name) &&
    !run.some(meansMore) &&
    !dayTokens(name).some(({ kind }) => kind === 'number') &&
    dateWordsIn(name).every(({ kind }) => kind === 'month' || kind === 'unknown') &&
    openLists(call).every(({ settings }) => keyOf(settings.name) !== keyOf(name))
  );
}

/** A number, the names of all the guests, or a number and the names of some. */
function guestsIn(terms: Term[], call: Call): Guests | undefined {
  const whole = says(textOf(terms), 'nothing', 'nobody') ? 0 : numberIn(textOf(terms));
  if (whole !== undefined) return { count: whole };
  const stated = numberIn(terms[0]?.text.replace(/:$/, '') ?? '');
  const runs = splitPeople(trimmed(stated === undefined ? terms : terms.slice(1)));
  const count = stated ?? runs.length;
  const fits = runs.length > 0 && runs.length <= count && runs.every((run) => isName(run, call));
  return fits ? { count, names: runs.map(textOf) } : undefined;
}

const guests: Parameter<Guests, ListCall> = {
  label: 'N',
  unchecked: true,
  fit(terms, call) {
    const found = guestsIn(terms, call);
    return !found ? 'no' : found.names ? 'maybe' : 'yes';
  },
  read: (terms, call) => guestsIn(terms, call) ?? misused(call),
};

export const guestsCommand = changesList('list', {
  who: 'anyone',
  answers: 'join',
  inShortHelp: withList(({ settings }) => settings.guests > 0),
  prefers: ({ list }, { message }) => listed(list, message.from.id) !== undefined,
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

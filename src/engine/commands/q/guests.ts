import type { Person } from '../../../chat/person.js';
import { guestNamesOf, withNamedGuests } from '../../../list/guest-names.js';
import { listed } from '../../../list/rows.js';
import type { Entry } from '../../../list/types.js';
import { commandNamed } from '../../typed/command-names.js';
import { dateWordsIn } from '../../typed/date-words.js';
import { dayTokens } from '../../typed/day.js';
import { fitting, isAnd, namingOf, splitPeople } from '../../typed/person.js';
import { refuse } from '../../typed/refusal.js';
import { echo, keyOf, textOf, trimmed, withoutColons, type Term } from '../../typed/terms.js';
import { says } from '../../typed/words.js';
import { openLists } from '../answers.js';
import { misused, type Call, type ListCall } from '../call.js';
import { changesList, withList } from '../command.js';
import { checkGuests } from '../newcomers.js';
import { numberIn, type Parameter } from '../parameters.js';
import { entryNamed, needsFreedomToLeave, ownEntry, peopleOn } from '../people.js';

/** In words. */
const LONGEST_NAME = 3;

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
    run.length <= LONGEST_NAME &&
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

/** `Bob 2` and `Bob: Sam` are about Bob's guests. `Bob Sam` can also be the name of one guest. */
function withHostIn(terms: Term[], call: Call, people: Person[]) {
  const isListed = (run: Term[]) =>
    run.every(({ kind }) => kind === 'word' || kind === 'mention') &&
    fitting(namingOf(run), people, call.message.from.id).length > 0;
  if (terms.length === 0 || isListed(terms)) return undefined;
  for (let cut = Math.min(LONGEST_NAME, terms.length - 1); cut > 0; cut--) {
    const [head, rest] = [terms.slice(0, cut), terms.slice(cut)];
    const host = withoutColons(head);
    const found = rest[0]?.kind !== 'break' && !isAnd(terms, cut) && guestsIn(rest, call);
    if (!found || !isListed(host)) continue;
    const { userId, username } = namingOf(host);
    const isMarked = textOf(head).endsWith(':') || (userId ?? username) !== undefined;
    return { ...found, host, isClear: isMarked || !guestsIn(terms, call) };
  }
  return undefined;
}

const guests: Parameter<Guests & { entry: Entry }, ListCall> = {
  label: 'N',
  unchecked: true,
  fit(terms, call, people) {
    const found = withHostIn(terms, call, people) ?? guestsIn(terms, call);
    return !found ? 'no' : found.names ? 'maybe' : 'yes';
  },
  read(terms, call) {
    const { occurrence, organizer, message, words } = call;
    const hosted = withHostIn(terms, call, peopleOn([occurrence]));
    if (!hosted || !(hosted.isClear || organizer))
      return { ...(guestsIn(terms, call) ?? misused(call)), entry: ownEntry(call) };
    if (!hosted.isClear) {
      const [host, names] = [hosted.host, terms.slice(hosted.host.length)];
      refuse(words.guests.whose(echo(host), echo(names)));
    }
    const entry = entryNamed(hosted.host, call);
    if (!organizer && entry.person.id !== message.from.id) refuse(words.reply.organizersOnly);
    return { ...hosted, entry };
  },
};

export const guestsCommand = changesList('list', {
  who: 'anyone',
  answers: 'join',
  inShortHelp: withList(({ settings }) => settings.guests > 0),
  prefers: ({ list }, { message }) => listed(list, message.from.id) !== undefined,
  fixesRecord: true,
  takes: [guests],
  run(call, { entry, count, names = guestNamesOf(entry) }) {
    const { occurrence, organizer, words } = call;
    if (count > entry.guests) checkGuests(call, count);
    if (!organizer) {
      if (occurrence.ended) refuse(words.reply.over);
      if (count < entry.guests) needsFreedomToLeave(call, entry);
      if (count > entry.guests && occurrence.closed) refuse(words.reply.closed);
    }
    const list = withNamedGuests(occurrence.list, entry, count, names);
    return { list, about: [entry.person] };
  },
});

import type { Person } from '../../../chat/person.js';
import { conditionsOf } from '../../../list/answers/conditions.js';
import { guestNamesOf, withoutGuest } from '../../../list/guest-names.js';
import { stranger } from '../../../list/people/names.js';
import { staying } from '../../../list/rows.js';
import { offListOf } from '../../../list/seating/places.js';
import { shownName } from '../../../render/direction.js';
import { withForgotten } from '../../../rules/data.js';
import { dataIn } from '../../../rules/index.js';
import { dateWordsIn } from '../../typed/date-words.js';
import { fitting, namingOf } from '../../typed/person.js';
import { refuse } from '../../typed/refusal.js';
import { echo, textOf, trimmed, type Term } from '../../typed/terms.js';
import { leading } from '../../typed/words.js';
import type { Call, ListCall } from '../call.js';
import { changesList, withList, type Meant } from '../command.js';
import { withoutSender } from '../own-row.js';
import { listedPerson, several, type Parameter } from '../parameters.js';
import { entriesNamed, peopleOn } from '../people.js';
import { askToLeave } from './leave.js';

interface Guest {
  host: Person;
  name: string;
}

function guestCalled(terms: Term[], { occurrence, words }: ListCall): Guest | undefined {
  const isMeant = (name: string) => fitting(namingOf(terms), [stranger(0, name)], '').length > 0;
  const [guest, another] = staying(occurrence.list.entries).flatMap((entry) =>
    guestNamesOf(entry)
      .filter(isMeant)
      .map((name) => ({ host: entry.person, name })),
  );
  if (guest && another) refuse(words.guests.several(echo(terms), shownName(guest.host)));
  return guest;
}

/** Someone in a row, a guest, or the only person of that name if they stand apart by `/q if` or a rule keeps them on record. */
const removable: Parameter<Person[] | Guest, ListCall> = {
  ...listedPerson('NAME'),
  read(terms, call) {
    const { occurrence, message } = call;
    const naming = namingOf(terms);
    const rowless = [...conditionsOf(occurrence.list), ...offListOf(occurrence)];
    const everyone = [...peopleOn([occurrence]), ...rowless.map(({ person }) => person)];
    const once = [...new Map(everyone.map((one) => [one.id, one])).values()];
    const [only, another] = fitting(naming, once, message.from.id);
    const guest = only || naming.row !== undefined ? undefined : guestCalled(terms, call);
    if (guest) return guest;
    const apart = rowless.find(({ person }) => person.id === only?.id);
    const isClear = apart && !another && naming.row === undefined;
    return (isClear ? [apart] : entriesNamed(terms, call)).map(({ person }) => person);
  },
};

/** In "Tom, he is injured" only the name matters, unless the rest could name a date. */
function withoutRemark({ terms }: Call): Meant | undefined {
  const at = terms.findIndex(
    ({ text }, index) => /^\p{Ll}/u.test(text) && leading(terms.slice(index, -1), 'because') > 0,
  );
  if (at < 1 || dateWordsIn(textOf(terms.slice(at))).length > 0) return undefined;
  return { name: 'remove', terms: trimmed(terms.slice(0, at)) };
}

export const removeCommand = changesList('list', {
  who: 'organizers',
  inShortHelp: withList(),
  fixesRecord: true,
  means: withoutRemark,
  fromMembers(call) {
    const terms = withoutSender(call);
    if (terms) return { name: 'leave', terms };
    return call.terms.length === 0 ? { name: 'leave', command: askToLeave, terms: [] } : undefined;
  },
  takes: [several(removable)],
  run({ occurrence }, named) {
    const people = [...new Set(named.flatMap((one) => ('host' in one ? [] : one)))];
    const guests = named.flatMap((one) => ('host' in one ? one : []));
    const list = guests.reduce(
      (rest, { host, name }) => withoutGuest(rest, host.id, name),
      occurrence.list,
    );
    const about = [...new Set([...people, ...guests.map(({ host }) => host)])];
    const isGone = (id: string) => people.some((person) => person.id === id);
    const entries = list.entries.filter(({ person }) => !isGone(person.id));
    const aside = list.aside.filter(({ as, person }) => as !== 'if' || !isGone(person.id));
    const records = dataIn('list').filter((kind) => 'people' in kind);
    return { list: withForgotten({ ...list, entries, aside }, records, isGone), about };
  },
});

import type { Person } from '../../../chat/person.js';
import { isStranger, LONGEST_NAME, nameOf, telegramNameOf } from '../../../list/people/names.js';
import { turnsAtOnce } from '../../../list/turns/calling.js';
import { labelOf } from '../../../render/label.js';
import { setName } from '../../mutations/chosen-names.js';
import { settle } from '../../mutations/settle.js';
import { refuse } from '../../typed/refusal.js';
import { echo, keyOf, type Term } from '../../typed/terms.js';
import { INFO, openLists } from '../answers.js';
import type { Answer, GroupCall } from '../call.js';
import { changesGroup, withList } from '../command.js';
import { isAddress, othersNamed, ownText } from '../own-text.js';
import { asTerms, freeText } from '../parameters.js';
import { peopleOn } from '../people.js';

function rename(call: GroupCall, person: Person, name?: string): Answer {
  const { tx, groupId, words } = call;
  setName(tx, groupId, person, name);
  for (const { id } of openLists(call)) settle(tx, id);
  const text = name ? words.names.named(name) : words.names.unnamed(telegramNameOf(person));
  return { text: `${INFO} ${text}` };
}

function clearAnother(call: GroupCall, terms: Term[], [person, ...others]: Person[]): Answer {
  const { names } = call.words;
  if (!person) return refuse(names.nothingToClear(echo(terms)));
  if (others.length === 0) return rename(call, person);
  return refuse(names.whoseName([person, ...others].slice(0, 5).map(labelOf).join(', ')));
}

export const nameCommand = changesGroup({
  who: 'anyone',
  inShortHelp: withList(({ settings }) => turnsAtOnce(settings) !== undefined),
  takes: [asTerms(freeText('TEXT'))],
  run(call, terms) {
    const { tx, groupId, organizer, message, words } = call;
    const named = tx.state.groups[groupId]?.named ?? [];
    const meant = othersNamed(terms, named, call);
    if (organizer && (meant.length > 0 || isAddress(terms)))
      return clearAnother(call, terms, meant);

    const name = ownText(terms, LONGEST_NAME, call);
    // Someone whom an organizer added by name may well be the sender.
    const isNamesake = (other: Person) =>
      other.id !== message.from.id &&
      !isStranger(other) &&
      keyOf(nameOf(other)) === keyOf(name ?? '');
    if (name && [...named, ...peopleOn(openLists(call))].some(isNamesake))
      refuse(words.names.nameTaken(name));
    return rename(call, message.from, name);
  },
});

/** One person in place of another. Who gets the freed place is not certain, so it names the two commands. */
import { shownNameOf } from '../typed/command-names.js';
import { fitting, namingOf } from '../typed/person.js';
import { refuse } from '../typed/refusal.js';
import { echo, trimmed, withoutPoliteness, type Term } from '../typed/terms.js';
import { leading } from '../typed/words.js';
import type { ListCall } from './call.js';
import { changesList } from './command.js';
import { asTerms, freeText } from './parameters.js';
import { peopleOn } from './people.js';

/** The words on either side of "with" or "instead of", or two names with nothing between them. */
function sidesOf(all: Term[]): Term[][] {
  const terms = withoutPoliteness(all.slice(leading(all, 'beforePerson')));
  for (let at = 1; at < terms.length; at++) {
    const link = leading(terms.slice(at, -1), 'instead', 'inExchange', 'with');
    if (link > 0) return [terms.slice(0, at), terms.slice(at + link)].map(trimmed);
  }
  const names = terms.filter(({ kind }) => kind !== 'break');
  return names.length === 2 ? names.map((one) => [one]) : [];
}

function typedAgain(terms: Term[]): string {
  const { username } = namingOf(terms);
  return username === undefined ? echo(terms) : `@${username}`;
}

function nameBoth(
  { words, locale: { language } }: ListCall,
  leaves = 'NAME',
  comes = 'NAME',
): never {
  const [remove, add] = [shownNameOf('remove', language), shownNameOf('add', language)];
  return refuse(`${words.reply.twoCommands}\n/q ${remove} ${leaves}\n/q ${add} ${comes}`);
}

/** Refuses the words if they name one person who is listed and one who is not. */
export function checkNotReplacing(terms: Term[], call: ListCall): void {
  const isListed = (side: Term[]) =>
    fitting(namingOf(side), peopleOn([call.occurrence]), call.message.from.id).length > 0;
  const sides = isListed(terms) ? [] : sidesOf(terms);
  const [leaves, comes] = [sides.find(isListed), sides.find((side) => !isListed(side))];
  if (leaves && comes) nameBoth(call, typedAgain(leaves), typedAgain(comes));
}

export const replacing = changesList('list', {
  who: 'organizers',
  fixesRecord: true,
  takes: [asTerms(freeText('NAME'))],
  run(call, terms) {
    checkNotReplacing(terms, call);
    return nameBoth(call);
  },
});

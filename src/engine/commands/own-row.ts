/** Telling that a command is about its own sender. */
import type { Person } from '../../chat/person.js';
import { fitting, namingOf } from '../typed/person.js';
import { trimmed, type Term } from '../typed/terms.js';
import { leading, says } from '../typed/words.js';
import { openLists } from './answers.js';
import type { Call } from './call.js';
import { peopleOn } from './people.js';

const LONGEST_NAME = 3;

/** The terms but for those that name the sender and nobody else, if there are such. */
export function withoutSender(call: Call): Term[] | undefined {
  const { terms, message } = call;
  const { from } = message;
  const everyone: Person[] = [from, ...peopleOn(openLists(call))];
  const isSender = (run: Term[]) => {
    const meant = run[0]?.kind === 'quoted' ? [] : fitting(namingOf(run), everyone, from.id);
    return meant.length > 0 && meant.every(({ id }) => id === from.id);
  };
  for (const at of terms.keys()) {
    const rest = terms.slice(at, at + LONGEST_NAME);
    const lengths = rest.map((_, index) => index + 1);
    const length = leading(rest, 'me') || lengths.findLast((one) => isSender(rest.slice(0, one)));
    const start = says(terms[at - 1]?.text, 'beforePerson') ? at - 1 : at;
    if (length) return trimmed([...terms.slice(0, start), ...terms.slice(at + length)]);
  }
  return undefined;
}

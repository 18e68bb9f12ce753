/** How a line of a post names a person. */
import type { Person } from '../chat/person.js';
import { inert, nameOf } from '../list/people/names.js';
import { isolated, shownName } from './direction.js';

/** A row has the username as a link, which an edit brings without pinging anyone. */
export function labelOf(person: Person): string {
  const { username, chosenName } = person;
  if (username === undefined || !/^\w{1,32}$/.test(username)) return shownName(person);
  return chosenName === undefined
    ? `${shownName(person)} (@${username})`
    : `${isolated(chosenName)} ‹@${username}›`;
}

/** A name that differs from those of all the `people`: by a username that pings nobody, or by a number. */
export function nameAmong(person: Person, people: Person[]): string {
  const name = shownName(person);
  const namesakes = people.filter(
    (other) => nameOf(other) === nameOf(person) && shownName(other) === name,
  );
  if (namesakes.every((other) => other === person)) return name;
  if (person.username !== undefined) return `${name} (${inert(`@${person.username}`)})`;
  const number = namesakes.filter(({ username }) => username === undefined).indexOf(person) + 1;
  return number > 1 ? `${name} (${number})` : name;
}

/** `+2`, `+2 (Sam, Tom)`, or `+2 (Sam, …)` if only some have a name. */
export function guestsLabel(count: number, names: string[] = []): string {
  const shown = [...names.map(isolated), ...(names.length < count ? ['…'] : [])];
  return names.length > 0 ? `+${count} (${shown.join(', ')})` : `+${count}`;
}

/** `/q name`: a group keeps the names that its members chose, and its open lists carry them. */
import type { Person } from '../../chat/person.js';
import { isStranger, personBehind } from '../../list/people/names.js';
import type { Tx } from '../state/transactions.js';

/** With no `chosenName`, the person has their name from Telegram again. */
export function setName(tx: Tx, groupId: string, person: Person, chosenName?: string): void {
  const { id, name, username } = person;
  tx.editGroup(groupId, (group) => {
    const others = (group.named ?? []).filter((one) => one.id !== id);
    group.named = chosenName ? [...others, { id, name, username, chosenName }] : others;
  });
}

/** A shared list shows one name everywhere, and that of its own group goes first. */
export function showChosenNames(tx: Tx, id: string): void {
  const groups = tx.state.occurrences[id]?.copies.map(({ groupId }) => tx.state.groups[groupId]);
  if (!groups?.some((group) => group?.named)) return;
  const named = groups.toReversed().flatMap((group) => group?.named ?? []);
  const names = new Map(named.map((one) => [one.id, one.chosenName]));
  tx.editOccurrence(id, ({ list, poll }) => {
    const lists = [list, ...(poll?.dates.map((date) => date.list) ?? [])];
    for (const row of lists.flatMap(({ entries, aside }) => [...entries, ...aside])) {
      const chosenName = names.get(personBehind(row.person).id);
      if (!isStranger(row.person) && row.person.chosenName !== chosenName)
        row.person = { ...row.person, chosenName };
    }
  });
}

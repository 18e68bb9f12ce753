import type { Person } from '../../../chat/person.js';
import { conditionsOf } from '../../../roster/conditions.js';
import { fitting, namingOf } from '../../typed/person.js';
import type { ListCall } from '../call.js';
import { changesList, withList } from '../command.js';
import { listedPerson, several, type Parameter } from '../parameters.js';
import { entryNamed, peopleOn } from '../people.js';

/** Someone in a row, or the only person of that name if they stand apart by `/q if`. */
const removable: Parameter<Person, ListCall> = {
  ...listedPerson('NAME'),
  read(terms, call) {
    const { occurrence, message } = call;
    const naming = namingOf(terms);
    const [only, another] = fitting(naming, peopleOn([occurrence]), message.from.id);
    const apart = conditionsOf(occurrence.list).find(({ person }) => person.id === only?.id);
    const isClear = apart && !another && naming.row === undefined;
    return (isClear ? apart : entryNamed(terms, call)).person;
  },
};

export const removeCommand = changesList('list', {
  who: 'organizers',
  offered: withList(),
  fixesRecord: true,
  takes: [several(removable)],
  run({ occurrence: { list } }, people) {
    const stays = ({ person }: { person: Person }) => people.every(({ id }) => id !== person.id);
    const aside = list.aside.filter((one) => one.as !== 'if' || stays(one));
    return { list: { ...list, entries: list.entries.filter(stays), aside }, about: people };
  },
});

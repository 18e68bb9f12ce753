import type { Person } from '../../../chat/person.js';
import { conditionsOf } from '../../../list/answers/conditions.js';
import { lateLeaversOf } from '../../../list/late.js';
import { fitting, namingOf } from '../../typed/person.js';
import type { ListCall } from '../call.js';
import { changesList, withList } from '../command.js';
import { listedPerson, several, type Parameter } from '../parameters.js';
import { entryNamed, peopleOn } from '../people.js';

/** Someone in a row, or the only person of that name if they stand apart by `/q if` or have left late. */
const removable: Parameter<Person, ListCall> = {
  ...listedPerson('NAME'),
  read(terms, call) {
    const { occurrence, message } = call;
    const naming = namingOf(terms);
    const rowless = [...conditionsOf(occurrence.list), ...lateLeaversOf(occurrence)];
    const everyone = [...peopleOn([occurrence]), ...rowless.map(({ person }) => person)];
    const once = [...new Map(everyone.map((one) => [one.id, one])).values()];
    const [only, another] = fitting(naming, once, message.from.id);
    const apart = rowless.find(({ person }) => person.id === only?.id);
    const isClear = apart && !another && naming.row === undefined;
    return (isClear ? apart : entryNamed(terms, call)).person;
  },
};

export const removeCommand = changesList('list', {
  who: 'organizers',
  inShortHelp: withList(),
  fixesRecord: true,
  takes: [several(removable)],
  run({ occurrence: { list } }, people) {
    const stays = ({ person }: { person: Person }) => people.every(({ id }) => id !== person.id);
    const aside = list.aside.filter((one) => one.as !== 'if' || stays(one));
    const rest = {
      entries: list.entries.filter(stays),
      lateLeavers: list.lateLeavers?.filter(stays),
    };
    return { list: { ...list, ...rest, aside }, about: people };
  },
});

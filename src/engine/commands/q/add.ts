import * as decide from '../../../list/organizer-edits.js';
import {
  asNamesake,
  isNamesake,
  isStranger,
  looksLike,
  stranger,
} from '../../../list/people/names.js';
import { withEntry } from '../../../list/rows.js';
import { accepted, reservedFor } from '../../../list/seating/free-places.js';
import type { Entry } from '../../../list/types.js';
import { shownName } from '../../../render/direction.js';
import { refuse } from '../../typed/refusal.js';
import { changesList, withList } from '../command.js';
import { person, several } from '../parameters.js';

export const addCommand = changesList('list', {
  who: 'organizers',
  inShortHelp: withList(),
  fixesRecord: true,
  takes: [several(person('NAME'))],
  run({ occurrence, words, message, groupId }, people) {
    let { list } = occurrence;
    const about = people.map((named) => {
      const isSame = ({ person: other, leftAt, added }: Entry) =>
        leftAt === undefined &&
        (other.id === named.id ||
          ((added === true || named.username !== undefined) && looksLike(other, named)));
      const there = list.entries.find(isSame);
      // Adding someone for whom a place is reserved says yes for them.
      if (there && reservedFor(there) > 0) {
        list = withEntry(list, there, accepted(there));
        return there.person;
      }
      // After the end, adding someone who only waited, for a place or a turn, says that they took part.
      const turnsKept = list.entries.some(({ status }) => status === 'done');
      const onlyWaited = there?.seats === 0 || (turnsKept && there?.status !== 'done');
      if (there && !(occurrence.ended && onlyWaited))
        refuse(words.reply.alreadyListed(shownName(there.person)));
      const outsider = stranger(list.tickets + 1, named.name, named.username);
      const newcomer =
        there?.person ??
        (!isStranger(named) ? named : isNamesake(named) ? asNamesake(outsider) : outsider);
      if (!there) list = decide.add(list, newcomer, message.date, groupId);
      if (occurrence.ended) list = decide.tookPart(list, newcomer.id);
      return newcomer;
    });
    return { list, about };
  },
});

import { applyWishes } from '../../../list/answers/role-wishes.js';
import * as decide from '../../../list/organizer-edits.js';
import {
  asNamesake,
  isNamesake,
  isStranger,
  looksLike,
  stranger,
} from '../../../list/people/names.js';
import { listed, withEntry, withGuests } from '../../../list/rows.js';
import { accepted, reservedFor } from '../../../list/seating/free-places.js';
import { turnsKept } from '../../../list/turns/kept.js';
import type { Entry, List } from '../../../list/types.js';
import { shownName } from '../../../render/direction.js';
import { fitting, namingOf } from '../../typed/person.js';
import { refuse } from '../../typed/refusal.js';
import type { Details } from '../../typed/sign-ups.js';
import { momentOf } from '../../typed/time.js';
import { leading, trailing } from '../../typed/words.js';
import { openLists } from '../answers.js';
import { bookTime } from '../book-time.js';
import { misused, type Call, type ListCall } from '../call.js';
import { changesList, withList, type Meant } from '../command.js';
import { checkGuests, newcomers } from '../newcomers.js';
import { withoutSender } from '../own-row.js';
import { needsOrder, peopleOn } from '../people.js';
import { replacing } from '../replacing.js';

/** The list with that person's guests, and their role or time. */
function withDetails(call: ListCall, before: List, id: string, { guests, role, time }: Details) {
  const { occurrence, words, message } = call;
  const entry = () => listed(list, id) ?? misused(call);
  let list = before;
  if (guests !== undefined && guests !== entry().guests) {
    checkGuests(call, guests);
    list = withGuests(list, entry(), guests);
  }
  // As with a reaction, whoever finds their role full waits for it.
  if (role !== undefined)
    list = applyWishes(occurrence.list, list, [
      { personId: id, role, date: message.date, isPlain: false },
    ]);
  if (time === undefined) return list;
  if (occurrence.settings.kind !== 'slots') {
    const isStart = momentOf(occurrence, time, call.locale.timezone) === occurrence.starts;
    return isStart ? list : refuse(words.parts.noSlots);
  }
  needsOrder(call);
  const booked = bookTime(call, list, entry(), time);
  return typeof booked === 'string' ? refuse(booked) : booked;
}

/** "Put Tom first" moves someone who is listed. */
function asMove(call: Call): Meant | undefined {
  const { terms, message } = call;
  const [first] = terms.slice(leading(terms, 'beforePerson'));
  if (!first || trailing(terms.slice(1), 'first', 'last') === 0) return undefined;
  const found = fitting(namingOf([first]), peopleOn(openLists(call)), message.from.id);
  return found.length > 0 ? { name: 'move', terms } : undefined;
}

export const addCommand = changesList('list', {
  who: 'organizers',
  inShortHelp: withList(),
  fixesRecord: true,
  means: (call) =>
    call.terms.some((_, at) => at > 0 && leading(call.terms.slice(at, -1), 'instead') > 0)
      ? { name: 'add', command: replacing, terms: call.terms }
      : asMove(call),
  fromMembers: (call) => ({ name: 'join', terms: withoutSender(call) ?? call.terms }),
  takes: [newcomers],
  run(call, people) {
    const { occurrence, words, message, groupId } = call;
    let { list } = occurrence;
    const about = people.map(({ person: named, ...details }) => {
      const isSame = ({ person: other, leftAt, added }: Entry) =>
        leftAt === undefined &&
        (other.id === named.id ||
          ((added === true || named.username !== undefined) && looksLike(other, named)));
      const there = list.entries.find(isSame);
      // Adding someone for whom a place is reserved says yes for them.
      if (there && reservedFor(there) > 0) {
        list = withDetails(call, withEntry(list, there, accepted(there)), there.person.id, details);
        return there.person;
      }
      // After the end, adding someone who only waited, for a place or a turn, says that they took part.
      const onlyWaited = there?.seats === 0 || (turnsKept(occurrence) && there?.status !== 'done');
      const { guests = 0, role = there?.wants, time } = details;
      const isNews = guests > (there?.guests ?? 0) || role !== there?.wants || time !== undefined;
      if (there && !isNews && !(occurrence.ended && onlyWaited))
        refuse(words.reply.alreadyListed(shownName(there.person)));
      const outsider = stranger(list.tickets + 1, named.name, named.username);
      const newcomer =
        there?.person ??
        (!isStranger(named) ? named : isNamesake(named) ? asNamesake(outsider) : outsider);
      if (!there) list = decide.add(list, newcomer, message.date, groupId);
      list = withDetails(call, list, newcomer.id, details);
      if (occurrence.ended) list = decide.tookPart({ ...occurrence, list }, newcomer.id);
      return newcomer;
    });
    return { list, about };
  },
});

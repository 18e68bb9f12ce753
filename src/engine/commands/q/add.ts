import * as decide from '../../../roster/decisions.js';
import { looksLike, nameOf } from '../../../roster/name.js';
import type { Entry } from '../../../roster/types.js';
import { refuse } from '../../typed/refusal.js';
import { changesList } from '../command.js';
import { person } from '../parameters.js';

export const addCommand = changesList('list', {
  who: 'organizers',
  takes: [person('NAME')],
  run(call, newcomer) {
    const { occurrence, words, message, groupId } = call;
    const isThere = ({ person: other, leftAt, added }: Entry) =>
      leftAt === undefined &&
      (other.id === newcomer.id ||
        ((added === true || newcomer.username !== undefined) && looksLike(other, newcomer)));
    if (occurrence.list.entries.some(isThere)) refuse(words.reply.alreadyListed(nameOf(newcomer)));
    return {
      list: decide.add(occurrence.list, newcomer, message.date, groupId),
      personId: newcomer.id,
    };
  },
});

/** Asking which of some people are no longer in a group. */
import { TelegramError } from '../../chat/failure.js';
import type { Person } from '../../chat/person.js';
import { messageOf } from '../../errors.js';
import type { Context } from '../state/context.js';
import { canRead } from '../state/group-access.js';
import { isChosen } from '../state/lookup.js';

/** How many people one check asks about by name, at a request each. */
const MOST_ASKED = 5;

/** Each `round` asks about other people, if the group does not list them all. */
export async function whoIsGone(
  ctx: Context,
  groupId: string,
  everyone: Person[],
  round: number,
): Promise<Person[]> {
  const group = ctx.state.groups[groupId];
  const people = everyone.filter(({ accessHash }) => accessHash !== undefined);
  if (!group || !isChosen(group) || !canRead(group) || people.length === 0) return [];
  const { chat } = group;
  try {
    const members = new Set((await ctx.reader.members(chat)).listed.map(({ person }) => person.id));
    const unseen = people.filter(({ id }) => !members.has(id));
    // A supergroup can hide its members, or have too many to list, so each check asks about the next few.
    const from = (round * MOST_ASKED) % Math.max(1, unseen.length);
    const asked = [...unseen.slice(from), ...unseen.slice(0, from)].slice(0, MOST_ASKED);
    const gone: Person[] = [];
    for (const person of asked) if (!(await ctx.reader.isMember(chat, person))) gone.push(person);
    // Some groups let outsiders react. Where most of a list are outsiders, being one says nothing.
    const stayed = people.length - unseen.length + asked.length - gone.length;
    return gone.length > Math.max(1, stayed) ? [] : gone;
  } catch (error) {
    // A group may refuse to say, and its lists must not wait for that.
    if (!(error instanceof TelegramError)) throw error;
    ctx.log.debug(`${chat.title}: checking who left failed (${messageOf(error)}).`);
    return [];
  }
}

/** The ids of those who have left the group through which they would be on this list. */
export async function goneFrom(
  ctx: Context,
  list: { groupId: string; number: number; copies: { groupId: string }[] },
  rows: { person: Person; via?: string | undefined }[],
): Promise<string[]> {
  const gone: Person[] = [];
  for (const { groupId } of list.copies) {
    const people = rows.flatMap(({ person, via = list.groupId }) =>
      via === groupId ? person : [],
    );
    gone.push(...(await whoIsGone(ctx, groupId, people, list.number)));
  }
  return gone.map(({ id }) => id);
}

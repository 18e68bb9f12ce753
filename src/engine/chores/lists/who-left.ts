/** Finding those who left a group with no message to say so, as large supergroups let them. */
import { TelegramError } from '../../../chat/failure.js';
import type { Person } from '../../../chat/person.js';
import { messageOf } from '../../../errors.js';
import { nextMoment } from '../../../list/timeline/moments.js';
import type { GroupRecord, OccurrenceRecord } from '../../../store/state.js';
import { DAY, MINUTE } from '../../../time.js';
import { answeredIn, memberLeft } from '../../mutations/typed-and-left.js';
import type { Context } from '../../state/context.js';
import { canRead } from '../../state/group-access.js';
import { listWatch } from '../../state/group-watch.js';
import { isChosen } from '../../state/lookup.js';

/** How many people one check asks about by name, at a request each. */
const MOST_ASKED = 5;

async function whoLeft(ctx: Context, { chat }: GroupRecord, people: Person[], round: number) {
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
}

async function checkMembers(ctx: Context, occurrence: OccurrenceRecord, unlessWithin: number) {
  const list = listWatch(ctx.watch(occurrence.groupId), occurrence.id);
  const now = ctx.clock.now();
  if (occurrence.list.entries.length === 0) list.members = { at: now, round: 0 };
  const { at = -Infinity, round = 0 } = list.members ?? {};
  if (occurrence.cancelled || occurrence.ends <= now || now - at < unlessWithin) return;
  list.members = { at: now, round: round + 1 };

  const lists = [occurrence.list, ...(occurrence.poll?.dates.map((date) => date.list) ?? [])];
  for (const { groupId, withdrawn } of occurrence.copies) {
    const group = ctx.state.groups[groupId];
    const answers = lists.flatMap((each) =>
      answeredIn(occurrence, groupId, { ...each, aside: [] }),
    );
    const people = [...new Map(answers.map(({ person }) => [person.id, person])).values()].filter(
      ({ accessHash }) => accessHash !== undefined,
    );
    if (withdrawn || !group || !isChosen(group) || !canRead(group) || people.length === 0) continue;
    try {
      for (const person of await whoLeft(ctx, group, people, round)) {
        await ctx.transactions.update((tx) => memberLeft(tx, groupId, person.id, now));
      }
    } catch (error) {
      // A group may refuse to say, and its lists must not wait for that.
      if (!(error instanceof TelegramError)) throw error;
      ctx.log.debug(`${group.chat.title}: checking who left failed (${messageOf(error)}).`);
    }
  }
}

/** A reminder, a close, a draw or a start that is due must not count on someone who has gone. */
export async function checkMembersIfDue(ctx: Context, occurrence: OccurrenceRecord): Promise<void> {
  // Without its people, a list has no holds that run out.
  const moment = nextMoment({ ...occurrence, list: { ...occurrence.list, entries: [] } });
  if (moment <= ctx.clock.now()) await checkMembers(ctx, occurrence, MINUTE);
}

/** Nor must a command that does the like by hand. */
export async function checkMembersBefore(ctx: Context, id: string): Promise<void> {
  const occurrence = ctx.state.occurrences[id];
  if (occurrence) await checkMembers(ctx, occurrence, 0);
}

/** The first check of a run comes at once. */
export async function checkMembersDaily(ctx: Context, id: string): Promise<void> {
  const occurrence = ctx.state.occurrences[id];
  if (occurrence) await checkMembers(ctx, occurrence, DAY);
}

/** Finding those who left a group with no message to say so, as large supergroups let them. */
import { nextMoment } from '../../../list/timeline/moments.js';
import type { OccurrenceRecord } from '../../../store/state.js';
import { DAY, MINUTE } from '../../../time.js';
import { answeredIn, memberLeft } from '../../mutations/typed-and-left.js';
import { whoIsGone } from '../../reading/who-is-gone.js';
import type { Context } from '../../state/context.js';
import { listWatch } from '../../state/group-watch.js';

async function checkMembers(ctx: Context, occurrence: OccurrenceRecord, unlessWithin: number) {
  const list = listWatch(ctx.watch(occurrence.groupId), occurrence.id);
  const now = ctx.clock.now();
  if (occurrence.list.entries.length === 0) list.members = { at: now, round: 0 };
  const { at = -Infinity, round = 0 } = list.members ?? {};
  if (occurrence.cancelled || occurrence.ends <= now || now - at < unlessWithin) return;
  list.members = { at: now, round: round + 1 };

  const lists = [occurrence.list, ...(occurrence.poll?.dates.map((date) => date.list) ?? [])];
  for (const { groupId, withdrawn } of occurrence.copies) {
    if (withdrawn) continue;
    const answers = lists.flatMap((each) =>
      answeredIn(occurrence, groupId, { ...each, aside: [] }),
    );
    const people = [...new Map(answers.map(({ person }) => [person.id, person])).values()];
    for (const person of await whoIsGone(ctx, groupId, people, round))
      await ctx.transactions.update((tx) => memberLeft(tx, groupId, person.id, now));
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

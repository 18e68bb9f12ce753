/** With many groups, one call tells which of them changed, and the rest are polled rarely. */
import { MINUTE } from '../../time.js';
import { inHundreds } from '../reading/messages.js';
import { canRead } from '../state/access.js';
import type { Context } from '../state/context.js';
import { chosenGroups } from '../state/lookup.js';
import type { ChoreName, Watch } from '../state/watch.js';

/** Up to so many groups, polling each is well within the budget. */
const FEW_GROUPS = 10;

export async function readActivity(ctx: Context): Promise<void> {
  const groups = chosenGroups(ctx.state).filter(canRead);
  if (groups.length <= FEW_GROUPS) return;
  for (const some of inHundreds(groups)) {
    const activities = await ctx.reader.activity(some.map(({ chat }) => chat));
    const at = ctx.clock.monotonic();
    for (const { chatId, topMessageId, pts } of activities) {
      const group = some.find(({ chat }) => chat.id === chatId);
      if (!group) continue;
      const watch = ctx.watch(group.id);
      const mark = `${topMessageId} ${pts ?? ''}`;
      const changedAt = watch.activity?.mark === mark ? watch.activity.changedAt : at;
      watch.activity = { mark, at, changedAt, whole: pts !== undefined };
    }
  }
}

/** Whether nothing that the chore looks for has happened since it last ran. */
export function isQuiet({ activity, chores }: Watch, chore: ChoreName, now: number): boolean {
  if (!activity || now - activity.at > MINUTE) return false;
  // A basic group shows its new messages there, but not its edits and deletions.
  return (activity.whole || chore === 'commands') && chores[chore].ranAt >= activity.changedAt;
}

/** Whether the sender of a command runs the list that it is about. */
import { failedAs } from '../../../chat/failure.js';
import { sameUsername } from '../../../list/people/names.js';
import type { OccurrenceRecord } from '../../../store/state.js';
import { MINUTE } from '../../../time.js';
import type { Call } from '../../commands/call.js';
import type { Context } from '../../state/context.js';
import { configOf, openIn } from '../../state/lookup.js';
import { isAdmin } from '../group-info.js';

/** Where being an organizer decides only what is answered, an older answer will do. */
export const ROUGHLY = 5 * MINUTE;

/** A shared list is run by the organizers of the group that set it up. */
export async function isOrganizer(
  ctx: Context,
  { groupId, message }: Pick<Call, 'groupId' | 'message'>,
  list?: Pick<OccurrenceRecord, 'groupId' | 'settings'>,
  trustFor?: number,
) {
  const { from } = message;
  const hostId = list?.groupId ?? groupId;
  const named = [
    ...(configOf(ctx.state, hostId)?.organizers ?? []),
    ...(list?.settings.organizers ?? []),
  ];
  const isNamed =
    !from.id.startsWith('-') && named.some((name) => sameUsername(name, from.username));
  if (isNamed) return true;
  return isAdmin(ctx, hostId, from, trustFor).catch((error: unknown) => {
    // This group's commands must not wait for as long as another group is out of reach.
    if (hostId !== groupId && failedAs(error, 'no-access')) return false;
    throw error;
  });
}

/** Whether the sender runs the group or any list in it, when the command's list is not known. */
export async function organizesAny(ctx: Context, call: Call): Promise<boolean> {
  if (await isOrganizer(ctx, call)) return true;
  for (const { occurrence } of openIn(ctx.state, call.groupId)) {
    if (await isOrganizer(ctx, call, occurrence, ROUGHLY)) return true;
  }
  return false;
}

/** Whether the sender of a command runs the list that it is about. */
import { sameUsername } from '../../../roster/name.js';
import type { OccurrenceRecord } from '../../../store/state.js';
import type { Call } from '../../commands/call.js';
import type { Context } from '../../state/context.js';
import { configOf } from '../../state/lookup.js';
import { isAdmin } from '../info.js';

/** A shared list is run by the organizers of the group that set it up. */
export async function isOrganizer(
  ctx: Context,
  { groupId, message }: Call,
  list?: OccurrenceRecord,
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
  return isNamed || isAdmin(ctx, hostId, from, trustFor);
}

/** Which list a command is about, and whether its sender runs that list. */
import { sameUsername } from '../../roster/name.js';
import type { OccurrenceRecord } from '../../store/state.js';
import { isAdmin } from '../groups/info.js';
import { configOf, livePosts, openIn, type Held } from '../lookup.js';
import { nameAndDate } from './answers.js';
import { refuse, type Call } from './call.js';
import type { Target } from './table.js';

const MOST_NAMED = 4;

const FITS: Record<Target, (occurrence: OccurrenceRecord) => boolean> = {
  list: ({ poll, cancelled }) => !poll && !cancelled,
  poll: ({ poll, cancelled }) => poll !== undefined && !cancelled,
  either: ({ cancelled }) => !cancelled,
  cancelled: ({ cancelled }) => cancelled !== undefined,
};

/** The list whose post or notice the command answers, if it answers one. */
async function repliedTo(
  { ctx, groupId, message, words }: Call,
  open: Held[],
): Promise<Held | undefined> {
  const { replyTo } = message;
  const chatId = ctx.ledger.state.groups[groupId]?.chat.id;
  if (replyTo === undefined || chatId === undefined) return undefined;
  const held = open.find(({ copy }) =>
    livePosts(copy).some(({ messageId }) => messageId === replyTo),
  );
  const id = held ? undefined : (await ctx.store.sent(chatId, [replyTo])).get(replyTo);
  if (id === undefined) return held;
  return open.find(({ occurrence }) => occurrence.id === id) ?? refuse(words.reply.over);
}

export async function targetOf(call: Call, target: Target): Promise<OccurrenceRecord> {
  const { reply } = call.words;
  const open = openIn(call.ctx.ledger.state, call.groupId);
  const replied = await repliedTo(call, open);
  const meant = (replied ? [replied] : open).map(({ occurrence }) => occurrence);
  const fitting = meant.filter(FITS[target]);
  if (fitting.length > 1) {
    const names = fitting.slice(0, MOST_NAMED).map((occurrence) => nameAndDate(occurrence, call));
    refuse(reply.which(names.join('; ') + (fitting.length > MOST_NAMED ? '; …' : '')));
  }
  if (fitting[0]) return fitting[0];
  if (target === 'cancelled') refuse(reply.notCancelled);
  if (meant.some(({ cancelled }) => cancelled)) refuse(reply.isCancelled);
  return refuse(target === 'poll' ? reply.noPoll : reply.noList);
}

/** A shared list is run by the organizers of the group that set it up. */
export async function isOrganizer(
  { ctx, groupId, message }: Call,
  list?: OccurrenceRecord,
  trustFor?: number,
) {
  const { from } = message;
  const hostId = list?.groupId ?? groupId;
  const named = [
    ...(configOf(ctx.ledger.state, hostId)?.organizers ?? []),
    ...(list?.settings.organizers ?? []),
  ];
  const isNamed =
    !from.id.startsWith('-') && named.some((name) => sameUsername(name, from.username));
  return isNamed || isAdmin(ctx, hostId, from, trustFor);
}

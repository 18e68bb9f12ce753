/** Which list a command is about. */
import type { OccurrenceRecord } from '../../store/state.js';
import type { Store } from '../../store/store.js';
import { livePosts, openIn, type Held } from '../state/lookup.js';
import { refuse } from '../typed/refusal.js';
import { nameAndDate } from './answers.js';
import type { Call } from './call.js';
import type { Target } from './command.js';

const MOST_NAMED = 4;

const FITS: Record<Target, (occurrence: OccurrenceRecord) => boolean> = {
  list: ({ poll, cancelled }) => !poll && !cancelled,
  poll: ({ poll, cancelled }) => poll !== undefined && !cancelled,
  either: ({ cancelled }) => !cancelled,
  cancelled: ({ cancelled }) => cancelled !== undefined,
};

/** The list whose post or notice the command answers, if it answers one. */
async function repliedTo(
  { known, groupId, message, words }: Call,
  store: Pick<Store, 'sent'>,
  open: Held[],
): Promise<Held | undefined> {
  const { replyTo } = message;
  const chatId = known.state.groups[groupId]?.chat.id;
  if (replyTo === undefined || chatId === undefined) return undefined;
  const held = open.find(({ copy }) =>
    livePosts(copy).some(({ messageId }) => messageId === replyTo),
  );
  const id = held ? undefined : (await store.sent(chatId, [replyTo])).get(replyTo);
  if (id === undefined) return held;
  return open.find(({ occurrence }) => occurrence.id === id) ?? refuse(words.reply.over);
}

export async function targetOf(
  call: Call,
  store: Pick<Store, 'sent'>,
  target: Target,
): Promise<OccurrenceRecord> {
  const { reply } = call.words;
  const open = openIn(call.known.state, call.groupId);
  const replied = await repliedTo(call, store, open);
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

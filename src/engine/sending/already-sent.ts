/** Finding that a message which waits to be sent is in the chat already. */
import { failedAs } from '../../chat/failure.js';
import type { Chat } from '../../chat/group.js';
import type { Message, RichText } from '../../chat/message.js';
import { looksLikePost, titleIn } from '../../render/own-posts.js';
import type { Copy, Outgoing } from '../../store/state.js';
import { MINUTE, SECOND } from '../../time.js';
import { ownMessages, pageBack } from '../reading/messages.js';
import { billsIn } from '../state/bills.js';
import type { Context } from '../state/context.js';
import type { Known } from '../state/known.js';

const MOST_BEFORE_UPGRADE = 500;
const CATCHING_UP = 10 * MINUTE;

/** Looks in the history for a message that may have gone out. Repeating its id is the last resort. */
export async function findSent(ctx: Context, chat: Chat, message: Outgoing) {
  const group = ctx.state.groups[message.groupId];
  if (!message.tried || !group) return undefined;
  const own = await ownMessages(ctx.reader, group, message.tried.afterId, message.reason);
  // Telegram may have trimmed or tidied the text.
  const bare = (text: string) => text.replace(/[\s\p{Cf}]/gu, '');
  const same = own.filter(({ text }) => bare(text) === bare(message.text));
  const known = await ctx.store.sent(
    chat.id,
    same.map(({ id }) => id),
  );
  return same.findLast(({ id }) => !known.has(id));
}

/** The same message, sent after the database was copied. */
export function findStray(
  known: Known,
  { groupId, kind, text, replyTo, askedBy, causedAt = Infinity }: Outgoing,
) {
  if (kind === 'post') return undefined;
  const strays = known.watch(groupId).strays.filter((stray) => !looksLikePost(stray.text));
  const titled = strays.filter((stray) => titleIn(stray.text) === titleIn(text));
  if (kind === 'notice') return titled.find((stray) => stray.text === text);
  // A command that is carried out again keeps its first answer, whatever that was.
  const answer = askedBy && strays.find((stray) => stray.replyTo === replyTo);
  if (answer) return answer;
  const alike = titled.filter(({ date }) => date >= causedAt - SECOND);
  const exact = alike.find((stray) => stray.replyTo === replyTo);
  if (exact || kind !== 'bill') return exact;
  // A bill can have been made out before its list's newest post in this group was found.
  const answered = billsIn(known.state, groupId).map(
    ({ copies }) => copies.find((copy) => copy.groupId === groupId)?.replyTo,
  );
  return alike.find((stray) => stray.replyTo === undefined || !answered.includes(stray.replyTo));
}

/**
 * Whether a notice's news went out after the database was copied. What falls due together is merged,
 * so it is known by its first line under the head, and only while the start is catching up.
 */
export function wasSaid(
  known: Known,
  { groupId, sentNotices = [] }: Copy,
  { text }: RichText,
): boolean {
  const { strays, searchedAt } = known.watch(groupId);
  const [head, news = ''] = text.split('\n');
  // The list can have been renamed since.
  const isOwn = (stray: Message) =>
    titleIn(stray.text) === head || sentNotices.some(({ messageId }) => messageId === stray.id);
  return (
    known.clock.now() < searchedAt + CATCHING_UP &&
    strays.some((stray) => isOwn(stray) && stray.text.split('\n').includes(news))
  );
}

/** A bill with no post to answer may have gone out before its group became a supergroup. */
export async function findBeforeUpgrade(ctx: Context, message: Outgoing) {
  const { groupId, kind, text, replyTo, causedAt = Infinity } = message;
  const chat = ctx.state.groups[groupId]?.info?.upgradedFrom;
  if (kind !== 'bill' || replyTo !== undefined || !chat) return undefined;
  const history = await pageBack(ctx.reader, chat, 'history', {
    most: MOST_BEFORE_UPGRADE,
    isFarEnough: ({ date }) => date < causedAt,
  }).catch((error: unknown) => {
    if (failedAs(error, 'no-access', 'refused')) return [];
    throw error;
  });
  const sent = history.find((one) => one.own && titleIn(one.text) === titleIn(text));
  return sent && { chat, sent };
}

/** Finding the owner's commands in chats that are not served, in case no push announced them. */
import { failedAs } from '../../chat/failure.js';
import type { RecentChat } from '../../chat/gateway.js';
import { SAVED_MESSAGES } from '../../chat/group.js';
import type { Message } from '../../chat/message.js';
import { MINUTE } from '../../time.js';
import type { Context } from '../state/context.js';
import type { Known } from '../state/known.js';
import { groupOfChat, isChosen } from '../state/lookup.js';
import { sequenceOf } from '../state/account-watch.js';
import { compare, rebase } from '../state/pts-sequence.js';
import { LATEST_FIND } from '../typed/command-age.js';
import { ownerCommand } from './command.js';

/** More than so many chats wait for the next look. */
const MOST_SEARCHES = 3;

/** Writing in a chat marks it as read, so the owner has said nothing where the mark stood still. */
function mayHoldCommand({ pulse }: Known, chat: RecentChat): boolean {
  const before = pulse.others.get(chat.chatId);
  if (before?.topMessageId === chat.topMessageId) return false;
  if (
    chat.group?.kind === 'supergroup' &&
    compare(sequenceOf(pulse, chat.group), chat).missed === 0
  )
    return false;
  return chat.top?.own === true || chat.unread === 0 || before?.readUpTo !== chat.readUpTo;
}

/** Oldest first. In a group, only the owner's own messages are asked for. */
async function ownRecentMessages(
  ctx: Context,
  { chatId, group, top }: RecentChat,
): Promise<Message[]> {
  const range = { afterId: ctx.pulse.others.get(chatId)?.topMessageId };
  const reading = group
    ? ctx.reader.search(group, 'own', range)
    : ctx.reader.history(SAVED_MESSAGES, range);
  const page = await reading.catch((error: unknown) => {
    if (failedAs(error, 'no-access', 'refused')) return undefined;
    throw error;
  });
  // A search can lag behind, and misses what an anonymous admin wrote.
  const older = page?.messages.filter(({ id }) => id !== top?.id) ?? [];
  return [...older.toReversed(), ...(top ? [top] : [])];
}

export async function findOwnerCommands(
  ctx: Context,
  chats: RecentChat[],
  readAt: number,
): Promise<void> {
  const { pulse } = ctx;
  let searches = 0;
  for (const chat of chats.filter(({ chatId }) => !isChosen(groupOfChat(ctx.state, chatId)))) {
    const { chatId, group, top, topMessageId, readUpTo } = chat;
    const isRecent = top !== undefined && top.date >= ctx.clock.now() - LATEST_FIND;
    if (isRecent && mayHoldCommand(ctx, chat)) {
      if (++searches > MOST_SEARCHES) {
        pulse.sweepAskedFor = Math.min(pulse.sweepAskedFor, ctx.clock.now() + 2 * MINUTE);
        continue;
      }
      for (const message of await ownRecentMessages(ctx, chat))
        await ownerCommand(ctx, group ?? SAVED_MESSAGES, message);
    }
    pulse.others.set(chatId, { topMessageId, readUpTo });
    if (group?.kind === 'supergroup') rebase(sequenceOf(pulse, group), chat, readAt);
  }
}

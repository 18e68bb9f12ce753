/** Finding the messages that commands and typed answers may be among, oldest first. */
import type { Message } from '../../../chat/message.js';
import type { GroupRecord } from '../../../store/state.js';
import { messagesById, pageBack } from '../../reading/messages.js';
import { sequenceOf } from '../../state/account-watch.js';
import { watchedBills } from '../../state/bills.js';
import type { Context } from '../../state/context.js';
import { livePosts, openIn } from '../../state/lookup.js';
import { hasNoGap } from '../../state/pts-sequence.js';
import { LATEST_FIND } from '../../typed/command-age.js';
import { mayBeAnswer } from '../../typed/replied-to.js';

/** Commands lapse, but an answer can be as old as the post or the bill that it answers. */
function horizon(ctx: Context, groupId: string): number {
  const posts = openIn(ctx.state, groupId).flatMap(({ copy }) => livePosts(copy));
  return Math.min(
    ctx.clock.now() - LATEST_FIND,
    ...posts.flatMap(({ sentAt }) => sentAt ?? []),
    ...watchedBills(ctx, groupId).flatMap(({ message }) => message.sent?.date ?? []),
  );
}

async function fromHistory(ctx: Context, { id, chat, readUpTo, commandsFrom }: GroupRecord) {
  const watch = ctx.watch(id);
  const oldest = Math.max(horizon(ctx, id), commandsFrom);
  // A reading that goes on after a failure does not see what has come since it began.
  watch.pushesSuffice = !watch.chores.commands.unfinished;
  const messages = await pageBack(ctx.reader, chat, 'history', {
    afterId: readUpTo,
    most: Infinity,
    isFarEnough: ({ date }) => date < oldest,
    keeps: (one) => one.service || /^\s*\//.test(one.text) || mayBeAnswer(ctx.state, id, one),
  });
  return messages.toReversed();
}

/**
 * Telegram allows few readings of the history. While `pts` shows that every message since the last one
 * was pushed, it is enough to fetch those that matter (https://core.telegram.org/api/updates).
 */
async function fromPushes(ctx: Context, { id, chat, readUpTo = Infinity }: GroupRecord) {
  const { pushesSuffice, heardAt, chores } = ctx.watch(id);
  const ids = [...heardAt.keys()].filter((one) => one > readUpTo).sort((a, b) => a - b);
  const isWhole =
    pushesSuffice && !chores.commands.unfinished && hasNoGap(sequenceOf(ctx.pulse, chat));
  if (!isWhole || ids.length === 0) return undefined;
  const found = await messagesById(ctx.reader, chat, ids);
  return found.size === ids.length ? ids.flatMap((one) => found.get(one) ?? []) : undefined;
}

export const newMessages = async (ctx: Context, group: GroupRecord): Promise<Message[]> =>
  (await fromPushes(ctx, group)) ?? fromHistory(ctx, group);

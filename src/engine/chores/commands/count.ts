/** Carrying out a typed `+`, `-` or time. One that works gets no answer but the post's edit. */
import type { Count } from '../../../chat/count.js';
import type { Message } from '../../../chat/message.js';
import type { OccurrenceRecord } from '../../../store/state.js';
import { actOn } from '../../mutations/notice-causes.js';
import { countTyped } from '../../mutations/typed-and-left.js';
import type { Context } from '../../state/context.js';
import { livePosts, openIn } from '../../state/lookup.js';
import { typedIn } from '../../typed/command.js';
import { readFirst, runCommand } from './run.js';

/** The list that the message replies to, or else the only open one, if that takes typed answers. */
async function listFor(
  ctx: Context,
  groupId: string,
  chatId: string,
  { id, date, replyTo }: Message,
): Promise<OccurrenceRecord | undefined> {
  const open = openIn(ctx.state, groupId)
    .filter(({ copy }) => copy.posts.some(({ sentAt = Infinity }) => sentAt <= date))
    .filter(({ occurrence }) => !occurrence.cancelled);
  if (replyTo !== undefined) {
    const answered = open.find(({ copy }) =>
      [...livePosts(copy), ...(copy.sentNotices ?? [])].some(
        (one) => one.chatId === chatId && one.messageId === replyTo,
      ),
    );
    const about = answered?.occurrence.id ?? (await ctx.store.sent(chatId, [replyTo])).get(replyTo);
    // A reply to last week's post is not meant for this week's list.
    if (about !== undefined) {
      return open.find(({ occurrence }) => occurrence.id === about && !occurrence.poll)?.occurrence;
    }
  }
  if (id <= (ctx.watch(groupId).chatterUpTo ?? 0)) return undefined;
  const lists = open.flatMap(({ occurrence }) => (occurrence.poll ? [] : occurrence));
  const [only, another] = lists.length > 1 ? lists.filter(({ closed }) => !closed) : lists;
  return only?.settings.typed && !another ? only : undefined;
}

export async function runCount(ctx: Context, groupId: string, message: Message, count: Count) {
  const chatId = ctx.state.groups[groupId]?.chat.id;
  // An anonymous admin writes as the group, which is nobody to put on a list.
  if (chatId === undefined || message.from.id === chatId) return;
  const list = await listFor(ctx, groupId, chatId, message);
  if (!list) return;
  await readFirst(ctx, { groupId, message }, list);
  await ctx.transactions.update((tx) => {
    if (tx.state.groups[groupId]?.chat.id !== chatId) return;
    actOn(tx, list, [message.from]);
    countTyped(tx, list.id, groupId, message, count);
    tx.editGroup(groupId, (group) => (group.readUpTo = message.id));
  });
  ctx.ask(list.groupId, 'lists');
}

/** A reply of just a time to a list with slots is short for `/q at`. To any other list, it is chatter. */
export async function runTime(ctx: Context, groupId: string, message: Message, time: string) {
  const chatId = ctx.state.groups[groupId]?.chat.id;
  const { replyTo, from } = message;
  if (chatId === undefined || replyTo === undefined || from.id === chatId) return;
  const about = (await ctx.store.sent(chatId, [replyTo])).get(replyTo);
  const isMeant = openIn(ctx.state, groupId).some(
    ({ occurrence: { id, settings, poll } }) => id === about && settings.kind === 'slots' && !poll,
  );
  const asCommand = { ...message, text: `/q at ${time}`, entities: [] };
  if (isMeant) await runCommand(ctx, groupId, asCommand, typedIn(asCommand.text));
}

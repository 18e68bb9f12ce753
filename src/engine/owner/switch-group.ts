/** Choosing a group, or letting it go, from inside its chat. */
import { failedAs } from '../../chat/failure.js';
import type { Chat, GroupName } from '../../chat/group.js';
import type { Message } from '../../chat/message.js';
import { choose } from '../mutations/choose-group.js';
import { noteToOwner } from '../mutations/tell-owner.js';
import { findGroup } from '../reading/groups.js';
import type { Context } from '../state/context.js';
import { groupOfChat, isChosen } from '../state/lookup.js';

async function nameOfChat(ctx: Context, chat: Chat): Promise<GroupName> {
  const known = groupOfChat(ctx.state, chat.id);
  if (known) return known.chat;
  try {
    return { ...chat, ...(await ctx.reader.groupInfo(chat)) };
  } catch (error) {
    // An update does not always carry a usable access hash.
    if (!failedAs(error, 'no-access', 'refused')) throw error;
    return findGroup(ctx.reader, chat.id);
  }
}

/** `/q on` and `/q off`. Each is confirmed in Saved Messages, since the group gets no answer. */
export async function switchGroup(ctx: Context, chat: Chat, message: Message, on: boolean) {
  if (!on && !groupOfChat(ctx.state, chat.id)) return;
  const name = await nameOfChat(ctx, chat);
  // Every home of the account hears the command, and each would post its own lists.
  if (!groupOfChat(ctx.state, chat.id) && (await ctx.hasOtherHomes())) {
    const text = `this account has several homes, so /q on does not add “${name.title}” to one that has never served it. Run "queuebot groups add" in the home that should. If the other home is gone, delete its copy from Saved Messages.`;
    return ctx.transactions.update((tx) =>
      noteToOwner(tx, `switch:${chat.id}:${message.id}`, text),
    );
  }
  await ctx.transactions.update((tx) => {
    const before = groupOfChat(tx.state, chat.id);
    const { date = 0, messageId = 0 } = before?.switched ?? {};
    if (message.date < date || (message.date === date && message.id <= messageId)) return;
    const changes = isChosen(before) !== on;
    choose(tx, name, {
      choice: on ? 'added' : 'removed',
      switched: { date: message.date, messageId: message.id },
      ...(changes && { commandsFrom: message.date, readUpTo: message.id }),
    });
    const text = on
      ? `now serving “${name.title}”. It follows the config pinned there; /q off lets the group go.`
      : `no longer serving “${name.title}”. /q on there brings it back.`;
    if (changes) noteToOwner(tx, `switch:${chat.id}:${message.id}`, text);
  });
}

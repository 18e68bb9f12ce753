/** Which groups the owner chose: by command, in the settings, or from inside a chat. */
import { failedAs } from '../../chat/failure.js';
import type { Chat, GroupName } from '../../chat/group.js';
import type { Message } from '../../chat/message.js';
import { OwnerError } from '../../errors.js';
import type { GroupRecord } from '../../store/state.js';
import { SECOND } from '../../time.js';
import { telegramNow, type Context } from '../context.js';
import { findGroup, listGroups, names } from '../find-group.js';
import { hashOf } from '../hash.js';
import type { Tx } from '../ledger.js';
import { chosenGroups, groupOfChat, isChosen } from '../lookup.js';
import { noteToOwner, tellOwner, withdraw } from '../sending/outbox.js';

/** Changes a group's record, making one if there is none. */
export function choose(ctx: Context, tx: Tx, name: GroupName, change: Partial<GroupRecord>): void {
  const before = groupOfChat(tx.state, name.id);
  const id = before?.id ?? name.id;
  // Telegram's dates are whole seconds.
  const commandsFrom = telegramNow(ctx) - SECOND;
  const { accessHash, title, username, kind } = name;
  tx.edit(({ groups }) => {
    const chat = { id: name.id, accessHash, title, username, kind };
    const group = (groups[id] ??= { id, chat, settings: [], commandsFrom, answered: [] });
    // What was said while the group was not served is no command.
    if (!isChosen(group)) group.commandsFrom = commandsFrom;
    Object.assign(group, change);
  });
  if (isChosen(tx.state.groups[id])) {
    ctx.lookAgain(id);
  } else {
    withdraw(tx, (message) => message.groupId === id && message.kind !== 'post');
  }
}

export function release(ctx: Context, tx: Tx, typed: string): GroupName {
  const matches = chosenGroups(tx.state).filter(
    ({ id, chat, settings }) => id === typed || settings.includes(typed) || names(typed, chat),
  );
  const [group] = matches;
  if (!group || matches.length > 1) {
    const cause = group ? 'Several chosen groups are' : 'No chosen group is';
    throw new OwnerError(
      `${cause} called "${typed}". "queuebot status" lists them with their ids.`,
      2,
    );
  }
  choose(ctx, tx, group.chat, { choice: 'removed' });
  return group.chat;
}

/** Lets go of groups that the settings no longer name. It needs no connection. */
export function dropOldSettings(tx: Tx, settings: string[]): void {
  for (const group of Object.values(tx.state.groups)) {
    const kept = group.settings.filter((typed) => settings.includes(typed));
    if (kept.length < group.settings.length) tx.editGroup(group.id, (g) => (g.settings = kept));
  }
}

/** Finds the groups that the settings name and the database does not know yet. */
export async function applySettings(ctx: Context, settings: string[]): Promise<OwnerError[]> {
  const known = Object.values(ctx.ledger.state.groups).flatMap((group) => group.settings);
  const unknown = settings.filter((typed) => !known.includes(typed));
  if (unknown.length === 0) return [];
  const groups = await listGroups(ctx.gateway);
  const failures: OwnerError[] = [];
  for (const typed of unknown) {
    try {
      const name = await findGroup(ctx.gateway, typed, groups);
      await ctx.ledger.update((tx) => {
        const others = groupOfChat(tx.state, name.id)?.settings ?? [];
        choose(ctx, tx, name, { settings: [...others, typed] });
      });
    } catch (error) {
      if (!(error instanceof OwnerError)) throw error;
      const failure = new OwnerError(`QUEUEBOT_GROUPS: ${error.message}`, 2);
      failures.push(failure);
      await ctx.ledger.update((tx) => tellOwner(ctx, tx, hashOf(typed), failure.message));
    }
  }
  return failures;
}

async function nameOfChat(ctx: Context, chat: Chat): Promise<GroupName> {
  const known = groupOfChat(ctx.ledger.state, chat.id);
  if (known) return known.chat;
  try {
    return { ...chat, ...(await ctx.gateway.groupInfo(chat)) };
  } catch (error) {
    // An update does not always carry a usable access hash.
    if (!failedAs(error, 'no-access', 'refused')) throw error;
    return findGroup(ctx.gateway, chat.id);
  }
}

/** `/q on` and `/q off`. Each is confirmed in Saved Messages, since the group gets no answer. */
export async function switchGroup(ctx: Context, chat: Chat, message: Message, on: boolean) {
  if (!on && !groupOfChat(ctx.ledger.state, chat.id)) return;
  const name = await nameOfChat(ctx, chat);
  await ctx.ledger.update((tx) => {
    const before = groupOfChat(tx.state, chat.id);
    const { date = 0, messageId = 0 } = before?.switched ?? {};
    if (message.date < date || (message.date === date && message.id <= messageId)) return;
    const changes = isChosen(before) !== on;
    choose(ctx, tx, name, {
      choice: on ? 'added' : 'removed',
      switched: { date: message.date, messageId: message.id },
      ...(changes && { commandsFrom: message.date, readUpTo: message.id }),
    });
    const text = on
      ? `now serving “${name.title}”. It follows the config pinned there; /q off lets the group go.`
      : `no longer serving “${name.title}”. /q on there brings it back.`;
    if (changes) noteToOwner(ctx, tx, `switch:${chat.id}:${message.id}`, text);
  });
}

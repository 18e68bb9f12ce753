/** Keeping up with what a group is, and who runs it. */
import { isDeepStrictEqual } from 'node:util';
import { failedAs, TelegramError } from '../../chat/failure.js';
import type { GroupInfo, GroupName } from '../../chat/group.js';
import type { Person } from '../../chat/person.js';
import { SECOND } from '../../time.js';
import { takeInfo } from '../mutations/group-info.js';
import type { Context } from '../state/context.js';
import { readBeforeUpgrade, takeLastReadings } from './before-upgrade.js';

/** How long the answer to "who is an admin" is trusted before a decision. */
const ADMINS_FRESH = 2 * SECOND;

/** A server that said "all" of this group, and now says nothing, means that reactions are off. */
function withReactions(info: GroupInfo, old: GroupInfo | undefined): GroupInfo {
  const saidAll = old?.reactionsUnstated ? old.reactions.length === 0 : old?.reactions === 'all';
  return info.reactionsUnstated && saidAll ? { ...info, reactions: [] } : info;
}

export async function readInfo(ctx: Context, groupId: string): Promise<GroupInfo | undefined> {
  const before = ctx.state.groups[groupId];
  if (!before) return undefined;
  const stated = await ctx.reader.groupInfo(before.chat).catch((error: unknown) => {
    if (failedAs(error, 'no-access')) return undefined;
    throw error;
  });
  const info = stated && withReactions(stated, before.info);
  const to = info?.upgradedTo;
  const unread = to && (await readBeforeUpgrade(ctx, before));
  await ctx.transactions.update((tx) => {
    if (unread) takeLastReadings(tx, groupId, unread);
    takeInfo(tx, before, info);
  });

  const after = ctx.state.groups[groupId];
  const resumed = before.trouble !== undefined && after?.trouble === undefined;
  if (to ?? resumed) {
    ctx.lookAgain(groupId);
  } else if (!isDeepStrictEqual(before.info?.reactions, after?.info?.reactions)) {
    ctx.ask(groupId, 'pins');
  }
  if (info?.admins) ctx.watch(groupId).admins = { ids: info.admins, at: ctx.clock.now() };
  if (!to) return info;
  ctx.log.info(`${before.chat.title} has become a supergroup.`);
  return readInfo(ctx, groupId);
}

async function readAdmins(ctx: Context, groupId: string, chat: GroupName) {
  if (chat.kind !== 'basic') return ctx.reader.admins(chat);
  const info = await readInfo(ctx, groupId);
  // A basic group names no admins to an account that is outside it, which does not mean that it has none.
  if (!info?.member) throw new TelegramError('no-access', 'ADMINS_HIDDEN');
  return info.kind === 'basic' ? (info.admins ?? []) : ctx.reader.admins(info);
}

/**
 * Whether the owner or an admin is behind a message. Another channel as sender proves nothing. It fails
 * as `no-access` while the account is out of the group.
 */
export async function isAdmin(
  ctx: Context,
  groupId: string,
  from: Person,
  trustFor = ADMINS_FRESH,
) {
  const { account, groups } = ctx.state;
  const chat = groups[groupId]?.chat;
  if (!chat) return false;
  if (from.id === account.ownerId || from.id === chat.id) return true;
  if (from.id.startsWith('-')) return false;
  const watch = ctx.watch(groupId);
  if (!watch.admins || ctx.clock.now() - watch.admins.at > trustFor) {
    const ids = await readAdmins(ctx, groupId, chat);
    watch.admins = { ids, at: ctx.clock.now() };
  }
  return watch.admins.ids.includes(from.id);
}

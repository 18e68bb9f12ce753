/** Keeping up with what a group is, and who runs it. */
import { isDeepStrictEqual } from 'node:util';
import { failedAs } from '../../chat/failure.js';
import type { Chat, GroupInfo } from '../../chat/group.js';
import type { Person } from '../../chat/person.js';
import type { GroupRecord } from '../../store/state.js';
import { SECOND } from '../../time.js';
import type { Context } from '../context.js';
import type { Tx } from '../ledger.js';
import { retire } from '../lists/posts.js';
import { copiesIn, groupOfChat } from '../lookup.js';
import { drop } from '../sending/outbox.js';
import { judge } from './trouble.js';

/** How long the answer to "who is an admin" is trusted before a decision. */
const ADMINS_FRESH = 2 * SECOND;

/** A supergroup has a new id and new message ids, so nothing of the old chat can be reached. */
function upgrade(ctx: Context, tx: Tx, groupId: string, to: Chat): void {
  tx.editGroup(groupId, (group) => {
    group.chat = { title: group.chat.title, kind: 'supergroup', ...to };
    group.info = group.trouble = group.readUpTo = group.knownUpTo = undefined;
  });
  for (const { reason, groupId: id } of Object.values(tx.state.outbox)) {
    if (id === groupId) drop(tx, reason);
  }
  for (const { occurrence, copy } of copiesIn(tx.state, groupId)) {
    for (const { reason } of copy.posts) retire(tx, occurrence.id, reason, 'upgraded');
    tx.editOccurrence(occurrence.id, (draft) => {
      draft.swaps = draft.swaps.filter((swap) => swap.groupId !== groupId);
      for (const own of draft.copies) if (own.groupId === groupId) own.replyTo = undefined;
    });
  }
  Object.assign(ctx.watch(groupId), {
    recovered: false,
    strays: [],
    origins: [],
    unreadable: undefined,
  });
}

/** A group chosen under both of its ids must be served once, by the record that has its lists. */
function handOver(ctx: Context, tx: Tx, from: GroupRecord, to: GroupRecord): void {
  tx.editGroup(to.id, (group) => {
    group.choice =
      from.choice === 'added' || group.choice === 'removed' ? from.choice : group.choice;
    group.settings.push(...from.settings);
  });
  tx.editGroup(from.id, (group) => Object.assign(group, { choice: 'removed', settings: [] }));
  if (to.chat.id !== from.chat.id) upgrade(ctx, tx, to.id, from.chat);
  ctx.ask(to.id, 'info');
}

/** A group that used to say which reactions it allows, and now does not, has switched them off. */
function withReactions(info: GroupInfo, old: GroupInfo | undefined): GroupInfo {
  const saidBefore = old !== undefined && (!old.reactionsUnstated || old.reactions.length === 0);
  return info.reactionsUnstated && saidBefore ? { ...info, reactions: [] } : info;
}

export async function readInfo(ctx: Context, groupId: string): Promise<GroupInfo | undefined> {
  const before = ctx.ledger.state.groups[groupId];
  if (!before) return undefined;
  const stated = await ctx.gateway.groupInfo(before.chat).catch((error: unknown) => {
    if (failedAs(error, 'no-access')) return undefined;
    throw error;
  });
  const info = stated && withReactions(stated, before.info);
  const to = info?.upgradedTo;
  await ctx.ledger.update((tx) => {
    if (tx.state.groups[groupId]?.chat.id !== before.chat.id) return;
    if (to) return upgrade(ctx, tx, groupId, to);
    const earlier = info?.upgradedFrom && groupOfChat(tx.state, info.upgradedFrom.id);
    if (earlier && earlier.id !== groupId) return handOver(ctx, tx, before, earlier);
    if (info?.member && !isDeepStrictEqual(info, before.info)) {
      const { id, accessHash = before.chat.accessHash, title, username, kind } = info;
      tx.editGroup(groupId, (group) => {
        group.info = info;
        group.chat = { id, accessHash, title, username, kind };
      });
    }
    judge(ctx, tx, groupId, info);
  });

  const after = ctx.ledger.state.groups[groupId];
  const resumed = before.trouble !== undefined && after?.trouble === undefined;
  if (to ?? resumed) {
    ctx.lookAgain(groupId);
  } else if (!isDeepStrictEqual(before.info?.reactions, after?.info?.reactions)) {
    ctx.ask(groupId, 'pins');
  }
  if (info?.admins) ctx.watch(groupId).admins = { ids: info.admins, at: ctx.clock.monotonic() };
  if (!to) return info;
  ctx.log.info(`${before.chat.title} has become a supergroup.`);
  return readInfo(ctx, groupId);
}

/** Whether the owner or an admin is behind a message. Another channel as sender proves nothing. */
export async function isAdmin(
  ctx: Context,
  groupId: string,
  from: Person,
  trustFor = ADMINS_FRESH,
) {
  const { account, groups } = ctx.ledger.state;
  const chat = groups[groupId]?.chat;
  if (!chat) return false;
  if (from.id === account.ownerId || from.id === chat.id) return true;
  if (from.id.startsWith('-')) return false;
  const watch = ctx.watch(groupId);
  if (!watch.admins || ctx.clock.monotonic() - watch.admins.at > trustFor) {
    if (chat.kind === 'basic') await readInfo(ctx, groupId);
    else watch.admins = { ids: await ctx.gateway.admins(chat), at: ctx.clock.monotonic() };
  }
  return watch.admins?.ids.includes(from.id) ?? false;
}

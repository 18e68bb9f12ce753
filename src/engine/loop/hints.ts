/** A push changes nothing by itself: it marks a group as worth a look. */
import { SAVED_MESSAGES } from '../../chat/group.js';
import type { Hint } from '../../chat/hint.js';
import { messageOf } from '../../errors.js';
import { questionsOf } from '../changes/questions/questions.js';
import { ownerCommand } from '../owner/command.js';
import type { Context } from '../state/context.js';
import { chosenGroups, groupOfChat, isChosen, livePosts, openIn } from '../state/lookup.js';
import { listWatch } from '../state/watch.js';

function messageChanged(ctx: Context, groupId: string, messageId: number, edited: boolean): void {
  const { state } = ctx;
  for (const { occurrence, copy } of openIn(state, groupId)) {
    const host = ctx.watch(occurrence.groupId);
    const post = livePosts(copy).find((one) => one.messageId === messageId);
    const asked = questionsOf(occurrence).some(({ messageIds }) => messageIds.includes(messageId));
    if (!post && !asked) continue;
    // An edit may be the echo of our own, which a summary tells more cheaply than a reading.
    if (post && !edited) listWatch(host, occurrence.id).dirty.add(post.reason);
    else host.polledAt = -Infinity;
    ctx.ask(occurrence.groupId, 'lists');
  }
  if (edited && ctx.watch(groupId).pinnedIds.includes(messageId)) ctx.ask(groupId, 'pins');
}

function deleted(ctx: Context, groupId: string, messageIds: number[]): void {
  const posts = openIn(ctx.state, groupId).flatMap(({ copy }) => livePosts(copy));
  if (posts.some(({ messageId }) => messageIds.includes(messageId))) ctx.ask(groupId, 'posts');
  if (ctx.watch(groupId).pinnedIds.some((id) => messageIds.includes(id))) ctx.ask(groupId, 'pins');
}

/** What Telegram refused may work now. */
function groupChanged(ctx: Context, groupId: string): void {
  ctx.ask(groupId, 'info');
  const watch = ctx.watch(groupId);
  watch.admins = undefined;
  watch.writes.clear();
  const retryAt = ctx.state.groups[groupId]?.trouble?.retryAt;
  if (retryAt === undefined || retryAt <= ctx.clock.now()) return;
  ctx.ledger
    .update((tx) =>
      tx.editGroup(
        groupId,
        ({ trouble }) => trouble?.retryAt && (trouble.retryAt = ctx.clock.now()),
      ),
    )
    .catch(() => undefined);
}

export function takeHint(ctx: Context, hint: Exclude<Hint, { kind: 'logged-out' }>): void {
  const { state } = ctx;
  if (hint.kind === 'connected') {
    for (const { id } of chosenGroups(state)) ctx.lookAgain(id);
    return ctx.watch(SAVED_MESSAGES.id).writes.clear();
  }
  if (hint.kind === 'step' || hint.kind === 'missed') return;
  if (hint.kind === 'deleted') {
    const inChat = ({ chat }: { chat: { id: string; kind: string } }) =>
      hint.chatId === undefined ? chat.kind === 'basic' : chat.id === hint.chatId;
    for (const { id } of chosenGroups(state).filter(inChat)) deleted(ctx, id, hint.messageIds);
    return;
  }
  const group = groupOfChat(state, hint.kind === 'command' ? hint.chat.id : hint.chatId);
  if (hint.kind === 'command' && hint.message.own && !isChosen(group)) {
    ownerCommand(ctx, hint.chat, hint.message).catch((error: unknown) =>
      ctx.log.warn(`Your command failed (${messageOf(error)}). Send it again.`),
    );
  }
  if (!group || !isChosen(group)) return;
  switch (hint.kind) {
    case 'command': {
      const { heardAt } = ctx.watch(group.id);
      if (hint.message.id <= (group.readUpTo ?? 0) || heardAt.has(hint.message.id)) return;
      heardAt.set(hint.message.id, ctx.clock.now());
      return ctx.ask(group.id, 'commands');
    }
    case 'pins':
      return ctx.ask(group.id, 'pins');
    case 'group':
      return groupChanged(ctx, group.id);
    case 'reactions':
    case 'edited':
      return messageChanged(ctx, group.id, hint.messageId, hint.kind === 'edited');
  }
}

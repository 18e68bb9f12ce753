/** A push changes nothing by itself: it marks a group as worth a look. */
import { SAVED_MESSAGES } from '../../chat/group.js';
import type { Hint, Step } from '../../chat/hint.js';
import type { Message } from '../../chat/message.js';
import { messageOf } from '../../errors.js';
import type { GroupRecord } from '../../store/state.js';
import { MINUTE, SECOND } from '../../time.js';
import { watchedGroups } from '../chores/heartbeat.js';
import { ownerCommand } from '../owner/command.js';
import { unknownSettings } from '../owner/settings.js';
import { excuse, sequenceOf } from '../state/account-watch.js';
import { watchedBills } from '../state/bills.js';
import type { Context } from '../state/context.js';
import { listWatch, markStale, type Watch } from '../state/group-watch.js';
import type { Known } from '../state/known.js';
import { chosenGroups, groupOfChat, isChosen, livePosts, openIn } from '../state/lookup.js';
import { mayBeOverwritten } from '../state/pages.js';
import { takeStep } from '../state/pts-sequence.js';
import { doubtsMessages } from '../state/push-trust.js';
import { mayBeAnswer } from '../typed/replied-to.js';

/** Some servers push an edit back to the connection that made it, within this time. */
const ECHO = 3 * SECOND;

/** Pushes can overtake one another, so a gap gets this long to close by itself. */
const GAP_CLOSES = SECOND;

function step({ pulse, clock, state }: Known, hint: Step): void {
  const sequence = hint.chatId === undefined ? pulse.account : pulse.sequences.get(hint.chatId);
  if (!sequence) return;
  const reached = sequence.reached;
  const follows = takeStep(sequence, hint);
  if (hint.pushed && sequence.reached > reached) sequence.sureAt = clock.now();
  // Where pushes are doubted already, heartbeats are frequent without this.
  const isRelied = (group: GroupRecord) =>
    sequenceOf(pulse, group.chat) === sequence && !doubtsMessages(state, group.id);
  if (!follows && watchedGroups(state).some(isRelied))
    pulse.askedFor = Math.min(pulse.askedFor, clock.now() + GAP_CLOSES);
}

/** Telegram says that it left pushes out, which may have been those of reactions too. */
function missed(ctx: Context, chatId: string | undefined): void {
  for (const { id, chat } of watchedGroups(ctx.state)) {
    if (chatId !== undefined && chat.id !== chatId) continue;
    excuse(ctx.pulse, sequenceOf(ctx.pulse, chat), ctx.clock.now());
    for (const { occurrence } of openIn(ctx.state, id)) {
      listWatch(ctx.watch(occurrence.groupId), occurrence.id).readings.clear();
      ctx.watch(occurrence.groupId).polledAt = -Infinity;
    }
    markStale(ctx.watch(id), 'info', ctx.clock.now());
    ctx.watch(id).pushesSuffice = false;
  }
  if (chatId === undefined) ctx.pulse.sweepAskedFor = -Infinity;
}

function notePushed(watch: Watch, messageIds: number[]): void {
  watch.pushedIds = [...new Set([...messageIds, ...watch.pushedIds])].slice(0, 20);
}

function messageChanged(ctx: Context, groupId: string, messageId: number, edited: boolean): void {
  const { state } = ctx;
  const watch = ctx.watch(groupId);
  notePushed(watch, [messageId]);
  for (const { occurrence, copy } of openIn(state, groupId)) {
    const host = ctx.watch(occurrence.groupId);
    const post = livePosts(copy).find((one) => one.messageId === messageId);
    const asked = occurrence.questions.some(({ messageIds }) => messageIds.includes(messageId));
    const notice = copy.sentNotices?.find((one) => one.messageId === messageId);
    if (!post && !asked && !notice) continue;
    const list = listWatch(host, occurrence.id);
    if (post) {
      const justEdited = ctx.clock.now() - (post.versions.at(-1)?.triedAt ?? 0) < ECHO;
      const push = { at: ctx.clock.now(), sure: !edited || !justEdited };
      list.pushes.set(post.reason, [...(list.pushes.get(post.reason) ?? []).slice(0, 10), push]);
      if (edited && mayBeOverwritten(post)) ctx.ask(groupId, 'posts');
    }
    // An edit may be the echo of our own, which a summary tells more cheaply than a reading.
    if (post && !edited) list.dirty.add(post.reason);
    else if (notice && !edited) list.dirty.add(notice.reason);
    else host.polledAt = -Infinity;
    ctx.ask(occurrence.groupId, 'lists');
  }
  const bill = watchedBills(ctx, groupId).find((one) => one.messageId === messageId);
  if (bill) ctx.ask(groupId, 'bills');
  if (edited && bill?.message.unanswered) ctx.ask(groupId, 'posts');
  if (edited && watch.pinnedIds.includes(messageId)) ctx.ask(groupId, 'pins');
}

function deleted(ctx: Context, groupId: string, messageIds: number[]): void {
  notePushed(ctx.watch(groupId), messageIds);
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
  ctx.transactions
    .update((tx) =>
      tx.editGroup(
        groupId,
        ({ trouble }) => trouble?.retryAt && (trouble.retryAt = ctx.clock.now()),
      ),
    )
    .catch(() => undefined);
}

function heard(ctx: Context, group: GroupRecord, messageId: number): void {
  const { heardAt } = ctx.watch(group.id);
  if (messageId <= (group.readUpTo ?? 0) || heardAt.has(messageId)) return;
  heardAt.set(messageId, ctx.clock.now());
  ctx.ask(group.id, 'commands');
}

function replyEdited(ctx: Context, group: GroupRecord, reply: Message): void {
  // A reaction can arrive as an edit too, with the date of a true edit long before.
  const isFresh = (reply.editDate ?? 0) > ctx.clock.now() - MINUTE;
  if (!isFresh || !mayBeAnswer(ctx.state, group.id, reply)) return;
  if (reply.id > (group.readUpTo ?? 0)) return heard(ctx, group, reply.id);
  ctx.watch(group.id).editedReplies.set(reply.id, reply);
  ctx.ask(group.id, 'commands');
}

export function takeHint(
  ctx: Context,
  hint: Exclude<Hint, { kind: 'logged-out' }>,
  settings: string[],
): void {
  const { state } = ctx;
  if (hint.kind === 'connected') {
    for (const { id } of chosenGroups(state)) ctx.lookAgain(id);
    ctx.pulse.sweepAskedFor = -Infinity;
    return ctx.watch(SAVED_MESSAGES.id).writes.clear();
  }
  if (hint.kind === 'step') return step(ctx, hint);
  if (hint.kind === 'missed') return missed(ctx, hint.chatId);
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
  // The account may have joined a group that the settings name.
  const mayHaveJoined = hint.kind === 'group' || hint.kind === 'joined';
  if (mayHaveJoined && !group && unknownSettings(state, settings).length > 0)
    ctx.pulse.sweepAskedFor = -Infinity;
  if (!group || !isChosen(group)) return;
  switch (hint.kind) {
    case 'command':
      return heard(ctx, group, hint.message.id);
    case 'text':
      if (openIn(state, group.id).every(({ occurrence }) => !occurrence.settings.typed))
        ctx.watch(group.id).chatterUpTo = hint.message.id;
      if (mayBeAnswer(state, group.id, hint.message)) heard(ctx, group, hint.message.id);
      return;
    case 'left':
      ctx.watch(group.id).pushesSuffice = false;
      if (openIn(state, group.id).length > 0) ctx.ask(group.id, 'commands');
      return groupChanged(ctx, group.id);
    case 'joined':
      // What a basic group did while the account was out of it leaves no gap in the account's `pts`.
      ctx.lookAgain(group.id);
      return groupChanged(ctx, group.id);
    case 'pins':
      return ctx.ask(group.id, 'pins');
    case 'group':
      return groupChanged(ctx, group.id);
    case 'reactions':
      return messageChanged(ctx, group.id, hint.messageId, false);
    case 'edited':
      if (hint.reply) replyEdited(ctx, group, hint.reply);
      return messageChanged(ctx, group.id, hint.messageId, true);
  }
}

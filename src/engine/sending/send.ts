/** Sending one message from the outbox exactly once. */
import { failedAs, TelegramError } from '../../chat/failure.js';
import { SAVED_MESSAGES, type Chat } from '../../chat/group.js';
import { atTurn } from '../../list/turns/calling.js';
import { RULE_ACTIONS } from '../../rules/actions.js';
import type { Outgoing } from '../../store/state.js';
import { drawnSent } from '../mutations/allowance.js';
import { billSent } from '../mutations/bills.js';
import { drop, editMessage } from '../mutations/outbox.js';
import { resume } from '../mutations/pause-group.js';
import { questionSent } from '../mutations/questions/questions.js';
import { warnOfUnstatedReactions } from '../mutations/reactions-maybe-off.js';
import { ringIfMentioned } from '../mutations/ring-owner.js';
import { letOldNoticesGo, noticeSent } from '../mutations/sent-notices.js';
import { settle } from '../mutations/settle.js';
import type { Context } from '../state/context.js';
import { hashOf } from '../state/hash.js';
import { findPost } from '../state/lookup.js';
import { pagesFor } from '../state/pages.js';
import type { Tx } from '../state/transactions.js';
import { findBeforeUpgrade, findSent, findStray } from './already-sent.js';
import type { SendContext } from './context.js';
import { refused } from './refusals.js';
import { ring } from './ring.js';

interface Sent {
  id: number;
  date: number;
  /** Of a message that was found in the history. */
  text?: string | undefined;
}

function postSent(tx: Tx, message: Outgoing, sent: Sent): void {
  const { occurrenceId = '', reason, groupId } = message;
  const autoDelete = tx.state.groups[groupId]?.info?.autoDelete ?? 0;
  const now = tx.clock.now();
  tx.editOccurrence(occurrenceId, (occurrence) => {
    const found = findPost(occurrence, reason);
    if (!found) return;
    const { post, copy } = found;
    post.messageId = sent.id;
    post.sentAt = sent.date;
    post.autoDeletesAt = autoDelete > 0 ? sent.date + autoDelete : undefined;
    const hash = hashOf(message.text);
    post.versions = [
      { hash, triedAt: now, shownAt: now, date: sent.date, firstRow: 1, people: [] },
    ];
    if (copy.posts.length > 1) return;
    // A post that went out late is itself the reminder.
    copy.notices = copy.notices.filter(({ kind }) => kind !== 'start' && kind !== 'reminder');
    tx.log.info(
      `${tx.state.groups[groupId]?.chat.title ?? groupId}: posted “${occurrence.settings.name}”.`,
    );
  });
  warnOfUnstatedReactions(tx, groupId);
  settle(tx, occurrenceId);
}

function finish(tx: Tx, message: Outgoing, chat: Chat, sent: Sent): void {
  const { reason, groupId, occurrenceId = '' } = message;
  editMessage(tx, reason, { outcome: { chatId: chat.id, messageId: sent.id } });
  const group = tx.state.groups[groupId];
  if (group?.chat.id !== chat.id) return;
  const { trouble } = group;
  if (
    trouble?.retryAt !== undefined &&
    (trouble.kind !== 'topic-closed' || trouble.topicId === message.topicId)
  ) {
    resume(tx, groupId);
  }
  drawnSent(tx, message);
  ringIfMentioned(tx, message, sent.date);
  if (group.readUpTo === sent.id - 1 && group.knownUpTo === group.readUpTo) {
    // Nothing came in between, so the next start need not read the history for this message.
    tx.editGroup(groupId, (draft) => (draft.readUpTo = draft.knownUpTo = sent.id));
  }
  if (message.kind === 'post') postSent(tx, message, sent);
  if (message.kind === 'bill')
    billSent(tx, message, { chatId: chat.id, messageId: sent.id, date: sent.date }, sent.text);
  // A 👍 on "Cancelled" only says that it was seen.
  if (message.kind === 'notice' && !tx.state.occurrences[occurrenceId]?.cancelled) {
    noticeSent(tx, occurrenceId, groupId, { reason, chatId: chat.id, messageId: sent.id });
    letOldNoticesGo(tx, occurrenceId, groupId);
  }
  // The time for an answer runs from now.
  if (message.byRule) settle(tx, occurrenceId);
  questionSent(tx, occurrenceId, reason, sent.id);
}

/** A push can come before a message's id is stored, when nothing yet knows what it is about. */
function readEarlyReactions(
  ctx: Context,
  { groupId, kind, occurrenceId = '' }: Outgoing,
  id: number,
) {
  if (!ctx.watch(groupId).pushedIds.includes(id)) return;
  if (kind === 'bill') {
    ctx.ask(groupId, 'bills');
    return;
  }
  const hostId = ctx.state.occurrences[occurrenceId]?.groupId;
  if (hostId === undefined) return;
  ctx.watch(hostId).polledAt = -Infinity;
  ctx.ask(hostId, 'lists');
}

/** Brings a message up to date, and gives nothing if it should not go out after all. */
function freshened(tx: Tx, reason: string): Outgoing | undefined {
  const message = tx.state.outbox[reason];
  if (!message) return undefined;
  const occurrence = tx.state.occurrences[message.occurrenceId ?? ''];
  if (message.byRule) {
    for (const { messages } of RULE_ACTIONS)
      if (messages?.kind === message.byRule.kind) messages.rewrite(tx, message);
    const rewritten = tx.state.outbox[reason];
    return rewritten?.outcome ? undefined : rewritten;
  }
  if (message.kind !== 'post') {
    const current = occurrence?.turn ? atTurn(occurrence.list.entries, occurrence.settings) : [];
    const turnOver =
      message.turnOf !== undefined && current.every(({ person }) => person.id !== message.turnOf);
    const over =
      message.kind === 'notice' &&
      message.occurrenceId !== undefined &&
      (occurrence?.ended ?? true);
    if (!turnOver && !over && (message.expires ?? Infinity) > tx.clock.now()) return message;
    drop(tx, reason);
    return undefined;
  }
  const found = findPost(occurrence, reason);
  if (
    !occurrence ||
    !found ||
    found.post.retired ||
    occurrence.ends <= tx.clock.now() ||
    occurrence.ended
  ) {
    drop(tx, reason);
    tx.editOccurrence(occurrence?.id ?? '', (draft) => {
      const post = findPost(draft, reason)?.post;
      if (post) post.frozen = true;
    });
    return undefined;
  }
  if (occurrence.cancelled) {
    editMessage(tx, reason, { tried: undefined });
    return undefined;
  }
  const blank = pagesFor(tx.state, occurrence, found.copy)[found.post.page]?.blank;
  if (blank && !message.tried) editMessage(tx, reason, blank);
  return tx.state.outbox[reason];
}

export async function sendMessage(ctx: SendContext, reason: string): Promise<void> {
  const { transactions } = ctx;
  const waiting = ctx.state.outbox[reason];
  if (!waiting) return;
  if (waiting.rings) return ring(ctx, waiting);
  const { groupId } = waiting;
  const chat = groupId === SAVED_MESSAGES.id ? SAVED_MESSAGES : ctx.state.groups[groupId]?.chat;
  if (!chat) return;
  const stray = findStray(ctx, waiting);
  const earlier =
    stray ?? (waiting.kind === 'pin' ? undefined : await findSent(ctx, chat, waiting));
  if (earlier) {
    await transactions.update((tx) => finish(tx, waiting, chat, earlier));
    const watch = ctx.watch(groupId);
    watch.strays = watch.strays.filter(({ id }) => id !== earlier.id);
    readEarlyReactions(ctx, waiting, earlier.id);
    return;
  }
  const old = await findBeforeUpgrade(ctx, waiting);
  if (old) return transactions.update((tx) => finish(tx, waiting, old.chat, old.sent));
  if (waiting.kind === 'post' || waiting.kind === 'bill') await ctx.beforePost();

  const message = await transactions.update((tx) => {
    const fresh = freshened(tx, reason);
    const afterId = waiting.tried?.afterId ?? tx.state.groups[groupId]?.readUpTo ?? 0;
    if (fresh) editMessage(tx, reason, { tried: { chatId: chat.id, afterId } });
    return fresh;
  });
  if (!message) return;

  let sent: Sent;
  try {
    if (message.kind === 'pin') {
      await ctx.writer.pin(chat, message.replyTo ?? 0, true);
      ctx.ask(groupId, 'pins');
      await transactions.update((tx) => drop(tx, reason));
      return;
    }
    sent = await ctx.writer.send(chat, message);
  } catch (error) {
    if (!(error instanceof TelegramError)) throw error;
    const fixed = await transactions.update((tx) => {
      if (!failedAs(error, 'unsure', 'duplicate'))
        editMessage(tx, reason, { tried: waiting.tried });
      return refused(tx, message, error);
    });
    if (fixed) return;
    throw error;
  }
  await transactions.update((tx) =>
    finish(tx, message, chat, { id: sent.id, date: sent.date || ctx.clock.now() }),
  );
  readEarlyReactions(ctx, message, sent.id);
}

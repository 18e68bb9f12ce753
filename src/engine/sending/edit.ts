/** Making a post show what it should, and pinning it. */
import type { Draft } from 'immer';
import { failedAs, TelegramError } from '../../chat/failure.js';
import type { Post, Version } from '../../store/state.js';
import { HOUR } from '../../time.js';
import { tellOwner } from '../mutations/tell-owner.js';
import { settle } from '../mutations/settle.js';
import { pauseAfter } from '../mutations/pause-group.js';
import { today } from '../state/known.js';
import type { Tx } from '../state/transactions.js';
import { findPost, predecessor } from '../state/lookup.js';
import { mayBeOverwritten, needsEdit, wantedOf, wantedPin } from '../state/pages.js';
import { LATEST_FIND } from '../typed/command-age.js';
import type { SendContext } from './context.js';

function change(tx: Tx, occurrenceId: string, reason: string, recipe: (post: Draft<Post>) => void) {
  tx.editOccurrence(occurrenceId, (occurrence) => {
    const post = findPost(occurrence, reason)?.post;
    if (post) recipe(post);
  });
}

/** The versions that a command can still refer to: the recent ones, and the last shown before. */
function recent(versions: Version[], now: number): Version[] {
  const old = versions.findLastIndex(({ shownAt = Infinity }) => shownAt < now - LATEST_FIND);
  return versions.slice(Math.max(0, old));
}

/** A look at the posts cannot judge one whose edit is under way, so it is repeated after that. */
export function checkAgainIfOutrun(ctx: SendContext, groupId: string, editBegan: number): void {
  if (ctx.watch(groupId).chores.posts.ranAt >= editBegan) ctx.ask(groupId, 'posts');
}

export async function editPost(
  ctx: SendContext,
  occurrenceId: string,
  reason: string,
): Promise<void> {
  const { transactions, clock } = ctx;
  const edit = await transactions.update((tx) => {
    const occurrence = tx.state.occurrences[occurrenceId];
    const found = findPost(occurrence, reason);
    if (!occurrence || !found) return undefined;
    const { copy, post } = found;
    const wanted = wantedOf(tx.state, occurrence, copy, post);
    const chat = tx.state.groups[copy.groupId]?.chat;
    if (!needsEdit(post, wanted) || !chat || post.messageId === undefined) return undefined;
    const { hash, firstRow, people, turn, content } = wanted;
    const repeat = post.versions.at(-1)?.hash === hash;
    if (repeat) {
      // The same text can stand for other people, if they are namesakes.
      change(tx, occurrenceId, reason, ({ versions }) =>
        Object.assign(versions.at(-1) ?? {}, { firstRow, people, turn }),
      );
      if (post.versions.at(-1)?.shownAt !== undefined) return undefined;
      change(tx, occurrenceId, reason, ({ versions }) =>
        Object.assign(versions.at(-1) ?? {}, { repeated: true }),
      );
    }
    const version = { hash, firstRow, people, turn, triedAt: clock.now() };
    const versions = [...recent(post.versions, clock.now()), version];
    if (!repeat) change(tx, occurrenceId, reason, (draft) => (draft.versions = versions));
    // If the post that followed a refused edit is refused too, more posts would only be spam.
    const untouched = post.versions.filter(({ shownAt }) => shownAt !== undefined).length <= 1;
    const young = ctx.clock.now() - (post.sentAt ?? 0) < HOUR;
    const futile = predecessor(copy, post)?.frozen && untouched && young;
    return { chat, messageId: post.messageId, content, copy, repeat, futile };
  });
  if (!edit) return;

  const { groupId, topicId } = edit.copy;
  const began = clock.now();
  let date: number | undefined;
  try {
    date = await ctx.writer.edit(edit.chat, edit.messageId, edit.content);
  } catch (error) {
    if (!(error instanceof TelegramError) || error.kind === 'unsure') throw error;
    const expired = error.kind === 'edit-expired';
    await transactions.update((tx) => {
      change(tx, occurrenceId, reason, (post) => {
        if (!edit.repeat) post.versions.pop();
        if (expired && !edit.futile) post.frozen = true;
      });
      if (expired) settle(tx, occurrenceId);
      if (
        failedAs(error, 'no-access', 'muted', 'topic-closed', 'refused') ||
        (expired && edit.futile)
      ) {
        pauseAfter(tx, groupId, error, topicId);
      }
    });
    // Only fetching the message proves that it is deleted.
    if (failedAs(error, 'message-gone', 'topic-deleted')) {
      ctx.ask(groupId, 'posts');
      const ended = ctx.state.occurrences[occurrenceId]?.ended;
      if (ended)
        await transactions.update((tx) =>
          change(tx, occurrenceId, reason, (post) => (post.frozen = true)),
        );
    }
    throw error;
  }
  const shownAt = clock.now();
  await transactions.update((tx) =>
    change(tx, occurrenceId, reason, ({ versions }) =>
      Object.assign(versions.at(-1) ?? {}, { shownAt, date }),
    ),
  );
  const post = findPost(ctx.state.occurrences[occurrenceId], reason)?.post;
  if (post && mayBeOverwritten(post)) checkAgainIfOutrun(ctx, groupId, began);
}

export async function pinPost(
  ctx: SendContext,
  occurrenceId: string,
  reason: string,
): Promise<void> {
  const { state } = ctx;
  const occurrence = state.occurrences[occurrenceId];
  const found = findPost(occurrence, reason);
  const group = state.groups[found?.copy.groupId ?? ''];
  const pinned = occurrence && found && wantedPin(occurrence, found.post);
  const messageId = found?.post.messageId;
  if (pinned === undefined || !group || messageId === undefined) return;

  let done = group.info?.canPin !== false;
  try {
    if (done) await ctx.writer.pin(group.chat, messageId, pinned);
  } catch (error) {
    if (failedAs(error, 'no-access')) ctx.ask(group.id, 'info');
    if (!failedAs(error, 'refused', 'muted', 'message-gone')) throw error;
    done = error.kind === 'message-gone';
  }
  await ctx.transactions.update((tx) => {
    change(tx, occurrenceId, reason, (post) => (post.pinned = !done ? false : pinned || undefined));
    const text =
      'Its config says "pin: yes", but this account may not pin. Ask an admin for the right, or remove the key.';
    if (!done) tellOwner(tx, `pin:${Math.floor(today(ctx) / 30)}`, text, group.id);
  });
}

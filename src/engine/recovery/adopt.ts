/** Carrying on with posts that the database lacks, in the order and state that they show. */
import type { Draft } from 'immer';
import { titleOf } from '../../render/head.js';
import {
  hasSign,
  looksLikePost,
  pageIn,
  rowsIn,
  stateIn,
  titleIn,
} from '../../render/read-back.js';
import { restore } from '../../roster/restore.js';
import { upNext } from '../../roster/seats.js';
import type { Entry } from '../../roster/types.js';
import type { Copy, OccurrenceRecord, State } from '../../store/state.js';
import type { Message } from '../../telegram/gateway.js';
import { DAY, HOUR } from '../../time.js';
import { localTime, telegramNow, type Context } from '../context.js';
import { hashOf } from '../hash.js';
import type { Tx } from '../ledger.js';
import { recordOf, type Opening } from '../lists/settle.js';
import { configOf, copiesIn, currentPost, livePosts } from '../lookup.js';
import { drop, enqueue } from '../sending/outbox.js';

/** How long a stray waits for a list to claim it: its config may be broken for now. */
const KEPT = 30 * DAY;

const shownAt = ({ date, editDate }: Message) => editDate ?? date;

/** The group's stray posts that no list has taken yet. */
function freeStrays(ctx: Context, state: State, groupId: string): Message[] {
  const { strays, searchedAt } = ctx.watch(groupId);
  if (strays.length === 0) return [];
  const posts = copiesIn(state, groupId).flatMap(({ copy }) => livePosts(copy));
  const isTaken = ({ id }: Message) =>
    posts.some((post) => post.messageId === id && post.adoptedAt === searchedAt);
  return strays.filter((stray) => looksLikePost(stray.text) && !isTaken(stray));
}

/** A post under another title is this list's only if it can be nobody else's: it was renamed. */
function mayBeRenamed(
  state: State,
  occurrence: OccurrenceRecord,
  copy: Copy,
  stray: Message,
  page: number,
) {
  const events = configOf(state, copy.groupId)?.events ?? [];
  return (
    occurrence.eventKey !== undefined &&
    occurrence.groupId === copy.groupId &&
    (page > 0 || (stray.replyTo === undefined && !hasSign(stray.text, 'shared'))) &&
    events.every(
      ({ settings }) => titleOf({ ...occurrence, settings }, copy) !== titleIn(stray.text),
    )
  );
}

/** For each page, its posts among the strays: oldest first, each answered by the next. */
function chainsOf(ctx: Context, state: State, occurrence: OccurrenceRecord, copy: Copy) {
  const others = copiesIn(state, copy.groupId).filter((held) => held.copy !== copy);
  const taken = others.flatMap((held) => livePosts(held.copy).map(({ messageId }) => messageId));
  const byPage = new Map<number, Message[]>();
  for (const stray of freeStrays(ctx, state, copy.groupId)) {
    const known = livePosts(copy).find(({ messageId }) => messageId === stray.id);
    const page = known?.page ?? pageIn(stray.text, occurrence, copy);
    if (page === undefined || taken.includes(stray.id)) continue;
    byPage.set(page, [...(byPage.get(page) ?? []), stray]);
  }
  return [...byPage].flatMap(([page, all]) => {
    const ownId = currentPost(copy, page)?.messageId;
    const titled = all.filter(({ text }) => titleIn(text) === titleOf(occurrence, copy));
    const first =
      ownId === undefined
        ? (titled[0] ?? all.find((stray) => mayBeRenamed(state, occurrence, copy, stray, page)))
        : all.find(({ id, replyTo }) => id === ownId || replyTo === ownId);
    const chain: Message[] = [];
    for (let next = first; next; next = all.find(({ replyTo }) => replyTo === chain.at(-1)?.id)) {
      chain.push(next);
    }
    return chain.length > 0 ? { page, chain } : [];
  });
}

/** Whether a list that is not open in the database has a post already. */
export function hasStray(ctx: Context, tx: Tx, opening: Opening): boolean {
  if (ctx.watch(opening.groupId).strays.length === 0) return false;
  const occurrence = recordOf(opening, ctx.clock.now());
  const [copy] = occurrence.copies;
  return (
    copy !== undefined && chainsOf(ctx, tx.state, occurrence, copy).some(({ page }) => page === 0)
  );
}

function adoptPost(
  ctx: Context,
  tx: Tx,
  id: string,
  groupId: string,
  page: number,
  stray: Message,
) {
  const chatId = tx.state.groups[groupId]?.chat.id ?? groupId;
  const copyOf = <C extends Copy>(occurrence: { copies: C[] } | undefined) =>
    occurrence?.copies.find((one) => one.groupId === groupId);
  const before = copyOf(tx.state.occurrences[id]);
  const old = before && currentPost(before, page);
  const reason = old?.messageId === stray.id ? old.reason : `post:${id}:${tx.serial()}`;
  if (old && old.messageId === undefined) drop(tx, old.reason);
  if (reason !== old?.reason) {
    const outcome = { chatId, messageId: stray.id };
    enqueue(ctx, tx, { reason, groupId, kind: 'post', occurrenceId: id, text: '', outcome });
  }
  tx.editOccurrence(id, (occurrence) => {
    const copy = copyOf(occurrence);
    if (!copy) return;
    copy.posts = copy.posts.filter((post) => post.page !== page || post.messageId !== undefined);
    for (const post of copy.posts) {
      if (post.page === page && post.reason !== reason) post.retired ??= 'expired';
    }
    if (reason !== old?.reason) {
      const { id: messageId, date: sentAt, topicId } = stray;
      const pinned = occurrence.settings.pin && page === 0 ? true : undefined;
      copy.posts.push({
        reason,
        chatId,
        page,
        messageId,
        sentAt,
        topicId,
        pinned,
        marks: {},
        versions: [],
      });
    }
    const post = copy.posts.find((one) => one.reason === reason);
    const now = ctx.clock.now();
    const version = {
      hash: hashOf(stray.text),
      triedAt: now,
      shownAt: now,
      firstRow: 1,
      people: [],
    };
    if (post)
      Object.assign(post, { versions: [version], adoptedAt: ctx.watch(groupId).searchedAt });
    if (post && hasSign(stray.text, 'continued')) post.retired = 'expired';
  });
}

/** Whatever was due by now may have been said already. */
function skipPastNotices(occurrence: Draft<OccurrenceRecord>, now: number): void {
  occurrence.started = occurrence.starts <= now;
  occurrence.remindedUpTo = now;
  const { entries } = occurrence.list;
  const [first] = upNext(entries);
  const called = (entry: Entry) =>
    occurrence.started && (entry === first || entry.status === 'done');
  occurrence.list = {
    ...occurrence.list,
    entries: entries.map((entry) => (called(entry) ? { ...entry, called: true } : entry)),
  };
  for (const copy of occurrence.copies) {
    copy.notices = copy.notices.filter(({ kind }) => kind === 'moved' || kind === 'cancelled');
  }
}

export function adoptStrays(ctx: Context, tx: Tx, id: string): void {
  for (const index of tx.state.occurrences[id]?.copies.keys() ?? []) {
    const occurrence = tx.state.occurrences[id];
    const copy = occurrence?.copies[index];
    if (!occurrence || !copy || copy.withdrawn || ctx.watch(copy.groupId).strays.length === 0)
      continue;
    const chains = chainsOf(ctx, tx.state, occurrence, copy).sort((a, b) => a.page - b.page);
    for (const { page, chain } of chains) {
      for (const stray of chain) adoptPost(ctx, tx, id, copy.groupId, page, stray);
    }
    const shown = chains.flatMap(({ chain }) => chain.at(-1) ?? []);
    const [head] = shown;
    if (!head || hasSign(head.text, 'continued')) continue;
    // The list's own group has the last word on what it holds.
    if (index === 0) {
      ctx.log.info(
        `Found the post of “${occurrence.settings.name}” again, and carrying on with it.`,
      );
      const rows = occurrence.poll
        ? []
        : shown.flatMap(({ text }) => rowsIn(text, occurrence, copy));
      const at = localTime(ctx, Math.max(...shown.map(shownAt)));
      tx.editOccurrence(id, (draft) => {
        draft.list = restore(occurrence.list, rows, at);
        if (chains[0]?.page === 0)
          Object.assign(draft, stateIn(head.text, at, occurrence, ctx.clock.now()));
      });
    }
    tx.editOccurrence(id, (draft) => skipPastNotices(draft, ctx.clock.now()));
  }
}

/** Lets go of the strays that are stored as posts now, and of those too old to matter. */
export function forgetAdopted(ctx: Context, groupId: string): void {
  const watch = ctx.watch(groupId);
  const free = freeStrays(ctx, ctx.ledger.state, groupId);
  // A stray notice or answer matters only until the start has caught up.
  const isOld = ({ date }: Message) => Math.max(date, watch.searchedAt) < ctx.clock.now() - HOUR;
  watch.strays = watch.strays.filter((stray) =>
    looksLikePost(stray.text)
      ? free.includes(stray) && shownAt(stray) > telegramNow(ctx) - KEPT
      : !isOld(stray),
  );
}

/** Which of the messages that the database lacks belong to which list. */
import type { Message } from '../../chat/message.js';
import { titleOf } from '../../render/head.js';
import {
  hasSign,
  isFirstPage,
  looksLikePost,
  pageIn,
  rowsIn,
  titleIn,
} from '../../render/read-back.js';
import type { Copy, OccurrenceRecord, State } from '../../store/state.js';
import { DAY, HOUR } from '../../time.js';
import { guestCopy, guestGroups } from '../state/group-names.js';
import type { Known } from '../state/known.js';
import { configOf, copiesIn, currentPost, livePosts } from '../state/lookup.js';
import { recordOf, type Opening } from '../state/opening.js';

/** How long a stray waits for a list to claim it: its config may be broken for now. */
const KEPT = 30 * DAY;

export const shownAt = ({ date, editDate }: Message) => editDate ?? date;

/** When the last of these messages was sent or edited, by Telegram's clock. */
export const lastShownAt = (messages: Message[]) => Math.max(...messages.map(shownAt));

/**
 * When these posts were last written. A reaction that counts as an edit hides that, but a notice follows
 * the edit that shows its news, so the newest one from before that reaction stands in.
 */
export function lastWrittenAt(posts: Message[], strays: Message[]): number {
  const isBeforeHiding = ({ replyTo, date }: Message) =>
    posts.some(({ id, hiddenEditDate = -Infinity }) => id === replyTo && date <= hiddenEditDate);
  const notices = strays.filter((stray) => isBeforeHiding(stray) && !looksLikePost(stray.text));
  return Math.max(lastShownAt(posts), ...notices.map(({ date }) => date));
}

/** The group's stray posts that no list has taken yet. */
export function freeStrays(known: Known, groupId: string): Message[] {
  const { strays, searchedAt } = known.watch(groupId);
  if (strays.length === 0) return [];
  const posts = copiesIn(known.state, groupId).flatMap(({ copy }) => livePosts(copy));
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
  const isHome = occurrence.groupId === copy.groupId;
  // A shared post can be another group's list, unless this one is shared and is known to have had a post.
  const isSameSort = hasSign(stray.text, 'shared')
    ? occurrence.copies.length > 1 && copy.posts.some(({ messageId }) => messageId !== undefined)
    : isHome;
  return (
    occurrence.eventKey !== undefined &&
    (page > 0 ? isHome : stray.replyTo === undefined && isSameSort) &&
    events.every(
      ({ settings }) => titleOf({ ...occurrence, settings }, copy) !== titleIn(stray.text),
    )
  );
}

export const hasNamesake = (state: State, { groupId, settings }: OccurrenceRecord) =>
  (configOf(state, groupId)?.events ?? []).filter((event) => event.settings.name === settings.name)
    .length > 1;

/** The posts that this one continues, oldest first. Too old to edit, they can show an old name or time. */
function continuedBy(post: Message, strays: Message[]): Message[] {
  const earlier = strays.find(
    ({ id, text }) => id === post.replyTo && isFirstPage(text) === isFirstPage(post.text),
  );
  return earlier ? [...continuedBy(earlier, strays), earlier] : [];
}

/** For each page, its posts among the strays: oldest first, each answered by the next. */
export function chainsOf(known: Known, occurrence: OccurrenceRecord, copy: Copy) {
  const others = copiesIn(known.state, copy.groupId).filter((held) => held.copy !== copy);
  const taken = others.flatMap((held) => livePosts(held.copy).map(({ messageId }) => messageId));
  const byPage = new Map<number, Message[]>();
  const free = freeStrays(known, copy.groupId).filter(({ id }) => !taken.includes(id));
  for (const stray of free) {
    const stored = livePosts(copy).find(({ messageId }) => messageId === stray.id);
    const page = stored?.page ?? pageIn(stray.text, occurrence, copy);
    if (page === undefined) continue;
    byPage.set(page, [...(byPage.get(page) ?? []), stray]);
  }
  return [...byPage].flatMap(([page, all]) => {
    const ownId = currentPost(copy, page)?.messageId;
    const titled = all.filter(({ text }) => titleIn(text) === titleOf(occurrence, copy));
    // An edit can move a list to the date of an empty one that it had cancelled.
    const isLeftOver = ({ text }: Message) =>
      hasSign(text, 'cancelled') &&
      rowsIn(text, occurrence, copy).length === 0 &&
      !hasNamesake(known.state, occurrence);
    const first =
      ownId === undefined
        ? (titled.find((stray) => !isLeftOver(stray)) ??
          titled[0] ??
          all.find((stray) => mayBeRenamed(known.state, occurrence, copy, stray, page)))
        : all.find(({ id, replyTo }) => id === ownId || replyTo === ownId);
    const chain = first && ownId === undefined ? continuedBy(first, free) : [];
    for (let next = first; next; next = all.find(({ replyTo }) => replyTo === chain.at(-1)?.id)) {
      chain.push(next);
    }
    return chain.length > 0 ? { page, chain } : [];
  });
}

/** Whether a list that is not open in the database has a post already, in any of its groups. */
export function hasStray(known: Known, opening: Opening): boolean {
  const { groupId: hostId, settings } = opening;
  const guests = guestGroups(known.state, hostId, settings.alsoIn);
  if ([hostId, ...guests].every((id) => known.watch(id).strays.length === 0)) return false;
  const occurrence = recordOf(opening, known.clock.now());
  const firstPosts = (copy: Copy) =>
    chainsOf(known, occurrence, copy).find(({ page }) => page === 0)?.chain ?? [];
  // A post that does not say that it is shared may be the other group's own.
  const isSharedIn = (groupId: string) =>
    firstPosts(guestCopy(known.state, groupId)).some(({ text }) => hasSign(text, 'shared'));
  return occurrence.copies.some((copy) => firstPosts(copy).length > 0) || guests.some(isSharedIn);
}

/** Lets go of the strays that are stored as posts now, and of those too old to matter. */
export function forgetAdopted(known: Known, groupId: string): void {
  const watch = known.watch(groupId);
  const free = freeStrays(known, groupId);
  // A stray notice or answer matters only until the start has caught up.
  const isOld = ({ date }: Message) => Math.max(date, watch.searchedAt) < known.clock.now() - HOUR;
  watch.strays = watch.strays.filter((stray) =>
    looksLikePost(stray.text)
      ? free.includes(stray) && shownAt(stray) > known.clock.now() - KEPT
      : !isOld(stray),
  );
}

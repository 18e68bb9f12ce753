/** Which of the messages that the database lacks belong to which list. */
import type { Message } from '../../chat/message.js';
import { titleOf } from '../../render/head.js';
import { isListNotice, noticeHead } from '../../render/notices.js';
import { hasDateOf, looksLikePost, pageIn, titleIn } from '../../render/own-posts.js';
import type { Copy, OccurrenceRecord } from '../../store/state.js';
import { DAY, HOUR } from '../../time.js';
import { guestCopy, guestGroups } from '../state/group-names.js';
import type { Known } from '../state/known.js';
import { configOf, copiesIn, currentPost } from '../state/lookup.js';
import { recordOf, type Opening } from '../state/opening.js';

/** How long a stray waits for a list to claim it: its config may be broken for now. */
const KEPT = 30 * DAY;

/** The group's stray posts that no list has taken yet. */
function freePosts({ state, watch }: Known, groupId: string): Message[] {
  const chatId = state.groups[groupId]?.chat.id;
  const isTaken = ({ id }: Message) =>
    copiesIn(state, groupId).some(({ copy }) =>
      copy.posts.some((post) => post.messageId === id && post.chatId === chatId),
    );
  return watch(groupId).strays.filter((stray) => looksLikePost(stray.text) && !isTaken(stray));
}

/** A list's stray posts in one group, oldest first. A post answers the one that it continues. */
export function strayPosts(known: Known, occurrence: OccurrenceRecord, copy: Copy): Message[] {
  const free = freePosts(known, copy.groupId);
  const chatId = known.state.groups[copy.groupId]?.chat.id;
  const dated = free.filter(({ text }) => hasDateOf(text, occurrence, copy));
  const titles = (configOf(known.state, copy.groupId)?.events ?? []).map(({ settings }) =>
    titleOf({ ...occurrence, settings }, copy),
  );
  // A post under a title that the config no longer has is this list's if that was renamed.
  const mayBeRenamed = ({ text, replyTo }: Message) =>
    occurrence.eventKey !== undefined &&
    occurrence.groupId === copy.groupId &&
    (replyTo === undefined || pageIn(text) > 0) &&
    !titles.includes(titleIn(text));

  // A later page answers the first, whatever has become of the list's name and time.
  const isLaterPage = ({ text, replyTo }: Message) =>
    pageIn(text) > 0 &&
    copy.posts.some(
      (post) => post.page === 0 && post.chatId === chatId && post.messageId === (replyTo ?? 0),
    );

  const found = new Set<Message>();
  function addWithLinked(post: Message | undefined): void {
    if (!post || found.has(post)) return;
    found.add(post);
    for (const other of free) {
      const isLinked = other.replyTo === post.id || other.id === post.replyTo;
      if (isLinked && pageIn(other.text) === pageIn(post.text)) addWithLinked(other);
    }
  }
  for (const page of new Set(free.map(({ text }) => pageIn(text)))) {
    const onPage = ({ text }: Message) => pageIn(text) === page;
    const ownId = currentPost(copy, page)?.messageId;
    const candidates = dated.filter(onPage);
    addWithLinked(
      ownId === undefined
        ? (free.filter(onPage).find(isLaterPage) ??
            candidates.find(({ text }) => titleIn(text) === titleOf(occurrence, copy)) ??
            candidates.find(mayBeRenamed))
        : free.filter(onPage).find(({ replyTo }) => replyTo === ownId),
    );
  }
  return [...found].sort((a, b) => a.id - b.id);
}

/** A list's stray notices in one group that are newer than any it knows. */
export function strayNotices(known: Known, occurrence: OccurrenceRecord, copy: Copy): Message[] {
  const { chat } = known.state.groups[copy.groupId] ?? {};
  const inChat = [...copy.posts, ...(copy.sentNotices ?? [])].filter(
    ({ chatId }) => chatId === chat?.id,
  );
  const newest = copy.sentNotices?.findLast((notice) => inChat.includes(notice))?.messageId ?? 0;
  const isOwn = ({ text, replyTo }: Message) =>
    inChat.some(({ messageId }) => messageId === (replyTo ?? 0)) ||
    titleIn(text) === noticeHead(occurrence, copy);
  return known
    .watch(copy.groupId)
    .strays.filter((one) => one.id > newest && isListNotice(one.text, copy) && isOwn(one));
}

/** The posts that a list which is not in the database has already, in any of its groups. */
export function postsOfOpening(known: Known, opening: Opening): Message[] {
  const { groupId: hostId, settings } = opening;
  const guests = guestGroups(known.state, hostId, settings.alsoIn);
  if ([hostId, ...guests].every((id) => known.watch(id).strays.length === 0)) return [];
  const occurrence = recordOf(opening, known.clock.now());
  return [...occurrence.copies, ...guests.map((id) => guestCopy(known.state, id))].flatMap((copy) =>
    strayPosts(known, occurrence, copy),
  );
}

/** Lets go of the strays that are stored as posts now, and of those too old to matter. */
export function forgetAdopted(known: Known, groupId: string): void {
  const watch = known.watch(groupId);
  const now = known.clock.now();
  const free = freePosts(known, groupId);
  // A stray notice or answer matters only until the start has caught up.
  watch.strays = watch.strays.filter((stray) =>
    looksLikePost(stray.text)
      ? free.includes(stray) && stray.date > now - KEPT
      : watch.searchedAt > now - HOUR,
  );
}

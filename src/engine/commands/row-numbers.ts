/** A row number means the row as its sender saw it, which may not be the list as it is now. */
import type { Post, Version } from '../../store/state.js';
import { SECOND } from '../../time.js';
import { currentPost } from '../state/lookup.js';
import { refuse } from '../typed/refusal.js';
import type { ListCall } from './call.js';

/** An answer and a push that arrive together can be handled in either order. */
const TOGETHER = 50;

/** The versions that a post can have been showing when the command was sent. */
function shownVersions({ known, groupId, message }: ListCall, post: Post): Version[] {
  const heardAt = known.watch(groupId).heardAt.get(message.id);
  // Telegram dates both to the second. Within one second, the order in which we heard of them decides.
  const isBefore = ({ date, shownAt }: Version) =>
    shownAt !== undefined &&
    ((date ?? shownAt) < message.date ||
      ((date ?? shownAt) < message.date + SECOND && shownAt <= (heardAt ?? -Infinity) + TOGETHER));
  const isAfter = ({ date, triedAt }: Version) =>
    (date ?? triedAt) >= message.date + SECOND || triedAt > (heardAt ?? Infinity);
  const possible = post.versions.filter((version) => !isAfter(version));
  return possible.slice(Math.max(0, possible.findLastIndex(isBefore)));
}

/** An old post that could not be edited any more keeps its rows, but counts only when replied to. */
function shownPosts(call: ListCall): Post[] {
  const { copy, message } = call;
  const isFollowed = ({ page }: Post) => {
    const next = currentPost(copy, page);
    return next !== undefined && shownVersions(call, next).some(({ people }) => people.length > 0);
  };
  return copy.posts.filter(
    (post) =>
      !post.retired ||
      (post.retired === 'expired' && (post.messageId === message.replyTo || !isFollowed(post))),
  );
}

/** The id of the person whom the sender saw in that row, if there was such a row. */
export function shownAt(call: ListCall, row: number): string | undefined {
  const versions = shownPosts(call).flatMap((post) => shownVersions(call, post));
  const people = new Set(versions.flatMap(({ people, firstRow }) => people[row - firstRow] ?? []));
  if (people.size > 1 || versions.length === 0) refuse(call.words.reply.rowUnsure);
  return [...people][0];
}

/** Who had the pointer when the command was sent, if that is certain. */
export function shownTurn(call: ListCall): string | undefined {
  const first = shownPosts(call).findLast(({ page }) => page === 0);
  const turns = new Set(first && shownVersions(call, first).map(({ turn }) => turn));
  return turns.size === 1 ? [...turns][0] : undefined;
}

/** The number that the post shows beside a person now. */
export function shownRowOf({ copy }: ListCall, personId: string): number | undefined {
  const versions = copy.posts.flatMap((post) => (post.retired ? [] : (post.versions.at(-1) ?? [])));
  const version = versions.find(({ people }) => people.includes(personId));
  return version && version.firstRow + version.people.indexOf(personId);
}

/** Whether the sender may have seen this person at the head of a row. */
export const wasShownFirst = (call: ListCall, personId: string): boolean =>
  shownPosts(call).some((post) =>
    shownVersions(call, post).some(({ people }) => people.includes(personId)),
  );

/** What each post should show, and when it must be continued in a new one. */
import type { GroupInfo } from '../../chat/group.js';
import type { RichText } from '../../chat/message.js';
import type { Page, View } from '../../render/list.js';
import { lastWords, pagesOf } from '../../render/pages.js';
import type { Copy, OccurrenceRecord, Post, State, Version } from '../../store/state.js';
import { MINUTE } from '../../time.js';
import { hashOf } from './hash.js';
import type { Known } from './known.js';
import { currentPost } from './lookup.js';

/** How long before Telegram's limit a post is continued, so that its last edit still works. */
const MARGIN = 15 * MINUTE;

export type Wanted = Pick<Version, 'hash' | 'firstRow' | 'people' | 'turn'> & { content: RichText };

const rendered = new WeakMap<OccurrenceRecord, Map<Copy, (Page & Wanted)[]>>();

export function pagesFor(
  state: State,
  occurrence: OccurrenceRecord,
  copy: Copy,
): (Page & Wanted)[] {
  const copies = rendered.get(occurrence) ?? new Map<Copy, (Page & Wanted)[]>();
  let pages = copies.get(copy);
  if (!pages) {
    const info = state.groups[copy.groupId]?.info;
    const allowed = info?.reactions;
    const showing = copy.posts.filter(({ retired }) => !retired).sort((a, b) => a.page - b.page);
    const view: View = {
      groupId: copy.groupId,
      language: copy.language,
      timezone: copy.timezone,
      shared: occurrence.copies.filter(({ withdrawn }) => !withdrawn).length > 1,
      allowed: allowed === 'all' || allowed?.length === 0 ? undefined : allowed,
      isFinal: occurrence.ended || occurrence.cancelled !== undefined,
      tapped: {
        marks: showing.map(({ marks }) => marks),
        limit: info?.reactionsLimit ?? Infinity,
        typedUnder: copy.typedUnder,
      },
    };
    const atLeast = Math.max(0, ...copy.posts.map(({ page, retired }) => (retired ? 0 : page))) + 1;
    pages = pagesOf(occurrence, view, atLeast).map((page) => ({
      ...page,
      hash: hashOf(page.content.text),
    }));
    rendered.set(occurrence, copies.set(copy, pages));
  }
  return pages;
}

/** What a post should show, if it can still be edited. */
export function wantedOf(state: State, occurrence: OccurrenceRecord, copy: Copy, post: Post) {
  if (post.messageId === undefined || post.frozen) return undefined;
  if (post.retired === 'deleted' || post.retired === 'upgraded') return undefined;
  const successor = post.retired && currentPost(copy, post.page);
  // Until the post that follows it is out, an old post goes on showing the list.
  const handingOver = post.retired === 'expired' && successor && successor.messageId === undefined;
  if (!post.retired || handingOver) return pagesFor(state, occurrence, copy)[post.page];
  const why = post.retired === 'unshared' ? 'unshared' : 'continued';
  const content = lastWords(occurrence, copy, post.page, why);
  const wanted: Wanted = { content, hash: hashOf(content.text), firstRow: 1, people: [] };
  return wanted;
}

const isSameRows = (a: Version, b: Wanted) =>
  a.people.length === b.people.length && a.people.every((id, index) => id === b.people[index]);

export function needsEdit(post: Post, wanted: Wanted | undefined): wanted is Wanted {
  const last = post.versions.at(-1);
  if (!wanted || !last) return wanted !== undefined;
  return last.hash !== wanted.hash || last.shownAt === undefined || !isSameRows(last, wanted);
}

/** Whether an edit that got no answer may still land, over a later text. */
export const mayBeOverwritten = ({ versions }: Post): boolean =>
  versions.slice(0, -1).some(({ shownAt, repeated }) => shownAt === undefined || repeated);

/** A post that is continued keeps its names until the new one, which is sent without, has got them. */
function keepsNames(state: State, occurrence: OccurrenceRecord, copy: Copy, post: Post): boolean {
  const next = post.retired === 'expired' ? currentPost(copy, post.page) : undefined;
  if (!next) return false;
  const isAsSent = next.versions.slice(1).every(({ shownAt }) => shownAt === undefined);
  return isAsSent && needsEdit(next, wantedOf(state, occurrence, copy, next));
}

const peopleShown = ({ versions }: Post) =>
  versions.findLast(({ shownAt }) => shownAt !== undefined)?.people ?? [];

/**
 * The posts to edit now. A row that moves to another page is written there first, so that a name is
 * always in the chat.
 */
export function postsToEdit(state: State, occurrence: OccurrenceRecord, copy: Copy): Post[] {
  const wanted = (post: Post) => wantedOf(state, occurrence, copy, post);
  const outdated = copy.posts.filter(
    (post) => needsEdit(post, wanted(post)) && !keepsNames(state, occurrence, copy, post),
  );
  if (outdated.length < 2) return outdated;
  const edits = outdated.map((post) => {
    const [before, after] = [new Set(peopleShown(post)), new Set(wanted(post)?.people)];
    const gained = [...after].filter((id) => !before.has(id));
    return { post, gained, lost: [...before].filter((id) => !after.has(id)) };
  });
  const arriving = new Set(edits.flatMap(({ gained }) => gained));
  const harmless = edits.flatMap(({ post, lost }) =>
    lost.some((id) => arriving.has(id)) ? [] : post,
  );
  // When pages exchange rows, one of them has to go first.
  return harmless.length > 0 ? harmless : outdated;
}

/** Whether a post should be pinned or unpinned now, if either. */
export function wantedPin(occurrence: OccurrenceRecord, post: Post): boolean | undefined {
  if (post.messageId === undefined || post.page > 0) return undefined;
  if (post.retired === 'deleted' || post.retired === 'upgraded') return undefined;
  const wanted = occurrence.settings.pin && !occurrence.ended && !post.retired;
  if (wanted) return post.pinned === undefined ? true : undefined;
  return post.pinned ? false : undefined;
}

export const hasEditLimit = (info: GroupInfo): boolean => info.kind === 'basic' || !info.canPin;

/** When a post must hand its list over to a new one, by Telegram's clock. */
export function continueAt(known: Known, occurrence: OccurrenceRecord, copy: Copy, post: Post) {
  const info = known.state.groups[copy.groupId]?.info;
  if (post.retired || post.sentAt === undefined || !info) return Infinity;
  if (occurrence.ended || occurrence.cancelled) return Infinity;
  if (occurrence.poll && occurrence.closed) return Infinity;
  // On a clock that is behind, a list can still be open when it is over.
  if (occurrence.ends <= known.clock.now()) return Infinity;
  if (post.frozen) return post.sentAt;
  const { editLimit } = known.learned;
  const margin = Math.min(MARGIN, editLimit / 4);
  const deadline = post.sentAt + editLimit;
  if (!hasEditLimit(info) || occurrence.ends < deadline - margin / 4) return Infinity;
  return deadline - margin;
}

/** Which messages an occurrence needs in each group, and what each should show. */
import type { GroupInfo } from '../../chat/group.js';
import type { RichText } from '../../chat/message.js';
import type { Page, View } from '../../render/list.js';
import { lastWords, pagesOf } from '../../render/pages.js';
import type {
  Copy,
  OccurrenceRecord,
  Post,
  Retirement,
  State,
  Version,
} from '../../store/state.js';
import { MINUTE } from '../../time.js';
import { telegramNow, type Context } from '../context.js';
import { hashOf } from '../hash.js';
import type { Tx } from '../ledger.js';
import { currentPost, findPost, isChosen } from '../lookup.js';
import { enqueue, withdraw } from '../sending/outbox.js';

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
    const allowed = state.groups[copy.groupId]?.info?.reactions;
    const view: View = {
      language: copy.language,
      timezone: copy.timezone,
      shared: occurrence.copies.filter(({ withdrawn }) => !withdrawn).length > 1,
      allowed: allowed === 'all' || allowed?.length === 0 ? undefined : allowed,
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

/** Whether a post should be pinned or unpinned now, if either. */
export function wantedPin(occurrence: OccurrenceRecord, post: Post): boolean | undefined {
  if (post.messageId === undefined || post.page > 0) return undefined;
  if (post.retired === 'deleted' || post.retired === 'upgraded') return undefined;
  const wanted = occurrence.settings.pin && !occurrence.ended && !post.retired;
  if (wanted) return post.pinned === undefined ? true : undefined;
  return post.pinned ? false : undefined;
}

export function retire(tx: Tx, occurrenceId: string, reason: string, why: Retirement): void {
  tx.editOccurrence(occurrenceId, (occurrence) => {
    const post = findPost(occurrence, reason)?.post;
    if (!post || post.retired === 'deleted' || post.retired === 'upgraded') return;
    post.retired = why;
    if (why !== 'expired') post.marks = {};
    const lists = occurrence.poll?.dates.map(({ list }) => list) ?? [occurrence.list];
    if (why !== 'unshared' && lists.some(({ entries }) => entries.length > 0)) {
      occurrence.carried = true;
    }
  });
  withdraw(tx, (message) => message.reason === reason);
}

export const hasEditLimit = (info: GroupInfo): boolean => info.kind === 'basic' || !info.canPin;

/** When a post must hand its list over to a new one, by Telegram's clock. */
export function continueAt(ctx: Context, occurrence: OccurrenceRecord, copy: Copy, post: Post) {
  const info = ctx.ledger.state.groups[copy.groupId]?.info;
  if (post.retired || post.sentAt === undefined || !info) return Infinity;
  if (occurrence.ended || occurrence.cancelled) return Infinity;
  if (post.frozen) return post.sentAt;
  const { editLimit } = ctx.learned;
  const margin = Math.min(MARGIN, editLimit / 4);
  const deadline = post.sentAt + editLimit;
  if (!hasEditLimit(info) || occurrence.ends < deadline - margin / 4) return Infinity;
  return deadline - margin;
}

function addPost(ctx: Context, tx: Tx, occurrence: OccurrenceRecord, copy: Copy, page: number) {
  const chatId = tx.state.groups[copy.groupId]?.chat.id;
  const blank = pagesFor(tx.state, occurrence, copy)[page]?.blank;
  const earlier = copy.posts.findLast((post) => post.page === page);
  const follows = earlier?.retired === 'expired' ? earlier.messageId : undefined;
  const standsAlone = page === 0 || occurrence.poll !== undefined;
  const replyTo = follows ?? (standsAlone ? copy.replyTo : currentPost(copy)?.messageId);
  if (chatId === undefined || !blank || (!standsAlone && replyTo === undefined)) return;

  const reason = `post:${occurrence.id}:${tx.serial()}`;
  const { groupId, topicId } = copy;
  tx.editOccurrence(occurrence.id, ({ copies }) =>
    copies
      .find((one) => one.groupId === groupId)
      ?.posts.push({
        reason,
        chatId,
        page,
        topicId,
        marks: {},
        versions: [],
      }),
  );
  const silent = page > 0 || earlier !== undefined;
  enqueue(ctx, tx, {
    ...blank,
    reason,
    groupId,
    kind: 'post',
    occurrenceId: occurrence.id,
    replyTo,
    topicId,
    silent,
  });
}

/** Continues posts that are about to expire, and gives each page a post. */
export function ensurePosts(ctx: Context, tx: Tx, occurrenceId: string): void {
  const before = tx.state.occurrences[occurrenceId];
  if (!before || before.ended || before.cancelled) return;
  for (const [index, old] of before.copies.entries()) {
    const { groupId, withdrawn, posts } = old;
    if (withdrawn || !isChosen(tx.state.groups[groupId]) || !ctx.watch(groupId).recovered) continue;
    for (const post of posts) {
      if (continueAt(ctx, before, old, post) <= telegramNow(ctx)) {
        retire(tx, occurrenceId, post.reason, 'expired');
      }
    }
    const occurrence = tx.state.occurrences[occurrenceId];
    const copy = occurrence?.copies[index];
    if (!occurrence || !copy) continue;
    for (const page of pagesFor(tx.state, occurrence, copy).keys()) {
      if (!currentPost(copy, page)) addPost(ctx, tx, occurrence, copy, page);
    }
  }
}

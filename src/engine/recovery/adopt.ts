/** Carrying on with posts that the database lacks, in the order and state that they show. */
import type { Draft } from 'immer';
import type { Message } from '../../chat/message.js';
import { conditionsIn } from '../../render/conditions.js';
import { hasSign, rowsIn, stateIn } from '../../render/read-back.js';
import { verdictIn } from '../../render/verdict.js';
import { restoreConditions } from '../../roster/conditions.js';
import { restore } from '../../roster/restore.js';
import { atDesks } from '../../roster/turns.js';
import type { Entry } from '../../roster/types.js';
import { headCount } from '../../roster/verdict.js';
import type { Copy, OccurrenceRecord, State } from '../../store/state.js';
import { drop, enqueue } from '../changes/outbox.js';
import { letOldNoticesGo } from '../changes/sent-notices.js';
import { settle } from '../changes/settle.js';
import { hashOf } from '../state/hash.js';
import type { Tx } from '../state/ledger.js';
import { currentPost } from '../state/lookup.js';
import { restoreChange } from './changed.js';
import { adoptNotices, markTapsShown } from './notices.js';
import { rereadChanges } from './reread.js';
import { chainsOf, lastShownAt, lastWrittenAt } from './strays.js';

function adoptPost(tx: Tx, id: string, groupId: string, page: number, stray: Message) {
  const chatId = tx.state.groups[groupId]?.chat.id ?? groupId;
  const copyOf = <C extends Copy>(occurrence: { copies: C[] } | undefined) =>
    occurrence?.copies.find((one) => one.groupId === groupId);
  const before = copyOf(tx.state.occurrences[id]);
  const old = before && currentPost(before, page);
  const reason = old?.messageId === stray.id ? old.reason : `post:${id}:${tx.serial()}`;
  if (old && old.messageId === undefined) drop(tx, old.reason);
  if (reason !== old?.reason) {
    const outcome = { chatId, messageId: stray.id };
    enqueue(tx, { reason, groupId, kind: 'post', occurrenceId: id, text: '', outcome });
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
    const now = tx.clock.now();
    const version = {
      hash: hashOf(stray.text),
      triedAt: now,
      shownAt: now,
      firstRow: 1,
      people: [],
    };
    if (post) Object.assign(post, { versions: [version], adoptedAt: tx.watch(groupId).searchedAt });
    if (post && hasSign(stray.text, 'continued')) post.retired = 'expired';
  });
}

/** Whatever was due by now may have been said already. */
function skipPastNotices(occurrence: Draft<OccurrenceRecord>, now: number): void {
  occurrence.started = occurrence.starts <= now;
  occurrence.remindedUpTo = now;
  const { entries } = occurrence.list;
  const current = atDesks(entries, occurrence.settings);
  const called = (entry: Entry) =>
    occurrence.started && (current.includes(entry) || entry.status === 'done');
  occurrence.list = {
    ...occurrence.list,
    entries: entries.map((entry) => (called(entry) ? { ...entry, called: true } : entry)),
  };
  for (const copy of occurrence.copies) {
    copy.notices = copy.notices.filter(({ kind }) =>
      ['moved', 'relocated', 'cancelled'].includes(kind),
    );
  }
}

/** A post is sent without names, so until its first edit they stand in the one that it follows. */
function withRows(chain: Message[], occurrence: OccurrenceRecord, copy: Copy): Message | undefined {
  const hasRows = ({ text }: Message) => rowsIn(text, occurrence, copy).length > 0;
  const newest = chain.findLast((post) => post.editDate !== undefined || hasRows(post));
  return newest && hasRows(newest) ? newest : chain.at(-1);
}

/** Takes what a list holds from one post of each page, and its state from `head`, the newest first page. */
function readBack(
  tx: Tx,
  occurrence: OccurrenceRecord,
  copy: Copy,
  shown: Message[],
  head?: Message,
) {
  tx.log.info(`Found the post of “${occurrence.settings.name}” again, and carrying on with it.`);
  const telegram = lastWrittenAt(shown, tx.watch(copy.groupId).strays);
  const at = { telegram, local: telegram };
  const rows = occurrence.poll ? [] : shown.flatMap(({ text }) => rowsIn(text, occurrence, copy));
  const conditions = shown.flatMap(({ text }) => conditionsIn(text));
  const list = restoreConditions(restore(occurrence.list, rows, at), conditions, at);
  tx.editOccurrence(occurrence.id, (draft) => {
    draft.list = list;
    if (!head) return;
    Object.assign(draft, stateIn(head.text, at.local, occurrence, tx.clock.now()));
    draft.verdict = verdictIn(head.text, at.local, occurrence, copy, headCount(list.entries));
  });
}

/** Takes over a list's strays in one group. Returns whether the list goes on from any of them. */
function adoptIn(tx: Tx, occurrence: OccurrenceRecord, copy: Copy): boolean {
  const { id, poll, copies } = occurrence;
  const chains = chainsOf(tx, occurrence, copy).sort((a, b) => a.page - b.page);
  for (const { page, chain } of chains) {
    for (const stray of chain) adoptPost(tx, id, copy.groupId, page, stray);
  }
  const shown = chains.flatMap(({ chain }) => withRows(chain, occurrence, copy) ?? []);
  const first = chains[0]?.chain.at(-1);
  if (first && hasSign(first.text, 'continued')) return false;
  // A backup can know the post as it stands, and still lack a notice.
  const hadNotices = !poll && adoptNotices(tx, id, copy.groupId);
  // The list itself learns of its offers only when the post is read back.
  const showsOffer = shown.some(({ text }) => hasSign(text, 'offered'));
  if (hadNotices && !showsOffer) letOldNoticesGo(tx, id, copy.groupId);
  if (!first) return hadNotices;
  if (!poll) markTapsShown(tx, id, copy.groupId, lastShownAt(shown));
  // The list's own group has the last word on what it holds.
  if (copy === copies[0]) {
    readBack(tx, occurrence, copy, shown, chains[0]?.page === 0 ? first : undefined);
    rereadChanges(tx, occurrence);
  }
  return true;
}

/** Has a list take over the stray posts that show it, in place of posts that it has yet to send. */
export function adoptStrays(tx: Tx, id: string): void {
  const before = tx.state.occurrences[id];
  restoreChange(tx, id);
  for (const index of tx.state.occurrences[id]?.copies.keys() ?? []) {
    const occurrence = tx.state.occurrences[id];
    const copy = occurrence?.copies[index];
    if (!occurrence || !copy || copy.withdrawn || tx.watch(copy.groupId).strays.length === 0)
      continue;
    if (adoptIn(tx, occurrence, copy)) {
      tx.editOccurrence(id, (draft) => skipPastNotices(draft, tx.clock.now()));
    }
  }
  if (tx.state.occurrences[id] !== before) settle(tx, id);
}

/** Any change to a list can make it fit a stray: it opened, moved, or reached another group. */
export function adoptAfterChange(tx: Tx, before: State): void {
  if (tx.state.occurrences === before.occurrences) return;
  for (const occurrence of Object.values(tx.state.occurrences)) {
    const changed = occurrence !== before.occurrences[occurrence.id];
    if (changed && !occurrence.archived) adoptStrays(tx, occurrence.id);
  }
}

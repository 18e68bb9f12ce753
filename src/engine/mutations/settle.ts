/** The one step that follows every change to an occurrence, whatever its cause. */
import { hasAnswered } from '../../list/rows.js';
import { advance } from '../../list/timeline/advance.js';
import type { Occasion } from '../../list/types.js';
import { RULE_ACTIONS } from '../../rules/actions.js';
import { HOUR } from '../../time.js';
import { recordOf, type Opening } from '../state/opening.js';
import { needsEdit, wantedOf, wantedPin } from '../state/pages.js';
import type { Tx } from '../state/transactions.js';
import { showChosenNames } from './chosen-names.js';
import { notify } from './notices.js';
import { untoldIn, withdraw } from './outbox.js';
import { ensurePosts } from './posts.js';
import { closeQuestions } from './questions/questions.js';
import { syncCopies } from './sharing.js';

/** How long an ended list waits for its last edit, in a group that cannot be written to. */
const LAST_EDIT_WAIT = HOUR;

/** Whoever has answered properly needs telling no more, even if they leave again. */
function dropTypedUnder(tx: Tx, id: string): void {
  tx.editOccurrence(id, ({ copies, list }) => {
    for (const copy of copies) {
      if (copy.typedUnder?.some((one) => hasAnswered(list, one)))
        copy.typedUnder = copy.typedUnder.filter((one) => !hasAnswered(list, one));
    }
  });
}

/**
 * Closes, draws, starts and ends a list only up to `reading.checkedAt`, the time of the last reading of
 * its reactions. Otherwise a last-second sign-up would be missed.
 */
export function settle(tx: Tx, id: string, reading?: Partial<Occasion>): void {
  syncCopies(tx, id);
  showChosenNames(tx, id);
  const before = tx.state.occurrences[id];
  if (!before) return;
  const now = tx.clock.now();
  const moment = { now, checkedAt: -Infinity, since: now, past: [], random: tx.random };
  const { occurrence, notices } = advance(before, {
    ...moment,
    postedAt: before.copies[0]?.posts[0]?.sentAt,
    untold: untoldIn(tx, id),

    ...reading,
  });
  tx.editOccurrence(id, (draft) => Object.assign(draft, occurrence));
  for (const notice of notices) notify(tx, id, notice);
  for (const rule of RULE_ACTIONS)
    rule.settle?.(tx, tx.state.occurrences[id] ?? before, reading?.checkedAt ?? -Infinity);
  dropTypedUnder(tx, id);
  ensurePosts(tx, id);
}

/** Opens a list, and returns its id. */
export function open(tx: Tx, opening: Opening): string {
  const id = String(tx.serial());
  tx.edit(({ occurrences }) => (occurrences[id] = { ...recordOf(opening, tx.clock.now()), id }));
  settle(tx, id);
  tx.ask(opening.groupId, 'lists');
  return id;
}

/** Moves an ended occurrence into history once its posts say so, keeping only what history needs. */
export function archive(tx: Tx, id: string, endedAt: number): void {
  const occurrence = tx.state.occurrences[id];
  if (!occurrence?.ended) return;
  withdraw(
    tx,
    ({ occurrenceId, kind }) => occurrenceId === id && kind !== 'answer' && kind !== 'bill',
  );
  const unwritten = occurrence.copies.some((copy) =>
    copy.posts.some(
      (post) =>
        tx.state.outbox[post.reason]?.tried !== undefined ||
        needsEdit(post, wantedOf(tx.state, occurrence, copy, post)) ||
        wantedPin(occurrence, post) !== undefined,
    ),
  );
  if (unwritten && tx.clock.now() < endedAt + LAST_EDIT_WAIT) return;
  closeQuestions(tx, id, () => true);
  // A post that was fixed too late for an edit still shows its old rows, and commands count by those.
  const wasCorrected = (occurrence.decidedAt ?? 0) >= occurrence.ends;
  tx.editOccurrence(id, (draft) => {
    draft.archived = true;
    for (const copy of draft.copies) {
      const sent = copy.posts.filter(({ messageId }) => messageId !== undefined);
      copy.posts = sent.map((post) => ({
        ...post,
        marks: {},
        versions: wasCorrected ? post.versions : [],
      }));
      copy.notices = [];
      copy.sentNotices = copy.typedUnder = undefined;
    }
  });
}

/** The one step that follows every change to an occurrence, whatever its cause. */
import { advance, type Moment } from '../../roster/advance.js';
import { HOUR } from '../../time.js';
import type { Context } from '../context.js';
import type { Tx } from '../ledger.js';
import { occurrencesOf } from '../lookup.js';
import { adoptStrays } from '../recovery/adopt.js';
import { withdraw } from '../sending/outbox.js';
import { notify } from './cancel.js';
import { recordOf, type Opening } from './opening.js';
import { ensurePosts, needsEdit, wantedOf, wantedPin } from './posts.js';
import { syncCopies } from './sharing.js';

export const MOST_OPEN = 50;
/** How long an ended list waits for its last edit, in a group that cannot be written to. */
const LAST_EDIT_WAIT = HOUR;

/** Time passes for an occurrence only with a reading of its reactions, which gives `checkedAt`. */
export function settle(ctx: Context, tx: Tx, id: string, reading?: Partial<Moment>): void {
  syncCopies(tx, id);
  adoptStrays(ctx, tx, id);
  const before = tx.state.occurrences[id];
  if (!before) return;
  const now = ctx.clock.now();
  const moment = { now, checkedAt: -Infinity, since: now, past: [], random: ctx.random };
  const { occurrence, notices } = advance(before, { ...moment, ...reading });
  tx.editOccurrence(id, (draft) => Object.assign(draft, occurrence));
  for (const notice of notices) notify(tx, id, notice);
  ensurePosts(ctx, tx, id);
}

export const hasRoom = (tx: Tx, groupId: string): boolean =>
  occurrencesOf(tx.state, groupId).filter(({ ended }) => !ended).length < MOST_OPEN;

/** Opens a list, and returns its id. */
export function open(ctx: Context, tx: Tx, opening: Opening): string {
  const id = String(tx.serial());
  tx.edit(({ occurrences }) => (occurrences[id] = { ...recordOf(opening, ctx.clock.now()), id }));
  settle(ctx, tx, id);
  ctx.ask(opening.groupId, 'lists');
  return id;
}

/** Moves an ended occurrence into history once its posts say so, keeping only what history needs. */
export function archive(ctx: Context, tx: Tx, id: string, endedAt: number): void {
  const occurrence = tx.state.occurrences[id];
  if (!occurrence?.ended) return;
  withdraw(tx, ({ occurrenceId, kind }) => occurrenceId === id && kind !== 'answer');
  const unwritten = occurrence.copies.some((copy) =>
    copy.posts.some(
      (post) =>
        tx.state.outbox[post.reason]?.tried !== undefined ||
        needsEdit(post, wantedOf(tx.state, occurrence, copy, post)) ||
        wantedPin(occurrence, post) !== undefined,
    ),
  );
  if (unwritten && ctx.clock.now() < endedAt + LAST_EDIT_WAIT) return;
  tx.editOccurrence(id, (draft) => {
    Object.assign(draft, { archived: true, swaps: [] });
    for (const copy of draft.copies) {
      const sent = copy.posts.filter(({ messageId }) => messageId !== undefined);
      copy.posts = sent.map((post) => ({ ...post, marks: {}, versions: [] }));
      copy.notices = [];
    }
  });
}

/** Calling an occurrence off, bringing it back, and telling its people. */
import { newsExpires } from '../../roster/advance.js';
import type { Notice, Occurrence } from '../../roster/types.js';
import type { Context } from '../context.js';
import type { Tx } from '../ledger.js';
import { withdraw } from '../sending/outbox.js';

const OPPOSITES: Partial<Record<Notice['kind'], Notice['kind']>> = {
  cancelled: 'resumed',
  resumed: 'cancelled',
  placed: 'displaced',
  displaced: 'placed',
  'guest-placed': 'guest-displaced',
  'guest-displaced': 'guest-placed',
};

const personOf = (notice: Notice) => ('personId' in notice ? notice.personId : undefined);

/** A notice and its opposite that both still wait cancel out, and a repeat replaces the first. */
export function notify(tx: Tx, occurrenceId: string, notice: Notice): void {
  tx.editOccurrence(occurrenceId, ({ copies }) => {
    for (const copy of copies.filter(({ withdrawn }) => !withdrawn)) {
      const is = (kind?: Notice['kind']) => (other: Notice) =>
        other.kind === kind && personOf(other) === personOf(notice);
      const undoes = is(OPPOSITES[notice.kind]);
      const rest = copy.notices.filter((other) => !undoes(other) && !is(notice.kind)(other));
      copy.notices = copy.notices.some(undoes) ? rest : [...rest, notice];
    }
  });
}

export function announce(
  ctx: Context,
  tx: Tx,
  id: string,
  kind: 'moved' | 'cancelled' | 'resumed',
) {
  const occurrence = tx.state.occurrences[id];
  if (!occurrence || occurrence.poll) return;
  withdraw(tx, (message) => message.occurrenceId === id && message.kind === 'notice');
  notify(tx, id, { kind, expires: newsExpires(occurrence, ctx.clock.now()) });
}

export function cancel(ctx: Context, tx: Tx, id: string, cancelled: Occurrence['cancelled']): void {
  if (tx.state.occurrences[id]?.cancelled) return;
  tx.editOccurrence(id, (occurrence) => (occurrence.cancelled = cancelled));
  announce(ctx, tx, id, 'cancelled');
}

export function uncancel(ctx: Context, tx: Tx, id: string): void {
  if (!tx.state.occurrences[id]?.cancelled) return;
  tx.editOccurrence(id, (occurrence) => (occurrence.cancelled = undefined));
  announce(ctx, tx, id, 'resumed');
}

/** Queueing notices for a list's people. The sender turns them into messages. */
import { newsExpires } from '../../list/phases.js';
import type { Notice } from '../../list/types.js';
import type { Tx } from '../state/transactions.js';
import { noteCause } from './notice-causes.js';
import { withdraw } from './outbox.js';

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
  const occurrence = tx.state.occurrences[occurrenceId];
  if (occurrence) noteCause(tx, occurrence, notice);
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

export function announce(tx: Tx, id: string, kind: 'moved' | 'cancelled' | 'resumed') {
  const occurrence = tx.state.occurrences[id];
  if (!occurrence || occurrence.poll) return;
  // A rule's own message is brought up to date when it is sent.
  withdraw(tx, (one) => one.occurrenceId === id && one.kind === 'notice' && !one.byRule);
  notify(tx, id, { kind, expires: newsExpires(occurrence, tx.clock.now()) });
}

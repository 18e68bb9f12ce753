/** Telling the owner: in Saved Messages, in the log and in `status`. */
import { SAVED_MESSAGES } from '../../chat/group.js';
import { DAY } from '../../time.js';
import type { Tx } from '../state/ledger.js';
import { enqueue } from './outbox.js';

const MOST_PROBLEMS = 50;

/** A note in Saved Messages, once for each `reason`. */
export function noteToOwner(tx: Tx, reason: string, text: string): void {
  enqueue(tx, {
    reason: `owner:${reason}`,
    groupId: SAVED_MESSAGES.id,
    kind: 'notice',
    text: `🤖 queuebot: ${text}`,
    expires: tx.clock.now() + DAY,
  });
}

/** Logs a problem and keeps it for `status`. Returns false if it is only the same one again. */
export function recordProblem(tx: Tx, text: string, group?: string): boolean {
  const at = tx.clock.now();
  const last = tx.state.account.problems.findLast((problem) => problem.group === group);
  if (last?.text === text && at - last.at < DAY) return false;
  tx.log.warn(group === undefined ? text : `${group}: ${text}`);
  tx.edit(({ account }) => {
    account.problems = [...account.problems, { at, group, text }].slice(-MOST_PROBLEMS);
  });
  return true;
}

/** A problem that the owner can mend. */
export function tellOwner(tx: Tx, reason: string, text: string, groupId?: string) {
  const title = groupId === undefined ? undefined : tx.state.groups[groupId]?.chat.title;
  recordProblem(tx, text, title);
  noteToOwner(tx, `${groupId ?? ''}:${reason}`, title === undefined ? text : `“${title}”: ${text}`);
}

/** Telling the owner: in Saved Messages, in the log and in `status`. */
import { SAVED_MESSAGES } from '../../chat/group.js';
import { spellHints } from '../../command-spelling.js';
import type { NotedProblem, Outgoing } from '../../store/state.js';
import { DAY } from '../../time.js';
import type { Tx } from '../state/transactions.js';
import { holds } from '../state/problem-status.js';
import { enqueue } from './outbox.js';

const MOST_PROBLEMS = 50;

const titleOf = (tx: Tx, groupId: string | undefined) =>
  groupId === undefined ? undefined : tx.state.groups[groupId]?.chat.title;

/** A note in Saved Messages, once for each `reason`. */
export function noteToOwner(tx: Tx, reason: string, text: string, rings?: Outgoing['rings']): void {
  enqueue(tx, {
    reason: `owner:${reason}`,
    groupId: SAVED_MESSAGES.id,
    kind: 'notice',
    text: `🤖 queuebot: ${spellHints(text, tx.command)}`,
    rings,
    expires: tx.clock.now() + DAY,
  });
}

/** Logs a problem and keeps it for `status`, unless it is only the same one again. */
export function recordProblem(tx: Tx, reason: string, text: string, groupId?: string): void {
  const at = tx.clock.now();
  const group = titleOf(tx, groupId);
  const last = tx.state.account.problems.findLast((problem) => problem.group === group);
  if (last?.text === text && at - last.at < DAY && holds(tx.state, last) !== false) return;
  tx.log.warn(group === undefined ? text : `${group}: ${text}`);
  tx.edit(({ account }) => {
    const problem = { at, group, groupId, text, reason };
    account.problems = [...account.problems, problem].slice(-MOST_PROBLEMS);
  });
}

export function markFixed(tx: Tx, match: (problem: NotedProblem) => boolean): void {
  tx.edit(({ account }) => {
    for (const problem of account.problems) if (match(problem)) problem.fixed = true;
  });
}

/** By cause, where it is not `sparingly`. Those that never ring ask nothing of the owner. */
const RINGS: Record<string, Outgoing['rings']> = {
  halted: 'always',
  foreign: undefined,
  refused: undefined,
};

/** A problem that the owner can fix. */
export function tellOwner(tx: Tx, reason: string, text: string, groupId?: string) {
  const title = titleOf(tx, groupId);
  recordProblem(tx, reason, text, groupId);
  const [cause = ''] = reason.split(':');
  const note = title === undefined ? text : `“${title}”: ${text}`;
  noteToOwner(tx, `${groupId ?? ''}:${reason}`, note, cause in RINGS ? RINGS[cause] : 'sparingly');
}

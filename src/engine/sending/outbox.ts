/** Putting messages into the outbox. Nothing is sent that did not come through here. */
import { randomBytes } from 'node:crypto';
import { SAVED_MESSAGES } from '../../chat/group.js';
import { clipped } from '../../render/head.js';
import { LONGEST_MESSAGE } from '../../render/signs.js';
import type { Outgoing } from '../../store/state.js';
import { DAY } from '../../time.js';
import type { Context } from '../context.js';
import type { Tx } from '../ledger.js';

const MOST_PROBLEMS = 50;

type NewMessage = Omit<Outgoing, 'randomId' | 'createdAt' | 'entities'> &
  Partial<Pick<Outgoing, 'entities'>>;

export function enqueue({ clock }: Context, tx: Tx, message: NewMessage): void {
  tx.edit(({ outbox }) => {
    outbox[message.reason] ??= {
      entities: [],
      ...message,
      text: clipped(message.text, LONGEST_MESSAGE),
      randomId: randomBytes(8).readBigInt64BE().toString(),
      createdAt: clock.now(),
    };
  });
}

/** Drops the waiting messages that `match`, but for those that may have gone out already. */
export function withdraw(tx: Tx, match: (message: Outgoing) => boolean): void {
  const reasons = Object.values(tx.state.outbox).filter((one) => !one.tried && match(one));
  for (const { reason } of reasons) drop(tx, reason);
}

export function drop(tx: Tx, reason: string): void {
  tx.edit(({ outbox }) => {
    if (outbox[reason]) outbox[reason].outcome ??= 'dropped';
  });
}

/** A note in Saved Messages, once for each `reason`. */
export function noteToOwner(ctx: Context, tx: Tx, reason: string, text: string): void {
  enqueue(ctx, tx, {
    reason: `owner:${reason}`,
    groupId: SAVED_MESSAGES.id,
    kind: 'notice',
    text: `🤖 queuebot: ${text}`,
    expires: ctx.clock.now() + DAY,
  });
}

/** Logs a problem and keeps it for `status`. Returns false if it is only the same one again. */
export function recordProblem(ctx: Context, tx: Tx, text: string, group?: string): boolean {
  const at = ctx.clock.now();
  const last = tx.state.account.problems.findLast((problem) => problem.group === group);
  if (last?.text === text && at - last.at < DAY) return false;
  ctx.log.warn(group === undefined ? text : `${group}: ${text}`);
  tx.edit(({ account }) => {
    account.problems = [...account.problems, { at, group, text }].slice(-MOST_PROBLEMS);
  });
  return true;
}

/** A problem that the owner can mend. */
export function tellOwner(ctx: Context, tx: Tx, reason: string, text: string, groupId?: string) {
  const title = groupId === undefined ? undefined : tx.state.groups[groupId]?.chat.title;
  recordProblem(ctx, tx, text, title);
  noteToOwner(
    ctx,
    tx,
    `${groupId ?? ''}:${reason}`,
    title === undefined ? text : `“${title}”: ${text}`,
  );
}

export function editMessage(tx: Tx, reason: string, change: Partial<Outgoing>): void {
  tx.edit(({ outbox }) => Object.assign(outbox[reason] ?? {}, change));
}

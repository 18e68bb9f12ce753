import { atTurn } from '../../list/turns/calling.js';
import type { Notice } from '../../list/types.js';
import { noticeMessages } from '../../render/notices.js';
import { RULE_ACTIONS } from '../../rules/actions.js';
import { chargeNotice } from '../mutations/notice-causes.js';
import { enqueue } from '../mutations/outbox.js';
import type { Context } from '../state/context.js';
import { currentPost } from '../state/lookup.js';
import { wasSaid } from './already-sent.js';

/**
 * Puts a copy's waiting notices into messages. That happens only when the group may be written to,
 * so that all that fell together by then is merged, and nothing that has gone stale is said.
 */
export function sendNotices(
  transactions: Context['transactions'],
  occurrenceId: string,
  groupId: string,
): Promise<void> {
  return transactions.update((tx) => {
    const occurrence = tx.state.occurrences[occurrenceId];
    const index = occurrence?.copies.findIndex((one) => one.groupId === groupId) ?? -1;
    const copy = occurrence?.copies[index];
    if (!occurrence || !copy) return;
    tx.editOccurrence(occurrenceId, ({ copies }) =>
      Object.assign(copies[index] ?? {}, { notices: [] }),
    );

    const isHere = (via = occurrence.groupId) => via === groupId;
    const isRepeat = (notice: Notice) =>
      tx.watch(groupId).strays.length > 0 &&
      noticeMessages(occurrence, [notice], copy, isHere).some((one) => wasSaid(tx, copy, one));
    const notices = copy.notices.filter((one) => one.expires > tx.clock.now() && !isRepeat(one));
    const current = atTurn(occurrence.list.entries, occurrence.settings);
    const [called, another] = current.filter(({ person }) =>
      notices.some((notice) => notice.kind === 'turn' && notice.personId === person.id),
    );
    const onlyTurn = !another && notices.every(({ kind }) => kind === 'turn');
    const apart = RULE_ACTIONS.flatMap(({ messages }) =>
      messages && notices.some(({ kind }) => kind === messages.kind)
        ? messages
            .write(tx, occurrence, copy)
            .map(({ tickets, ...text }) => ({ ...text, byRule: { kind: messages.kind, tickets } }))
        : [],
    );
    const news = noticeMessages(occurrence, notices, copy, isHere).map((message) => ({
      ...message,
      expires: Math.min(...notices.map(({ expires }) => expires)),
      turnOf: onlyTurn ? called?.person.id : undefined,
    }));
    for (const message of [...news, ...apart]) {
      const reason = `notice:${occurrenceId}:${tx.serial()}`;
      const allowed = chargeNotice(tx, occurrence, notices, { ...message, reason, groupId });
      if (!allowed) continue;
      enqueue(tx, {
        ...allowed,
        kind: 'notice',
        occurrenceId,
        replyTo: currentPost(copy)?.messageId,
        topicId: copy.topicId,
      });
    }
  });
}

/** Answering a command, within limits that no member can raise. */
import { MINUTE, SECOND } from '../../time.js';
import { enqueue } from '../changes/outbox.js';
import type { Tx } from '../state/ledger.js';
import type { Answer, Call } from './call.js';

/** Answers a minute. */
const FOR_A_MEMBER = 3;
const FOR_ALL_MEMBERS = 5;
const FOR_ORGANIZERS = 10;
const ANSWER_EXPIRES = 3 * MINUTE;

type Asking = Pick<Call, 'known' | 'groupId' | 'message'>;

export const answerReason = ({ known, groupId, message }: Asking): string =>
  `answer:${known.state.groups[groupId]?.chat.id ?? groupId}:${message.id}`;

/** Answers that still wait count too, so a delay cannot bunch them up beyond the limit. */
export function mayAnswer({ known, groupId, message }: Asking, organizer: boolean): boolean {
  const { state } = known;
  const since = known.clock.now() - MINUTE - SECOND;
  const askers = [
    ...(state.groups[groupId]?.answered.filter(({ at }) => at > since) ?? []),
    ...Object.values(state.outbox).flatMap((one) =>
      one.groupId === groupId ? (one.askedBy ?? []) : [],
    ),
  ].filter((asker) => asker.organizer === organizer);
  if (organizer) return askers.length < FOR_ORGANIZERS;
  const own = askers.filter(({ personId }) => personId === message.from.id);
  return askers.length < FOR_ALL_MEMBERS && own.length < FOR_A_MEMBER;
}

export function reply(
  tx: Tx,
  call: Asking,
  organizer: boolean,
  answer: Answer,
  occurrenceId?: string,
) {
  const { groupId, message } = call;
  if (!mayAnswer(call, organizer)) return;
  enqueue(tx, {
    ...answer,
    reason: answerReason(call),
    groupId,
    kind: 'answer',
    occurrenceId,
    replyTo: message.id,
    topicId: message.topicId,
    askedBy: { personId: message.from.id, organizer },
    expires: tx.clock.now() + ANSWER_EXPIRES,
    causedAt: message.date,
  });
}

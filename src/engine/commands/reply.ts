/** Answering a command, within limits that no member can raise. */
import type { State } from '../../store/state.js';
import { MINUTE, SECOND } from '../../time.js';
import type { Tx } from '../ledger.js';
import { enqueue } from '../sending/outbox.js';
import type { Answer, Call } from './call.js';

/** Answers a minute. */
const FOR_A_MEMBER = 3;
const FOR_ALL_MEMBERS = 5;
const FOR_ORGANIZERS = 10;
const ANSWER_EXPIRES = 3 * MINUTE;

type Asking = Pick<Call, 'ctx' | 'groupId' | 'message'>;

export const answerReason = ({ ctx, groupId, message }: Asking): string =>
  `answer:${ctx.ledger.state.groups[groupId]?.chat.id ?? groupId}:${message.id}`;

/** Answers that still wait count too, so a delay cannot bunch them up beyond the limit. */
export function mayAnswer(
  state: State,
  { ctx, groupId, message }: Asking,
  organizer: boolean,
): boolean {
  const since = ctx.clock.now() - MINUTE - SECOND;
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
  const { ctx, groupId, message } = call;
  if (!mayAnswer(tx.state, call, organizer)) return;
  enqueue(ctx, tx, {
    ...answer,
    reason: answerReason(call),
    groupId,
    kind: 'answer',
    occurrenceId,
    replyTo: message.id,
    topicId: message.topicId,
    askedBy: { personId: message.from.id, organizer },
    expires: ctx.clock.now() + ANSWER_EXPIRES,
    causedAt: message.date,
  });
}

/** A clock that jumps must not end the minute early. */
export function followJump(tx: Tx, ms: number): void {
  tx.edit(({ groups }) => {
    for (const answer of Object.values(groups).flatMap(({ answered }) => answered)) answer.at += ms;
  });
}

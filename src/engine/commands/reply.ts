/** Answering a command, within limits that no member can raise. */
import { WORDS } from '../../languages/index.js';
import { HOUR, MINUTE } from '../../time.js';
import {
  charge,
  drawnIn,
  MENTIONS_OF_A_PERSON,
  messagesLeft,
  timesMentioned,
} from '../mutations/allowance.js';
import { mentionedIn, withoutMentions } from '../mutations/mentions.js';
import { enqueue } from '../mutations/outbox.js';
import { hashOf } from '../state/hash.js';
import type { Tx } from '../state/transactions.js';
import { localeOf } from '../state/lookup.js';
import type { Answer, Call } from './call.js';

/** Long enough for a whole day's allowance of a group to have its turn. */
const ANSWER_EXPIRES = 2 * HOUR;
const NOT_REPEATED_FOR = 10 * MINUTE;
/** One mention is kept back for news of the person's place. */
const MENTIONS_BY_ASKING = MENTIONS_OF_A_PERSON - 1;

type Asking = Pick<Call, 'known' | 'groupId' | 'message'>;

export const answerReason = ({ known, groupId, message }: Asking): string =>
  `answer:${known.state.groups[groupId]?.chat.id ?? groupId}:${message.id}`;

export const mayAnswer = ({ known, groupId, message }: Asking, organizer: boolean): boolean =>
  organizer || messagesLeft(known, groupId, message.from.id) > 0;

const isRepeat = (tx: Tx, { groupId, message }: Asking, hash: string) =>
  drawnIn(tx, groupId).some(
    ({ personId, says, at, reason }) =>
      personId === message.from.id &&
      says.includes(hash) &&
      (at > tx.clock.now() - NOT_REPEATED_FOR || reason in tx.state.outbox),
  );

/** A member's answer mentions nobody too often, and says so if it is their last. */
function forMember(tx: Tx, { groupId, message: { from } }: Asking, answer: Answer) {
  const isLast = messagesLeft(tx, groupId, from.id) === 1;
  const end = isLast ? `\n\n${WORDS[localeOf(tx.state, groupId).language].reply.lastAnswer}` : '';
  const whole = { entities: [], ...answer, text: answer.text + end };
  const pestered = mentionedIn(tx, groupId, whole).filter(
    (id) => timesMentioned(tx, from.id, id) >= MENTIONS_BY_ASKING,
  );
  return withoutMentions(tx, groupId, whole, pestered);
}

/** Returns whether the answer will be sent. It waits in the outbox for its turn. */
export function reply(
  tx: Tx,
  call: Asking,
  organizer: boolean,
  answer: Answer,
  occurrenceId?: string,
): boolean {
  const { groupId, message } = call;
  const hash = hashOf(answer.text);
  if (!mayAnswer(call, organizer) || (!organizer && isRepeat(tx, call, hash))) return false;
  const reason = answerReason(call);
  const content = organizer ? { entities: [], ...answer } : forMember(tx, call, answer);
  const occurrence = tx.state.occurrences[occurrenceId ?? ''];
  const question = occurrence?.questions.find((one) => one.reason === reason);
  enqueue(tx, {
    ...content,
    reason,
    groupId,
    kind: 'answer',
    occurrenceId,
    replyTo: message.id,
    topicId: message.topicId,
    askedBy: { personId: message.from.id, organizer },
    expires: question?.expires ?? tx.clock.now() + ANSWER_EXPIRES,
    causedAt: message.date,
  });
  const mentions = organizer ? [] : mentionedIn(tx, groupId, content);
  charge(tx, groupId, message.from, { reason, organizer, mentions, says: [hash] });
  return true;
}

/** Which of a chat's messages may be an answer to a list or a bill. All the others are never kept. */
import type { Message } from '../../chat/message.js';
import { tidy } from '../../config/text.js';
import { saidTo } from '../../list/replies/outcome.js';
import { paymentIn } from '../../list/replies/bills-and-questions.js';
import type { Copy, State } from '../../store/state.js';
import { billsIn } from '../state/bills.js';
import { livePosts, localeOf, openIn, type Held } from '../state/lookup.js';

/** In a basic group, the account's other chats use up ids too. */
const JUST_UNDER = 50;

export const takingAnswers = (state: State, groupId: string): Held[] =>
  openIn(state, groupId).filter(({ occurrence }) => !occurrence.poll && !occurrence.cancelled);

/** The owner writes from the same account. What queuebot writes has several lines, or a sign and a text. */
export const isQueuebots = ({ own, text }: Message): boolean =>
  own && /\n|^\p{Extended_Pictographic}\S* \S+ /u.test(text);

export const isBarePlus = (text: string): boolean => /^[+➕]+ ?1?[.!]?$/u.test(tidy(text));

export function partOfList({ copy }: Held, chatId: string | undefined, messageId: number) {
  const isIt = (one: { chatId: string; messageId: number }) =>
    one.chatId === chatId && one.messageId === messageId;
  if (livePosts(copy).some(isIt)) return 'post';
  return copy.sentNotices?.some(isIt) ? 'notice' : undefined;
}

/** The post that a bare `+` may stand just under. */
export function postAbove(copy: Copy, { id, text, replyTo }: Message) {
  if (replyTo !== undefined || !isBarePlus(text)) return undefined;
  return livePosts(copy).findLast(
    ({ messageId }) => id > messageId && id <= messageId + JUST_UNDER,
  );
}

export function mayBeAnswer(state: State, groupId: string, message: Message): boolean {
  const { replyTo, text, forwarded } = message;
  if (text === '' || forwarded || isQueuebots(message)) return false;
  const chatId = state.groups[groupId]?.chat.id;
  const locale = localeOf(state, groupId);
  const isForList = (held: Held) => {
    const { occurrence, copy } = held;
    if (replyTo === undefined && !occurrence.settings.typed) return !!postAbove(copy, message);
    if (occurrence.questions.some(({ messageIds }) => messageIds.includes(replyTo ?? 0)))
      return true;
    const to = partOfList(held, chatId, replyTo ?? 0) ?? 'answer';
    return !!saidTo(occurrence, { ...message, to }, locale);
  };
  if (takingAnswers(state, groupId).some(isForList)) return true;
  const bills = replyTo === undefined ? [] : billsIn(state, groupId);
  const isOnBill = bills.some(({ messages }) =>
    messages.some(({ sent }) => sent?.messageId === replyTo),
  );
  return isOnBill || (bills.length > 0 && !!paymentIn(message, locale.language, undefined));
}

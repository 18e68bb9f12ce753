/** Which reactions mean something on a message, and which of them it is waiting for. */
import type { Person } from '../../chat/person.js';
import { currentPost, type Held } from '../../engine/engine.js';
import { PAID } from '../../render/bill.js';
import { RULES } from '../../rules/index.js';
import type { Question, State } from '../../store/state.js';
import { type Chat, STANDARD_REACTIONS } from '../sandbox/index.js';

export interface Taps {
  meaningful: string[];
  /** With no `who`, anyone may give it. */
  awaited: { emoji: string; who?: string }[];
  /** It is the post of a list that this emoji joins. */
  join?: string;
}

const emojiIn = (text = '') =>
  STANDARD_REACTIONS.filter((emoji) => text.includes(emoji)).sort(
    (a, b) => text.indexOf(a) - text.indexOf(b),
  );

function askedBy(question: Question, chat: Chat): string[] {
  if (question.kind !== 'rule') return [question.otherId];
  const idOf = ({ id, username = '' }: Person) => chat.world.named(username)?.id ?? id;
  return question.asked.map(idOf).filter((id) => !question.agreed.includes(id));
}

function tapsOfList({ occurrence, copy }: Held, chat: Chat): [number, Taps][] {
  const { poll, cancelled, list, settings, questions } = occurrence;
  const { join, no } = settings.reactions;
  if (cancelled) return [];
  const textOf = (id = 0) => chat.message(id)?.text;

  const posts = copy.posts.map((post): [number, Taps] => {
    const { messageId = 0 } = post;
    const named = emojiIn(textOf(messageId));
    const first = poll ? named : named.includes(join) ? [join] : named.slice(0, 1);
    const awaited = post.retired ? [] : first.map((emoji) => ({ emoji }));
    const taps = { meaningful: [...first, ...named, ...(poll ? [] : [no])], awaited };
    return [
      messageId,
      !poll && post === currentPost(copy) ? { ...taps, join: first[0] ?? join } : taps,
    ];
  });

  const sent = (copy.sentNotices ?? []).map(({ messageId }) => messageId);
  const latestFor = (who: string) =>
    sent.findLast((id) => chat.message(id)?.notified.some((user) => user.id === who));
  const offered = list.entries
    .filter((entry) => RULES.some(({ places }) => places?.reserved?.(entry)))
    .map(({ person }) => person.id);
  const notices = sent.map((id): [number, Taps] => [
    id,
    {
      meaningful: [...emojiIn(textOf(id)), ...(posts.at(-1)?.[1].meaningful ?? [])],
      awaited: offered
        .filter((who) => latestFor(who) === id)
        .flatMap((who) => [join, no].map((emoji) => ({ emoji, who }))),
    },
  ]);

  const asking = questions
    .filter(({ groupId, expires }) => groupId === chat.id && expires > chat.world.clock.now())
    .flatMap((question) => {
      const awaited = askedBy(question, chat).map((who) => ({ emoji: '👍', who }));
      return question.messageIds.map((id): [number, Taps] => [id, { meaningful: ['👍'], awaited }]);
    });
  return [...posts, ...notices, ...asking];
}

/** By the id of the message. */
export function tapsIn(chat: Chat, open: Held[], { bills }: State): Map<number, Taps> {
  const onBills = Object.values(bills)
    .flatMap(({ messages }) => messages)
    .flatMap(({ sent }) => (sent?.chatId === chat.id ? sent.messageId : []))
    .map((id): [number, Taps] => [id, { meaningful: [PAID], awaited: [{ emoji: PAID }] }]);
  return new Map([...open.flatMap((held) => tapsOfList(held, chat)), ...onBills]);
}

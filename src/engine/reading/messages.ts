/** Reading more messages than one request gives. */
import type { Range, Reader } from '../../chat/gateway.js';
import type { Chat } from '../../chat/group.js';
import type { Message } from '../../chat/message.js';
import type { GroupRecord } from '../../store/state.js';

export const PAGE_SIZE = 100;

export function inHundreds<T>(items: T[]): T[][] {
  return Array.from({ length: Math.ceil(items.length / PAGE_SIZE) }, (_, page) =>
    items.slice(page * PAGE_SIZE, (page + 1) * PAGE_SIZE),
  );
}

export async function messagesById(reader: Reader, chat: Chat, ids: number[]) {
  const found = new Map<number, Message>();
  for (const some of inHundreds(ids)) {
    for (const message of await reader.messages(chat, some)) found.set(message.id, message);
  }
  return found;
}

interface Limits extends Range {
  mostPages: number;
  /** Paging stops with the page that holds such a message. */
  isFarEnough?: (message: Message) => boolean;
}

/** Pages backwards. `whole` is false if the pages ran out before the messages did. */
export async function pageBack(
  read: (range: Range) => Promise<Message[]>,
  { afterId, beforeId, mostPages, isFarEnough }: Limits,
): Promise<{ messages: Message[]; whole: boolean }> {
  const messages: Message[] = [];
  for (let pages = 0; pages < mostPages; pages++) {
    const page = await read({ afterId, beforeId: messages.at(-1)?.id ?? beforeId });
    messages.push(...page.filter(({ id }) => id > (afterId ?? 0)));
    const reached = page.some((one) => one.id <= (afterId ?? 0) || isFarEnough?.(one));
    if (reached || page.length < PAGE_SIZE) return { messages, whole: true };
  }
  return { messages, whole: false };
}

/** The account's own messages after `afterId`, newest first. */
export async function ownMessages(
  reader: Reader,
  { chat, info }: GroupRecord,
  afterId: number | undefined,
) {
  // The history is never behind, as a search can be; a search reaches much further back,
  // but does not find what the account wrote under another name.
  const mostPages = info?.disguised ? 50 : 3;
  const recent = await pageBack((range) => reader.history(chat, range), { afterId, mostPages });
  const beforeId = recent.messages.at(-1)?.id;
  const search = (range: Range) => reader.search(chat, 'own', range);
  const older = recent.whole
    ? undefined
    : await pageBack(search, { afterId, beforeId, mostPages: 20 });
  return [...recent.messages, ...(older?.messages ?? [])].filter(
    ({ own, service, forwarded }) => own && !service && !forwarded,
  );
}

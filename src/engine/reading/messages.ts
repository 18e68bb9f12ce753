/** Reading more messages than one request gives. */
import type { MessagePage, Range, Reader } from '../../chat/gateway.js';
import type { Chat, GroupInfo } from '../../chat/group.js';
import type { Message } from '../../chat/message.js';
import { readPages } from './paging.js';

const PAGE_SIZE = 100;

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

interface Limits {
  afterId?: number | undefined;
  /** Paging stops once it has so many messages. */
  most: number;
  /** Paging stops with the page that holds such a message. */
  isFarEnough?: (message: Message) => boolean;
  /** Only these are given, and the two ends of each page, so that any length of history fits in memory. */
  keeps?: (message: Message) => boolean;
}

/** `dropped` messages were on it too. */
type Page = MessagePage & { dropped?: number };

const sizeOf = (pages: Page[]) =>
  pages.reduce((sum, { messages, dropped = 0 }) => sum + messages.length + dropped, 0);

const messagesOn = (pages: MessagePage[]) => pages.flatMap(({ messages }) => messages);

/** A short page is the last only if Telegram's count agrees, or it reaches back far enough. */
function isComplete(pages: Page[], { afterId = 0, isFarEnough }: Limits): boolean {
  const last = pages.at(-1);
  if (!last) return false;
  const { messages, total } = last;
  return (
    messages.length === 0 ||
    messages.at(-1)?.id === pages.at(-2)?.messages.at(-1)?.id ||
    messages.some((message) => message.id <= afterId || isFarEnough?.(message)) ||
    (sizeOf([last]) < PAGE_SIZE && sizeOf(pages) === total)
  );
}

/** The range includes the message at `afterId`, whose arrival saves asking for an empty page. */
const rangeAfter = (pages: MessagePage[], { afterId = 0 }: Limits): Range => ({
  afterId: Math.max(0, afterId - 1),
  beforeId: pages.at(-1)?.messages.at(-1)?.id,
});

/** A chat's history or its pins, newest first. */
export async function pageBack(
  reader: Reader,
  chat: Chat,
  source: 'history' | 'pinned',
  limits: Limits,
): Promise<Message[]> {
  const { afterId = 0, most, keeps = () => true } = limits;
  function thinned({ messages: all, total }: MessagePage): Page {
    const messages = all.filter((one, at) => at === 0 || at === all.length - 1 || keeps(one));
    return { messages, total, dropped: all.length - messages.length };
  }
  const { pages } = await readPages<Page>(reader, `${source} ${chat.id} ${afterId}`, (read) => {
    if (isComplete(read, limits) || sizeOf(read) >= most) return undefined;
    const range = rangeAfter(read, limits);
    const page =
      source === 'history' ? reader.history(chat, range) : reader.search(chat, source, range);
    return page.then(thinned);
  });
  return messagesOn(pages).filter(({ id }) => id > afterId);
}

/** The account's own messages after `afterId`, newest first. `purpose` keeps two such readings apart. */
export async function ownMessages(
  reader: Reader,
  { chat, info }: { chat: Chat; info?: GroupInfo | undefined },
  afterId: number | undefined,
  purpose: string,
): Promise<Message[]> {
  // The history is never behind, as a search can be. A search reaches much further back, but does not
  // find what the account wrote under another name.
  const fromHistory = info?.disguised ? 5000 : 300;
  const limits = { afterId, most: fromHistory + 2000 };
  const { pages } = await readPages<MessagePage>(reader, `own ${chat.id} ${purpose}`, (read) => {
    const count = messagesOn(read).length;
    if (isComplete(read, limits) || count >= limits.most) return undefined;
    const range = rangeAfter(read, limits);
    return count < fromHistory ? reader.history(chat, range) : reader.search(chat, 'own', range);
  });
  return messagesOn(pages).filter(
    ({ id, own, service, forwarded }) => id > (afterId ?? 0) && own && !service && !forwarded,
  );
}

import { Api } from 'telegram';
import type { Chat } from '../model/chat.js';
import type { Message } from '../model/message.js';
import { refuse } from '../model/refusal.js';
import { seconds } from '../tl.js';
import { actorsOf, messageView } from '../views/messages.js';
import { peersView } from '../views/peers.js';
import { on } from './method.js';
import { checkIds, findActor, givenOf, pageSize, readable, readableChannel } from './resolve.js';

interface Window {
  offsetId: number;
  offsetDate?: number;
  addOffset: number;
  limit: number;
  maxId: number;
  minId: number;
}

/** A number stands for a message that is not there. */
function messagesView(chat: Chat | undefined, found: (Message | number)[], count: number) {
  const fields = {
    messages: found.map((it) =>
      typeof it === 'number' ? new Api.MessageEmpty({ id: it }) : messageView(it),
    ),
    ...peersView(found.flatMap((it) => (typeof it === 'number' ? [] : actorsOf(it)))),
  };
  if (chat?.isChannel) {
    return new Api.messages.ChannelMessages({
      ...fields,
      count,
      pts: chat.counters.pts,
      topics: [],
    });
  }
  return count > found.length
    ? new Api.messages.MessagesSlice({ ...fields, count })
    : new Api.messages.Messages(fields);
}

/** As in Telegram, `minId` and `maxId` thin out the page after it has been cut. */
function page(chat: Chat, window: Window, wanted: (message: Message) => boolean) {
  const { offsetId, offsetDate = 0, addOffset, minId, maxId } = window;
  const all = chat.log.filter((it) => wanted(it) && !it.deleted && !it.unseen).reverse();
  const first = all.findIndex((it) =>
    offsetId > 0 ? it.id < offsetId : offsetDate === 0 || seconds(it.date) < offsetDate,
  );
  const start = (first < 0 ? all.length : first) + addOffset;
  const whole = all.slice(Math.max(0, start), Math.max(0, start + pageSize(window.limit)));
  const given = givenOf(chat.world, whole.length);
  // A short page loses the end that is far from its offset, so that paging on skips nothing.
  const found = (addOffset < 0 ? whole.slice(whole.length - given) : whole.slice(0, given)).filter(
    ({ id }) => id > minId && (maxId <= 0 || id < maxId),
  );
  return messagesView(chat, found, all.length);
}

function idsOf(inputs: unknown[]): number[] {
  checkIds(inputs);
  return inputs.map((it) =>
    it instanceof Api.InputMessageID ? it.id : refuse('MESSAGE_ID_INVALID'),
  );
}

export const historyMethods = [
  on(Api.messages.GetHistory, (request, { world }) =>
    page(readable(world, request.peer), request, () => true),
  ),

  on(Api.messages.Search, (request, { world }) => {
    const { filter, topMsgId, minDate, maxDate } = request;
    const chat = readable(world, request.peer);
    const pinned = filter instanceof Api.InputMessagesFilterPinned;
    const files = filter instanceof Api.InputMessagesFilterDocument;
    if (!pinned && !files && !(filter instanceof Api.InputMessagesFilterEmpty)) {
      refuse('INPUT_FILTER_INVALID');
    }
    const from = request.fromId ? findActor(world, request.fromId) : undefined;
    const query = request.q.toLowerCase();
    return page(
      chat,
      request,
      (it) =>
        (!pinned || it.pinned) &&
        (!files || it.file !== undefined) &&
        (!from || it.from === from) &&
        (!topMsgId || (it.topic?.id ?? 1) === topMsgId) &&
        (minDate <= 0 || seconds(it.date) > minDate) &&
        (maxDate <= 0 || seconds(it.date) < maxDate) &&
        (query === '' || it.text.toLowerCase().includes(query)),
    );
  }),

  // It names no chat, and finds the account's messages wherever they are, outside channels.
  on(Api.messages.GetMessages, (request, { world }) => {
    const chats = [...world.chats.values()].filter((chat) => !chat.isChannel);
    const found = idsOf(request.id).map(
      (id) => chats.find((chat) => chat.message(id))?.message(id) ?? id,
    );
    return messagesView(undefined, found, found.length);
  }),

  on(Api.channels.GetMessages, (request, { world }) => {
    const chat = readableChannel(world, request.channel);
    const found = idsOf(request.id).map((id) => chat.message(id) ?? id);
    return messagesView(chat, found, found.length);
  }),
];

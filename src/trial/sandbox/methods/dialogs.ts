import { Api } from 'telegram';
import type { Chat } from '../model/chat.js';
import type { Message } from '../model/message.js';
import { refuse } from '../model/refusal.js';
import { DEFAULT_NOTIFY_SETTINGS, make, seconds } from '../tl.js';
import { actorsOf, messageView } from '../views/messages.js';
import { peerOf, peersView } from '../views/peers.js';
import { stateView } from '../views/updates.js';
import { on } from './method.js';
import { givenOf, markedId, PAGE, pageSize, readable } from './resolve.js';

export const NOTHING_UNREAD = {
  readInboxMaxId: 0,
  readOutboxMaxId: 0,
  unreadCount: 0,
  unreadMentionsCount: 0,
  unreadReactionsCount: 0,
  notifySettings: DEFAULT_NOTIFY_SETTINGS,
};

const topOf = (chat: Chat): Message | undefined =>
  chat.log.findLast((message) => !message.deleted && !message.unseen);

function dialogsView(chats: Chat[]) {
  const tops = chats.flatMap((chat) => topOf(chat) ?? []);
  return {
    dialogs: chats.map((chat) =>
      make(Api.Dialog, {
        ...NOTHING_UNREAD,
        readInboxMaxId: chat.readUpTo,
        unreadCount: chat.unreadCount,
        peer: peerOf(chat),
        topMessage: topOf(chat)?.id ?? 0,
        pinned: chat.settings.keptOnTop,
        pts: chat.isChannel ? chat.counters.pts : undefined,
        folderId: chat.settings.archived ? 1 : undefined,
        ttlPeriod: seconds(chat.settings.autoDelete) || undefined,
      }),
    ),
    messages: tops.map(messageView),
    ...peersView([...chats, ...tops.flatMap(actorsOf)]),
  };
}

interface Rank {
  date: number;
  id: number;
  peer: number;
}

const newestFirst = (a: Rank, b: Rank) => b.date - a.date || b.id - a.id || b.peer - a.peer;

export const dialogMethods = [
  on(Api.messages.GetDialogs, (request, { world }) => {
    const folder = request.folderId ?? 'any';
    const all = [...world.chats.values()]
      .filter((chat) => chat.joined || !chat.isChannel)
      .filter((chat) => folder === 'any' || chat.settings.archived === (folder === 1))
      .flatMap((chat) => {
        const top = topOf(chat);
        return top ? { chat, date: seconds(top.date), id: top.id, peer: Number(chat.id) } : [];
      })
      .sort(newestFirst);
    const offset = {
      date: request.offsetDate,
      id: request.offsetId,
      peer: Number(markedId(world, request.offsetPeer) ?? -Infinity),
    };
    const first = offset.date === 0;
    // Chats kept on top lead the first page, whatever their dates.
    const onTop = all.filter(
      ({ chat }) => first && !request.excludePinned && chat.settings.keptOnTop,
    );
    const rest = all.filter(
      (it) => !it.chat.settings.keptOnTop && (first || newestFirst(offset, it) < 0),
    );
    const whole = [...onTop, ...rest].slice(0, pageSize(request.limit));
    // Chats kept on top are on no later page, so a short page keeps them.
    const given = Math.max(givenOf(world, whole.length), onTop.length + 1);
    const page = whole.slice(0, given).map(({ chat }) => chat);
    return page.length === all.length
      ? new Api.messages.Dialogs(dialogsView(page))
      : new Api.messages.DialogsSlice({ ...dialogsView(page), count: all.length });
  }),

  // One channel that is closed to the account fails the whole call.
  on(Api.messages.GetPeerDialogs, ({ peers }, { world }) => {
    if (peers.length > PAGE) refuse('LIMIT_INVALID');
    const chats = (peers as unknown[]).map((it) =>
      readable(world, it instanceof Api.InputDialogPeer ? it.peer : undefined),
    );
    return new Api.messages.PeerDialogs({ ...dialogsView(chats), state: stateView(world) });
  }),
];

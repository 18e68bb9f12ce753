import { Api } from 'telegram';
import { TelegramError } from '../chat/failure.js';
import type { EachRequest, Gateway } from '../chat/gateway.js';
import type { Chat } from '../chat/group.js';
import type { Hint } from '../chat/hint.js';
import { USUAL_EDIT_LIMIT, type Draft } from '../chat/message.js';
import { SECOND } from '../time.js';
import { activity, groupByInvite, groupPage, recentChats } from './dialogs.js';
import { failureOf, ignoring } from './failures.js';
import { download, upload } from './files.js';
import { admins, groupInfo, topics } from './group-info.js';
import { hintOf } from './hints.js';
import { isMember, members } from './members.js';
import { getHistory, getMessages, messagesIn, search } from './messages.js';
import { indexPeers, personOf } from './peers.js';
import {
  availableReactions,
  reactionNotifications,
  reactionPage,
  reactionSummaries,
} from './reactions.js';
import { deleteSaved, findSaved, replaceFile } from './saved.js';
import { reschedule, schedule, scheduled, unschedule } from './scheduled.js';
import { accountPts, stepOf, stepsIn } from './steps.js';
import type { Wire } from './wire.js';
import { edit, pin, send } from './writes.js';

function told<T>(call: Promise<T>): Promise<T> {
  return call.catch((error: unknown) => {
    throw failureOf(error);
  });
}

/** Whoever paces the requests sees their failures in the product's terms too. */
const telling = (each?: EachRequest): EachRequest | undefined =>
  each && ((request) => each(() => told(request())));

/** Call `me` first: only the owner's id tells Saved Messages from a private chat in a push. */
export function createGateway(wire: Wire): Gateway {
  let ownerId: string | undefined;
  /** Groups where the account would write under another name unless it says otherwise. */
  const disguisedIn = new Set<string>();
  /** Those of them where Telegram gives it no choice. */
  const noChoiceIn = new Set<string>();

  const listeners = new Set<(hint: Hint) => void>();

  /** The wire for writes, whose answers tell listeners how each write moved `pts`. */
  const writing: Wire = {
    async invoke(request, dcId) {
      const answer = await wire.invoke(request, dcId);
      for (const step of stepsIn(answer)) for (const listener of listeners) listener(step);
      return answer;
    },
    listen: (listener) => wire.listen(listener),
    connected: () => wire.connected(),
    now: () => wire.now(),
  };

  function listen(listener: (hint: Hint) => void) {
    listeners.add(listener);
    const stop = wire.listen((event) => {
      if (event.kind !== 'update') return listener(event);
      for (const hint of [...stepOf(event.update, true), hintOf(event, ownerId)])
        if (hint) listener(hint);
    });
    return () => {
      listeners.delete(listener);
      stop();
    };
  }

  async function me() {
    const users = await wire.invoke(new Api.users.GetUsers({ id: [new Api.InputUserSelf()] }));
    if (!users[0]) throw new TelegramError('unsure', 'NO_USER');
    ownerId = users[0].id.toString();
    return personOf(ownerId, indexPeers(users));
  }

  async function limits() {
    const config = await wire.invoke(new Api.help.GetConfig());
    return {
      editLimit: config.editTimeLimit * SECOND || USUAL_EDIT_LIMIT,
      serverTime: config.date * SECOND,
    };
  }

  async function inspect(chat: Chat) {
    const info = await groupInfo(wire, chat);
    if (info.disguised) disguisedIn.add(chat.id);
    else disguisedIn.delete(chat.id);
    return info;
  }

  async function post(chat: Chat, draft: Draft) {
    if (disguisedIn.has(chat.id) && !noChoiceIn.has(chat.id)) {
      const sent = await send(writing, chat, draft, true).catch(ignoring('SEND_AS_PEER_INVALID'));
      if (sent) return sent;
      noChoiceIn.add(chat.id);
    }
    return send(writing, chat, draft, false);
  }

  async function read(chat: Chat, ask: () => Promise<Api.messages.TypeMessages | undefined>) {
    const answer = await ask();
    const messages = messagesIn(answer, chat, ownerId);
    return { messages, total: answer && 'count' in answer ? answer.count : messages.length };
  }

  return {
    me: () => told(me()),
    limits: () => told(limits()),
    availableReactions: () => told(availableReactions(wire)),
    reactionNotifications: () => told(reactionNotifications(wire)),
    groups: (cursor) => told(groupPage(wire, cursor)),
    groupByInvite: (hash) => told(groupByInvite(wire, hash)),
    groupInfo: (chat) => told(inspect(chat)),
    admins: (chat) => told(admins(wire, chat)),
    members: (chat) => told(members(wire, chat)),
    isMember: (chat, person) => told(isMember(wire, chat, person)),
    topics: (chat, query) => told(topics(wire, chat, query)),
    recentChats: () => told(recentChats(wire, ownerId)),
    accountPts: () => told(accountPts(wire)),
    activity: (chats) => told(activity(wire, chats)),
    history: (chat, range) => told(read(chat, () => getHistory(wire, chat, range))),
    search: (chat, filter, range) => told(read(chat, () => search(wire, chat, filter, range))),
    messages: (chat, ids) =>
      told(read(chat, () => getMessages(wire, chat, ids)).then(({ messages }) => messages)),
    findSaved: (text, each) => told(findSaved(wire, ownerId, text, telling(each))),
    scheduled: () => told(scheduled(wire, ownerId)),
    download: (file, each) => told(download(wire, file, telling(each))),
    reactionSummaries: (chat, ids) => told(reactionSummaries(wire, chat, ids)),
    reactions: (chat, messageId, offset) => told(reactionPage(wire, chat, messageId, offset)),
    send: (chat, draft) => told(post(chat, draft)),
    edit: (chat, messageId, content) => told(edit(writing, chat, messageId, content)),
    pin: (chat, messageId, pinned) => told(pin(writing, chat, messageId, pinned)),
    upload: (file, each) => told(upload(wire, file, telling(each))),
    replaceFile: (messageId, caption, file) => told(replaceFile(writing, messageId, caption, file)),
    deleteSaved: (ids, each) => told(deleteSaved(writing, ownerId, ids, telling(each))),
    schedule: (draft, at) => told(schedule(writing, draft, at)),
    reschedule: (queueId, content, at) => told(reschedule(writing, queueId, content, at)),
    unschedule: (queueIds) => told(unschedule(wire, queueIds)),
    async setOffline() {
      await told(wire.invoke(new Api.account.UpdateStatus({ offline: true })));
    },
    listen,
    connected: () => wire.connected(),
    now: () => wire.now(),
  };
}

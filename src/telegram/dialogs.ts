/** The account's chat list. */
import { Api } from 'telegram';
import type { Activity, RecentChat } from '../chat/gateway.js';
import { SAVED_MESSAGES, type Chat, type GroupName } from '../chat/group.js';
import { ignoring } from './failures.js';
import { isMessage, messageOf } from './messages.js';
import { chatOf, indexPeers, inputPeer, joinedGroups, long, peerId } from './peers.js';
import type { Wire } from './wire.js';

const PAGE_SIZE = 100;

/** The last dialog of the page before, and how many dialogs came up to there. */
interface Cursor {
  chat: Chat;
  id: number;
  date: number;
  seen: number;
}

const dialogsIn = (answer: { dialogs: Api.TypeDialog[] }) =>
  answer.dialogs.filter((dialog) => dialog instanceof Api.Dialog);

const topOf = (answer: { messages: Api.TypeMessage[] }, dialog: Api.Dialog) =>
  answer.messages
    .filter(isMessage)
    .find((raw) => raw.id === dialog.topMessage && peerId(raw.peerId) === peerId(dialog.peer));

/** With no folder named, Telegram lists the archive too: https://core.telegram.org/api/folders#peer-folders */
function getDialogs(wire: Wire, from?: Cursor) {
  return wire.invoke(
    new Api.messages.GetDialogs({
      excludePinned: from !== undefined,
      offsetDate: from?.date ?? 0,
      offsetId: from?.id ?? 0,
      offsetPeer: from ? inputPeer(from.chat) : new Api.InputPeerEmpty(),
      limit: PAGE_SIZE,
      hash: long(0),
    }),
  );
}

export async function groupPage(
  wire: Wire,
  cursor: string | undefined,
): Promise<{ groups: GroupName[]; next?: string | undefined }> {
  const from = cursor ? (JSON.parse(cursor) as Cursor) : undefined;
  const answer = await getDialogs(wire, from);
  if (answer instanceof Api.messages.DialogsNotModified) return { groups: [] };
  // `chats` also holds those that a last message merely quotes.
  const listed = new Set(dialogsIn(answer).map((dialog) => peerId(dialog.peer)));
  const groups = joinedGroups(answer.chats).filter((group) => listed.has(group.id));
  const next = answer instanceof Api.messages.DialogsSlice ? cursorAfter(answer, from) : undefined;
  return { groups, next: next && JSON.stringify(next) };
}

function cursorAfter(page: Api.messages.DialogsSlice, from?: Cursor): Cursor | undefined {
  const seen = (from?.seen ?? 0) + page.dialogs.length;
  if (page.dialogs.length < PAGE_SIZE && seen >= page.count) return undefined;
  const dated = dialogsIn(page).map((dialog) => ({
    chatId: peerId(dialog.peer),
    id: dialog.topMessage,
    date: topOf(page, dialog)?.date ?? 0,
  }));
  const last = dated.findLast(({ date }) => date > 0) ?? dated.at(-1);
  if (!last || last.chatId === from?.chat.id) return undefined;
  const chat = chatOf(last.chatId, indexPeers(page.users, page.chats));
  return { chat, id: last.id, date: last.date, seen };
}

export async function groupByInvite(wire: Wire, hash: string): Promise<GroupName | undefined> {
  const invite = await wire
    .invoke(new Api.messages.CheckChatInvite({ hash }))
    .catch(ignoring('INVITE_HASH_EMPTY', 'INVITE_HASH_EXPIRED', 'INVITE_HASH_INVALID'));
  return invite instanceof Api.ChatInviteAlready ? joinedGroups([invite.chat])[0] : undefined;
}

export async function activity(wire: Wire, chats: Chat[]): Promise<Activity[]> {
  if (chats.length === 0) return [];
  const peers = chats.map((chat) => new Api.InputDialogPeer({ peer: inputPeer(chat) }));
  const answer = await wire.invoke(new Api.messages.GetPeerDialogs({ peers }));
  return dialogsIn(answer).map(activityOf);
}

function activityOf(dialog: Api.Dialog): Activity {
  return {
    chatId: peerId(dialog.peer),
    topMessageId: dialog.topMessage,
    pts: dialog.pts ?? undefined,
  };
}

export async function recentChats(wire: Wire, ownerId: string | undefined): Promise<RecentChat[]> {
  const answer = await getDialogs(wire);
  if (answer instanceof Api.messages.DialogsNotModified) return [];
  const groups = joinedGroups(answer.chats);
  const peers = indexPeers(answer.users, answer.chats);
  return dialogsIn(answer).flatMap((dialog) => {
    const chatId = peerId(dialog.peer);
    const group = groups.find(({ id }) => id === chatId);
    if (!group && chatId !== ownerId) return [];
    const top = topOf(answer, dialog);
    return {
      ...activityOf(dialog),
      chatId: group ? chatId : SAVED_MESSAGES.id,
      group,
      top: top && messageOf(top, peers, ownerId),
      readUpTo: dialog.readInboxMaxId,
      unread: dialog.unreadCount,
    };
  });
}

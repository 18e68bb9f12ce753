/** What the product needs of Telegram, in its own types. */
import type { Chat, GroupInfo, GroupName, Topic } from './group.js';
import type { Hint } from './hint.js';
import type { Draft, FileInfo, Message, RichText } from './message.js';
import type { Person } from './person.js';
import type { ReactionPage, ReactionSummary } from './reaction.js';

export interface Range {
  afterId?: number | undefined;
  beforeId?: number | undefined;
}

/** Newest first, 100 at most. A shorter page need not be the last. */
export interface MessagePage {
  messages: Message[];
  /** How many there are on all pages, as Telegram counts them. */
  total: number;
}

export interface Activity {
  chatId: string;
  topMessageId: number;
  /** Supergroups only: grows with each message, edit, pin and deletion, but not with reactions. */
  pts?: number | undefined;
}

/** A group or Saved Messages, as the chat list shows it. */
export interface RecentChat extends Activity {
  /** Absent for Saved Messages. */
  group?: GroupName | undefined;
  top?: Message | undefined;
  /** The owner has read up to this message, and this many follow it. */
  readUpTo: number;
  unread: number;
}

/**
 * Each method is one request (files aside), never retried and never slept on, so that the caller
 * can pace them. Each has a deadline and fails only with a `TelegramError`.
 */
export interface Gateway extends Reader, Writer {
  /** Returns a function that stops the listening. */
  listen(listener: (hint: Hint) => void): () => void;
  connected(): boolean;
  /** Telegram's time, once there has been a connection. It costs no request. */
  now(): number | undefined;
}

export interface Reader {
  me(): Promise<Person>;
  /** `editLimit`: how long a message stays editable. */
  limits(): Promise<{ editLimit: number; serverTime: number }>;
  availableReactions(): Promise<string[]>;
  reactionNotificationsOn(): Promise<boolean>;
  /** One page of the account's groups, archived ones included; never broadcast channels. */
  groups(cursor?: string): Promise<{ groups: GroupName[]; next?: string | undefined }>;
  /** The group behind an invite link's hash, if the account is in it. */
  groupByInvite(hash: string): Promise<GroupName | undefined>;
  groupInfo(chat: Chat): Promise<GroupInfo>;
  /** A supergroup's admins and creator. */
  admins(chat: Chat): Promise<string[]>;
  /** The ids of up to 200 members. A supergroup can hide some or all of them. */
  members(chat: GroupName): Promise<string[]>;
  isMember(chat: GroupName, person: Person): Promise<boolean>;
  topics(chat: Chat, query: string): Promise<Topic[]>;
  /** The first page of the chat list. */
  recentChats(): Promise<RecentChat[]>;
  /** The one `pts` of all basic groups and private chats. */
  accountPts(): Promise<number>;
  /** Up to 100 chats. */
  activity(chats: Chat[]): Promise<Activity[]>;
  history(chat: Chat, range: Range): Promise<MessagePage>;
  search(chat: Chat, filter: 'pinned' | 'own', range: Range): Promise<MessagePage>;
  /** Up to 100 ids. Deleted messages are left out. */
  messages(chat: Chat, ids: number[]): Promise<Message[]>;
  download(file: FileInfo): Promise<Uint8Array>;
  /** Up to 100 ids. Messages with no reactions, deleted ones too, are left out. */
  reactionSummaries(chat: Chat, ids: number[]): Promise<ReactionSummary[]>;
  /** With no reactions this may fail as `message-gone`, which so proves no deletion. */
  reactions(chat: Chat, messageId: number, offset?: string): Promise<ReactionPage>;
}

/** All that the account can ever be made to write. */
export interface Writer {
  /** A repeated `randomId` gives the earlier message, or fails as `duplicate`. */
  send(chat: Chat, draft: Draft): Promise<{ id: number; date: number }>;
  /** Resolves to Telegram's date for the edit, if it gave one. An unchanged text is a success. */
  edit(chat: Chat, messageId: number, content: RichText): Promise<number | undefined>;
  /** Silently. A pin that is already so is a success. */
  pin(chat: Chat, messageId: number, pinned: boolean): Promise<void>;
}

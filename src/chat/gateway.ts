/** What the product needs of Telegram, in its own types. */
import type { Chat, GroupInfo, GroupName, Topic } from './group.js';
import type { Hint } from './hint.js';
import type { Draft, FileInfo, Message, NewFile, RichText } from './message.js';
import type { Person } from './person.js';
import type { ReactionNotifications, ReactionPage, ReactionSummary } from './reaction.js';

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

export interface Members {
  /** `isHuman` is false for a bot and a deleted account. */
  listed: { person: Person; isHuman: boolean }[];
  /** How many there are, as Telegram counts them. It is 0 if Telegram refuses to say. */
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

/** Runs each request of a call that takes several, such as each part of a file. */
export type EachRequest = <T>(request: () => Promise<T>) => Promise<T>;

/**
 * Each method is one request, never retried and never slept on, so that the caller can pace them.
 * Those that need several take an `EachRequest` for that. Each has a deadline and fails only with a `TelegramError`.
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
  reactionNotifications(): Promise<ReactionNotifications>;
  /** One page of the account's groups, archived ones included; never broadcast channels. */
  groups(cursor?: string): Promise<{ groups: GroupName[]; next?: string | undefined }>;
  /** The group behind an invite link's hash, if the account is in it. */
  groupByInvite(hash: string): Promise<GroupName | undefined>;
  groupInfo(chat: Chat): Promise<GroupInfo>;
  /** A supergroup's admins and creator. */
  admins(chat: Chat): Promise<string[]>;
  /** Up to 200. A supergroup can hide some or all of them. */
  members(chat: GroupName): Promise<Members>;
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
  /** All files in Saved Messages whose caption has these whole words, newest first. */
  findSaved(text: string, each?: EachRequest): Promise<Message[]>;
  /** What waits to go out in Saved Messages. Each `date` is when it is due. */
  scheduled(): Promise<Message[]>;
  download(file: FileInfo, each?: EachRequest): Promise<Uint8Array>;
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
  /** Resolves to an `uploadId`. A write does this by itself for a file that has none. */
  upload(file: NewFile, each?: EachRequest): Promise<string>;
  /** Gives a message in Saved Messages another caption and file, however old it is. */
  replaceFile(messageId: number, caption: RichText, file: NewFile): Promise<void>;
  /** Up to 100 messages of Saved Messages. Any other id is passed over. */
  deleteSaved(ids: number[], each?: EachRequest): Promise<void>;
  /**
   * Has Telegram put a text in Saved Messages at that time, which rings the owner's phone. Resolves
   * to its id in the queue, or to nothing if it was under 10 s ahead and so went out at once, silently.
   */
  schedule(draft: Omit<Draft, 'file'>, at: number): Promise<number | undefined>;
  /** Fails as `message-gone` once it has gone out or was deleted. */
  reschedule(queueId: number, content: RichText, at: number): Promise<void>;
  /** One that is gone already is a success. */
  unschedule(queueIds: number[]): Promise<void>;
  /** Takes back the "online" that writing shows. */
  setOffline(): Promise<void>;
}

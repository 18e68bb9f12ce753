/** What the product needs of Telegram, in its own types. Nothing here imports GramJS. */
import { HOUR } from '../time.js';

/** `id` is `-4567` for a basic group and `-1001234567890` for a supergroup. */
export interface Chat {
  id: string;
  accessHash?: string | undefined;
}

export const USUAL_EDIT_LIMIT = 48 * HOUR;

export const SAVED_MESSAGES: Chat = { id: 'me' };

/** A user, or a channel (whose id is negative) that reacts or writes as itself. */
export interface Person {
  id: string;
  /** As Telegram gives it: not yet safe to show. */
  name: string;
  username?: string | undefined;
  /** Present only if it can carry a mention: never for a channel or a `min` user. */
  accessHash?: string | undefined;
}

export interface GroupName extends Chat {
  title: string;
  username?: string | undefined;
  kind: 'basic' | 'supergroup';
}

export interface GroupInfo extends GroupName {
  member: boolean;
  canWrite: boolean;
  canPin: boolean;
  forum: boolean;
  /** The emoji that the group allows; empty when reactions are off. */
  reactions: 'all' | string[];
  /** Telegram named no setting, so `reactions` is a hopeful 'all'. */
  reactionsUnstated?: boolean | undefined;
  /** How many distinct emoji one message takes. */
  reactionsLimit: number;
  /** The gap that slow mode demands of this account; 0 for none. */
  slowMode: number;
  /** The auto-delete timer; 0 for none. */
  autoDelete: number;
  /** Basic groups only, where it comes with the rest. The creator is included. */
  admins?: string[] | undefined;
  /** By default the account writes here anonymously or as a channel. */
  disguised?: boolean | undefined;
  upgradedTo?: Chat | undefined;
  upgradedFrom?: Chat | undefined;
}

/** Offsets and lengths are in UTF-16 units. */
export type Entity = { offset: number; length: number } & (
  | { type: 'bold' | 'italic' | 'code' | 'pre' | 'strike' | 'spoiler' }
  | { type: 'mention'; userId: string; accessHash?: string | undefined }
);

export interface RichText {
  text: string;
  entities: Entity[];
}

export interface FileInfo {
  id: string;
  name: string;
  size: number;
  /** Opaque and short-lived: what `download` needs. */
  handle: string;
}

export interface Message extends RichText {
  id: number;
  date: number;
  /** Absent when never edited, and when Telegram hides the edit (a reaction can cause one). */
  editDate?: number | undefined;
  /** An anonymous admin's id is the group's own. */
  from: Person;
  /** Sent by this account: by queuebot or by the owner. */
  own: boolean;
  forwarded: boolean;
  /** A service message (someone joined, pinned…) has no text. */
  service: boolean;
  /** A true reply, not the mere link of a message to its topic. */
  replyTo?: number | undefined;
  topicId?: number | undefined;
  file?: FileInfo | undefined;
}

/** One emoji of one person. A custom emoji is `custom:ID`. Paid reactions are left out. */
export interface Reaction {
  person: Person;
  emoji: string;
  date: number;
}

export interface ReactionPage {
  /** In Telegram's own order. */
  reactions: Reaction[];
  /** Reactions on the whole message, not people. */
  count: number;
  nextOffset?: string | undefined;
}

export interface ReactionSummary {
  messageId: number;
  counts: Record<string, number>;
  recent: { personId: string; emoji: string; date: number }[];
  canSeeList: boolean;
}

export interface Draft extends RichText {
  /** A signed 64-bit number in decimal. */
  randomId: string;
  replyTo?: number | undefined;
  topicId?: number | undefined;
  silent?: boolean | undefined;
  /** Sent as a UTF-8 document, with the text as its caption. */
  file?: { name: string; mimeType: string; content: string } | undefined;
}

/** Messages come newest first, 100 at most; fewer than 100 means that there are no more. */
export interface Range {
  afterId?: number | undefined;
  beforeId?: number | undefined;
}

export interface Activity {
  chatId: string;
  topMessageId: number;
  /** Supergroups only: grows with each message, edit, pin and deletion, but not with reactions. */
  pts?: number | undefined;
}

export interface Topic {
  id: number;
  title: string;
  closed: boolean;
}

/** A push is only a hint: it can be lost, doubled or late. */
export type Hint =
  | { kind: 'connected' }
  | { kind: 'logged-out'; code: string }
  | { kind: 'reactions' | 'edited'; chatId: string; messageId: number }
  /** Deletions in basic groups name no chat: their message ids belong to the account. */
  | { kind: 'deleted'; chatId: string | undefined; messageIds: number[] }
  /** `group`: rights, membership, settings, a topic or an upgrade changed. */
  | { kind: 'pins' | 'group'; chatId: string }
  /** A new message in a group or Saved Messages that starts with `/q` or `/configure`. */
  | { kind: 'command'; chat: Chat; message: Message };

/**
 * Each method is one request (files aside), never retried and never slept on, so that the caller
 * can pace them. Each has a deadline and fails only with a `TelegramError`.
 */
export interface Gateway {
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
  topics(chat: Chat, query: string): Promise<Topic[]>;
  /** Up to 100 chats. */
  activity(chats: Chat[]): Promise<Activity[]>;
  history(chat: Chat, range: Range): Promise<Message[]>;
  search(chat: Chat, filter: 'pinned' | 'own', range: Range): Promise<Message[]>;
  /** Up to 100 ids. Deleted messages are left out. */
  messages(chat: Chat, ids: number[]): Promise<Message[]>;
  download(file: FileInfo): Promise<Uint8Array>;
  /** Up to 100 ids. Messages with no reactions, deleted ones too, are left out. */
  reactionSummaries(chat: Chat, ids: number[]): Promise<ReactionSummary[]>;
  /** With no reactions this may fail as `message-gone`, which so proves no deletion. */
  reactions(chat: Chat, messageId: number, offset?: string): Promise<ReactionPage>;
  /** A repeated `randomId` gives the earlier message, or fails as `duplicate`. */
  send(chat: Chat, draft: Draft): Promise<{ id: number; date: number }>;
  /** Resolves to Telegram's date for the edit, if it gave one. An unchanged text is a success. */
  edit(chat: Chat, messageId: number, content: RichText): Promise<number | undefined>;
  /** Silently. A pin that is already so is a success. */
  pin(chat: Chat, messageId: number, pinned: boolean): Promise<void>;
  /** Returns a function that stops the listening. */
  listen(listener: (hint: Hint) => void): () => void;
  connected(): boolean;
}

export type Failure =
  /** No connection: the request did not leave. */
  | 'offline'
  /** No answer, or a 500: a write may have worked. */
  | 'unsure'
  | 'flood'
  | 'slow-mode'
  /** `PEER_FLOOD` or a frozen account. */
  | 'restricted'
  | 'logged-out'
  /** Kicked, banned, or the group is gone or upgraded. */
  | 'no-access'
  | 'muted'
  | 'topic-closed'
  | 'topic-deleted'
  | 'edit-expired'
  | 'message-gone'
  | 'bad-mention'
  | 'duplicate'
  /** Any other refusal, a missing right to pin or to send files among them. */
  | 'refused';

export class TelegramError extends Error {
  constructor(
    readonly kind: Failure,
    /** Telegram's own name for it, such as `CHAT_WRITE_FORBIDDEN`. */
    readonly code: string,
    /** How long to wait, for `flood` and `slow-mode`. */
    readonly wait = 0,
  ) {
    super(code);
  }
}

export function failedAs(error: unknown, ...kinds: Failure[]): error is TelegramError {
  return error instanceof TelegramError && kinds.includes(error.kind);
}

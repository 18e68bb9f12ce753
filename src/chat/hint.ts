/** What Telegram says without being asked. */
import type { Chat } from './group.js';
import type { Message } from './message.js';

/** A change moved a `pts` on by `count`: a supergroup's, or with no `chatId` the account's. */
export interface Step {
  kind: 'step';
  chatId: string | undefined;
  pts: number;
  count: number;
  /** Set if the change is a new message. */
  messageId?: number | undefined;
  /** False if it came in the answer to a write, which says nothing of whether pushes work. */
  pushed: boolean;
}

/** A push is only a hint: it can be lost, doubled or late. */
export type Hint =
  | { kind: 'connected' }
  | { kind: 'logged-out'; code: string }
  | Step
  /** Telegram left pushes out: in one supergroup, or with no `chatId` anywhere. */
  | { kind: 'missed'; chatId: string | undefined }
  | { kind: 'reactions'; chatId: string; messageId: number }
  /** `reply` is the message as it is now, if it replies to another. */
  | { kind: 'edited'; chatId: string; messageId: number; reply?: Message }
  /** Deletions in basic groups name no chat: their message ids belong to the account. */
  | { kind: 'deleted'; chatId: string | undefined; messageIds: number[] }
  /** `group`: rights, membership, settings, a topic or an upgrade changed. */
  | { kind: 'pins' | 'group'; chatId: string }
  /** A new message in a group says that a member left, which may be the account itself. */
  | { kind: 'left'; chatId: string }
  /** A new message in a group says that the account itself has joined or was added. */
  | { kind: 'joined'; chatId: string }
  /** Any other new text in a group. */
  | { kind: 'text'; chatId: string; message: Message }
  /** A new message in a group or Saved Messages that starts with `/q` or `/configure`. */
  | { kind: 'command'; chat: Chat; message: Message };

/** What Telegram says without being asked. */
import type { Chat } from './group.js';
import type { Message } from './message.js';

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

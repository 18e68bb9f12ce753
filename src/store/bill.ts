/** A date's account, and the messages that show it. These shapes are part of the database format. */
import type { EventSettings, Locale } from '../config/types.js';
import type { Account } from '../roster/account.js';

/** One page of a bill in one group. */
export interface BillMessage {
  reason: string;
  groupId: string;
  page: number;
  sent?: { chatId: string; messageId: number; date: number } | undefined;
  /** A hash of the text that it is known to show. */
  shown?: string | undefined;
  /** Hashes of the last few texts whose edit got no answer, and may still land. */
  unanswered?: string[] | undefined;
  /** Telegram refuses edits to it. */
  frozen?: boolean | undefined;
  /** A hash of the summary of its reactions, when they were last read. */
  summary?: string | undefined;
  /** By payer: when their 💯 was found. */
  taps: Record<number, number>;
}

export interface Bill extends Account {
  /** That of its occurrence, like the three fields after it. */
  id: string;
  groupId: string;
  starts: number;
  settings: EventSettings;
  /** Each group that showed the list, with the post that the bill answers there. */
  copies: (Locale & {
    groupId: string;
    topicId?: number | undefined;
    replyTo?: number | undefined;
  })[];
  messages: BillMessage[];
  /** By group: when those who owe were last reminded there. */
  remindedAt?: Record<string, number> | undefined;
  /** Settled for long. It stays in the database but leaves the state. */
  archived?: boolean | undefined;
}

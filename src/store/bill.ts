/**
 * A date's account with the messages that show it, and a group's credit.
 * These shapes are part of the database format.
 */
import { z } from 'zod';
import { EventSettings, Locale, type Currency } from '../config/types.js';
import { Dues } from '../list/money/dues.js';

/** One page of a bill in one group. */
export const BillMessage = z.object({
  reason: z.string(),
  groupId: z.string(),
  page: z.number(),
  sent: z.object({ chatId: z.string(), messageId: z.number(), date: z.number() }).optional(),
  /** A hash of the text that it is known to show. */
  shown: z.string().optional(),
  /** Hashes of the last few texts whose edit got no answer, and may still land. */
  unanswered: z.array(z.string()).optional(),
  /** Telegram refuses edits to it. */
  frozen: z.boolean().optional(),
  /** A hash of the summary of its reactions, when they were last read. */
  summary: z.string().optional(),
  /** By payer: when their 💯 was found. */
  taps: z.record(z.number(), z.number()),
});
export type BillMessage = z.infer<typeof BillMessage>;

export const Bill = Dues.extend({
  /** That of its occurrence, like the three fields after it. */
  id: z.string(),
  groupId: z.string(),
  starts: z.number(),
  settings: EventSettings,
  wholeDay: z.boolean().optional(),
  /** Each group that showed the list, with the post that the bill answers there. */
  copies: z.array(
    Locale.extend({
      groupId: z.string(),
      topicId: z.number().optional(),
      replyTo: z.number().optional(),
      /** The group no longer shares the list, and sees only its own people. */
      unshared: z.boolean().optional(),
    }),
  ),
  messages: z.array(BillMessage),
  /** By group: when those who owe were last reminded there. */
  remindedAt: z.record(z.string(), z.number()).optional(),
  /** Settled for long. It stays in the database but leaves the state. */
  archived: z.boolean().optional(),
});
export type Bill = z.infer<typeof Bill>;

/** What the people of a group's lists have paid ahead in one currency. It is never archived. */
export const Credit = Dues.extend({
  id: z.string(),
  groupId: z.string(),
  /** For the times in the ledger. */
  timezone: z.string(),
});
export type Credit = z.infer<typeof Credit>;

export const CREDIT_PREFIX = 'credit:';

export const creditIdOf = (groupId: string, { code }: Currency): string =>
  `${CREDIT_PREFIX}${groupId}:${code}`;

export type MoneyAccount = Bill | Credit;

export const isBill = (account: MoneyAccount): account is Bill => 'copies' in account;

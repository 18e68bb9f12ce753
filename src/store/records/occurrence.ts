import { z } from 'zod';
import { Locale } from '../../config/types.js';
import { TypedAnswer } from '../../list/answers/typed-answers.js';
import { Stated } from '../../list/date-change.js';
import { Entry, List, Marks, Notice, Occurrence, StoredPerson } from '../../list/types.js';
import { byRulesOf } from './rule-data.js';

/** A text that a post showed, or was about to show. */
export const Version = z.object({
  hash: z.string(),
  /** When it was sent to Telegram, when Telegram confirmed it, and Telegram's own date for it. */
  triedAt: z.number(),
  shownAt: z.number().optional(),
  date: z.number().optional(),
  /** It was sent more than once, so a try that got no answer may still land. */
  repeated: z.boolean().optional(),
  firstRow: z.number(),
  people: z.array(z.string()),
  turn: z.string().optional(),
});
export type Version = z.infer<typeof Version>;

export const Retirement = z.enum(['expired', 'deleted', 'upgraded', 'unshared']);
export type Retirement = z.infer<typeof Retirement>;

export const Post = z.object({
  /** The reason of the message that carries it. */
  reason: z.string(),
  chatId: z.string(),
  page: z.number(),
  messageId: z.number().optional(),
  sentAt: z.number().optional(),
  topicId: z.number().optional(),
  /** When the group's auto-delete timer takes it. */
  autoDeletesAt: z.number().optional(),
  /** Someone deleted it while it showed the list. If the post after it goes too, the list is off. */
  struck: z.boolean().optional(),
  /** No longer where the list is shown. Its reactions count for as long as they can be read. */
  retired: Retirement.optional(),
  /** Telegram refuses edits to it. */
  frozen: z.boolean().optional(),
  /** Undefined until queuebot has pinned it, or has been refused. */
  pinned: z.boolean().optional(),
  marks: Marks,
  /** Oldest first, reaching back as far as a command can be old. */
  versions: z.array(Version),
});
export type Post = z.infer<typeof Post>;

/** A notice whose reactions count for its list. */
export const SentNotice = z.object({
  reason: z.string(),
  chatId: z.string(),
  messageId: z.number(),
  marks: Marks,
});
export type SentNotice = z.infer<typeof SentNotice>;

/** An occurrence as one group has it. */
export const Copy = Locale.extend({
  groupId: z.string(),
  topicId: z.number().optional(),
  /** The message that the first post answers. */
  replyTo: z.number().optional(),
  withdrawn: z.enum(['unshared', 'deleted']).optional(),
  posts: z.array(Post),
  /** Not yet put into a message. */
  notices: z.array(Notice),
  /** Oldest first. */
  sentNotices: z.array(SentNotice).optional(),
  /** The ids of those who typed `+` under the post, and not in reply to it. */
  typedUnder: z.array(z.string()).optional(),
});
export type Copy = z.infer<typeof Copy>;

/** A message that one person can agree to. */
const Asking = z.object({
  groupId: z.string(),
  expires: z.number(),
  /** The reason of the message that asks, and the messages where a reaction answers. */
  reason: z.string(),
  messageIds: z.array(z.number()),
  /** Who caused it, and who is asked. They can be the same. */
  askerId: z.string(),
  otherId: z.string(),
});

export const Question = z.discriminatedUnion('kind', [
  Asking.extend({ kind: z.literal('swap') }),
  Asking.extend({ kind: z.literal('meant'), asker: StoredPerson, answer: TypedAnswer }),
  // It goes to all the `asked`, and its `otherId` is empty. `agreed` has the id of everyone who tapped.
  Asking.extend({
    kind: z.literal('rule'),
    rule: z.string(),
    asked: z.array(StoredPerson),
    agreed: z.array(z.string()),
  }),
]);
export type Question = z.infer<typeof Question>;

export const OccurrenceRecord = Occurrence.extend({
  list: List.extend({
    entries: z.array(Entry.extend({ rules: byRulesOf('row') })),
    rules: byRulesOf('list'),
  }),
  id: z.string(),
  groupId: z.string(),
  /** Absent for one that a command made. */
  eventKey: z.string().optional(),
  /** What `/q new` stated, as against the defaults that it took from the config. */
  stated: Stated.optional(),
  /** The starts that edits of the config have moved it away from, the latest last. */
  formerStarts: z.array(z.number()).optional(),
  /** The first is in the occurrence's own group. */
  copies: z.array(Copy),
  /** The date of an organizer's latest command. */
  decidedAt: z.number().optional(),
  /** The tickets of the rows whose turns `/q next` has ended, for `/q back`. The latest is last. */
  turnsEnded: z.array(z.number()).optional(),
  questions: z.array(Question),
  /** It has a bill, even if that has left the state. */
  billed: z.boolean().optional(),
  /** Ended, with nothing left to write. It stays in the database but leaves the state. */
  archived: z.boolean().optional(),
});
export type OccurrenceRecord = z.infer<typeof OccurrenceRecord>;

import { z } from 'zod';
import type { GroupInfo, GroupName } from '../../chat/group.js';
import { StoredPerson } from '../../list/types.js';
import { byRulesOf } from './rule-data.js';

const name = z.object({ id: z.string(), title: z.string(), kind: z.enum(['basic', 'supergroup']) });
const StoredGroupName: z.ZodType<GroupName> = name;
const StoredGroupInfo: z.ZodType<GroupInfo> = name.extend({
  member: z.boolean(),
  canWrite: z.boolean(),
  canPin: z.boolean(),
  forum: z.boolean(),
  reactions: z.union([z.literal('all'), z.array(z.string())]),
  reactionsLimit: z.number(),
  slowMode: z.number(),
  autoDelete: z.number(),
});

export const TroubleKind = z.enum([
  'no-access',
  'muted',
  'no-reactions',
  'topic-closed',
  'refused',
]);
export type TroubleKind = z.infer<typeof TroubleKind>;

export const Trouble = z.object({
  kind: TroubleKind,
  since: z.number(),
  /** Telegram's name for a refusal. */
  code: z.string().optional(),
  told: z.boolean().optional(),
  /** Learned from a refused write, which only a write that works can disprove. */
  retryAt: z.number().optional(),
  /** Only this topic is paused. */
  topicId: z.number().optional(),
});
export type Trouble = z.infer<typeof Trouble>;

/** Some servers push a reaction that is given, but not one that is taken away. */
export const PushKind = z.enum(['messages', 'reactions', 'removals']);
export type PushKind = z.infer<typeof PushKind>;

/** A message that someone made queuebot send. */
export const Drawn = z.object({
  reason: z.string(),
  personId: z.string(),
  organizer: z.boolean(),
  /** When it went out, or until then when it was made. */
  at: z.number(),
  /** The ids of those it notifies, or the `@name` of someone on no list. */
  mentions: z.array(z.string()),
  /** Hashes of what it says, for telling a repeat. */
  says: z.array(z.string()),
});
export type Drawn = z.infer<typeof Drawn>;

export const GroupRecord = z.object({
  /** The id that the group had when it was chosen. `chat.id` changes with an upgrade. */
  id: z.string(),
  chat: StoredGroupName,
  info: StoredGroupInfo.optional(),
  /** By `groups add|remove` or `/q on|off`. It outranks the settings. */
  choice: z.enum(['added', 'removed']).optional(),
  /** The date of the last `/q on` or `/q off`, so that a late update cannot undo a newer one. */
  switched: z.object({ date: z.number(), messageId: z.number() }).optional(),
  /** The entries of `QUEUEBOT_GROUPS` that name this group. */
  settings: z.array(z.string()),
  trouble: Trouble.optional(),
  /** Pushes have announced several messages in a row in this supergroup. */
  messagePushes: z.boolean().optional(),
  /** The kinds of change that have come without a push here. */
  doubted: z.array(PushKind).optional(),
  /** The group states no allowed reactions. `told`: the owner knows; `work`: one has arrived. */
  unstatedReactions: z.enum(['told', 'work']).optional(),
  /** Commands up to this message are dealt with, and so are those sent before `commandsFrom`. */
  readUpTo: z.number().optional(),
  commandsFrom: z.number(),
  /** Every open post up to this message is in the database. */
  knownUpTo: z.number().optional(),
  /** The group had lists before this time, of which no copy was found. */
  knownSince: z.number().optional(),
  /** The members who chose a name with `/q name`. */
  named: z.array(StoredPerson).optional(),
  rules: byRulesOf('group'),
  /** Those of the last day. */
  drawn: z.array(Drawn),
});
export type GroupRecord = z.infer<typeof GroupRecord>;

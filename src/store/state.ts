/**
 * All that a running queuebot remembers. Each record is a row with a JSON column, so these shapes
 * are the database format: add optional fields freely, and change others only with a migration.
 */
import type { GroupInfo, GroupName } from '../chat/group.js';
import type { Draft } from '../chat/message.js';
import type { Person } from '../chat/person.js';
import type { FirstSeen, Locale } from '../config/types.js';
import type { DateChange, Plan, Stated } from '../roster/date-change.js';
import type { Marks, Notice, Occurrence } from '../roster/types.js';
import type { Cursor } from '../schedule/series.js';
import type { Bill } from './bill.js';

export interface Account {
  ownerId?: string | undefined;
  /** Grows with each occurrence and message, to name them. */
  serial: number;
  /** When queuebot was last running and connected. */
  aliveAt?: number | undefined;
  /** Telegram restricted the account, and nothing is written until the owner says so. */
  halted?: { code: string; at: number } | undefined;
  /** A push has announced a reaction, so this account gets such pushes. */
  reactionPushes?: boolean | undefined;
  /** What has been failing for minutes, by task. The owner has been told of each. */
  failing?: Record<string, { group?: string | undefined; text: string }> | undefined;
  /** The latest things that someone should fix, newest last. */
  problems: NotedProblem[];
}

export interface NotedProblem {
  at: number;
  /** The group's title at that time. */
  group?: string | undefined;
  groupId?: string | undefined;
  text: string;
  /** Up to its first colon, this names the cause. */
  reason?: string | undefined;
  /** Only for causes that the rest of the state does not show. */
  fixed?: boolean | undefined;
}

export type TroubleKind = 'no-access' | 'muted' | 'no-reactions' | 'topic-closed' | 'refused';

export interface Trouble {
  kind: TroubleKind;
  since: number;
  /** Telegram's name for a refusal. */
  code?: string | undefined;
  told?: boolean | undefined;
  /** Learned from a refused write, which only a write that works can disprove. */
  retryAt?: number | undefined;
  /** Only this topic is paused. */
  topicId?: number | undefined;
}

/** Some servers push a reaction that is given, but not one that is taken away. */
export type PushKind = 'messages' | 'reactions' | 'removals';

export interface GroupRecord {
  /** The id that the group had when it was chosen. `chat.id` changes with an upgrade. */
  id: string;
  chat: GroupName;
  info?: GroupInfo | undefined;
  /** By `groups add|remove` or `/q on|off`. It outranks the settings. */
  choice?: 'added' | 'removed' | undefined;
  /** The date of the last `/q on` or `/q off`, so that a late update cannot undo a newer one. */
  switched?: { date: number; messageId: number } | undefined;
  /** The entries of `QUEUEBOT_GROUPS` that name this group. */
  settings: string[];
  trouble?: Trouble | undefined;
  /** The kinds of change that have come without a push here. */
  doubted?: PushKind[] | undefined;
  /** The group states no allowed reactions. `told`: the owner knows; `work`: one has arrived. */
  unstatedReactions?: 'told' | 'work' | undefined;
  /** Commands up to this message are dealt with, and so are those sent before `commandsFrom`. */
  readUpTo?: number | undefined;
  commandsFrom: number;
  /** Every open post up to this message is in the database. */
  knownUpTo?: number | undefined;
  /** The members who chose a name with `/q name`. */
  named?: Person[] | undefined;
  /** The last `/q teams` of each recent event, with everyone as `identityOf` gives them. */
  deals?: { event: string; teams: string[][] }[] | undefined;
  /** Who was answered in the last minute. */
  answered: { personId: string; at: number; organizer: boolean }[];
}

export interface AcceptedConfig {
  source: {
    text: string;
    /** Reactions that Telegram had, beyond the standard ones, when it was accepted. */
    newEmoji: string[];
    /** What the group allowed then, if not all. A role with no emoji has one of these. */
    allowed?: string[] | undefined;
    /** It fixes the year of each date that has none. */
    firstSeen?: FirstSeen | undefined;
    /** Which keys there were when it was accepted. Absent for the first edition. */
    edition?: number | undefined;
  };
  chatId: string;
  messageId: number;
  topicId?: number | undefined;
  /** When its message was sent, and when this version was accepted. */
  date: number;
  acceptedAt: number;
  /** The `key` of each event, and since when the config has had it. */
  readAt: Record<string, number>;
  cursors: Record<string, Cursor>;
  /** Forum topics that the config names by title. */
  topics: Record<string, number>;
  /** Hashes of the warnings given, so that none is given twice. */
  warned: string[];
  unpinned?: boolean | undefined;
}

interface ConfigRecord {
  groupId: string;
  accepted?: AcceptedConfig | undefined;
  /** What became of the version last seen of each recent config message, by `chatId:messageId`. */
  seen: Record<string, Seen>;
  changedDates?: ChangedDate[] | undefined;
  /** For each date that an edit has moved or renamed, what calendars still know it by. */
  calendarKeys?: Record<string, string> | undefined;
}

/**
 * A date of the config that a command changed or called off. It outlasts the date's list, or a
 * date that was brought forward would be posted again at its usual time.
 */
export interface ChangedDate {
  eventKey: string;
  planned: Plan;
  change?: DateChange | undefined;
  /** Called off before it was posted, so it gets no post. */
  cancelled?: Occurrence['cancelled'];
  /** When it was last changed, by Telegram's clock. */
  at: number;
}

export interface Seen {
  version: string;
  /**
   * `foreign`: not by an admin. `old`: older than the accepted config, and not edited since.
   * `unusable`: it has no tag or cannot be read, and that was said.
   */
  verdict: 'good' | 'broken' | 'foreign' | 'old' | 'unusable';
  /** A hash of the reactions that the group allowed at the time. */
  rules?: string | undefined;
}

/** A text that a post showed, or was about to show. */
export interface Version {
  hash: string;
  /** When it was sent to Telegram, when Telegram confirmed it, and Telegram's own date for it. */
  triedAt: number;
  shownAt?: number | undefined;
  date?: number | undefined;
  /** It was sent more than once, so a try that got no answer may still land. */
  repeated?: boolean | undefined;
  firstRow: number;
  people: string[];
  turn?: string | undefined;
}

export type Retirement = 'expired' | 'deleted' | 'upgraded' | 'unshared';

export interface Post {
  /** The reason of the message that carries it. */
  reason: string;
  chatId: string;
  page: number;
  messageId?: number | undefined;
  sentAt?: number | undefined;
  topicId?: number | undefined;
  /** When the group's auto-delete timer takes it. */
  autoDeletesAt?: number | undefined;
  /** Someone deleted it while it showed the list. If the post after it goes too, the list is off. */
  struck?: boolean | undefined;
  /** No longer where the list is shown. Its reactions count for as long as they can be read. */
  retired?: Retirement | undefined;
  /** Telegram refuses edits to it. */
  frozen?: boolean | undefined;
  /** Undefined until queuebot has pinned it, or has been refused. */
  pinned?: boolean | undefined;
  marks: Marks;
  /** Oldest first, reaching back as far as a command can be old. */
  versions: Version[];
}

/** A notice whose reactions count for its list. */
export interface SentNotice {
  reason: string;
  chatId: string;
  messageId: number;
  marks: Marks;
}

/** An occurrence as one group has it. */
export interface Copy extends Locale {
  groupId: string;
  topicId?: number | undefined;
  /** The message that the first post answers. */
  replyTo?: number | undefined;
  withdrawn?: 'unshared' | 'deleted' | undefined;
  posts: Post[];
  /** Not yet put into a message. */
  notices: Notice[];
  /** Oldest first. */
  sentNotices?: SentNotice[] | undefined;
}

interface Decision {
  command: string;
  by: Pick<Person, 'id' | 'name'>;
  at: number;
  /** Whom it concerned. */
  personId?: string | undefined;
}

/** A notice that takes an answer. */
export interface Question {
  groupId: string;
  expires: number;
  /** The reason of the message that asks, and the messages where a reaction answers. */
  reason: string;
  messageIds: number[];
}

export interface SwapRequest extends Question {
  askerId: string;
  otherId: string;
}

export interface OccurrenceRecord extends Occurrence {
  id: string;
  groupId: string;
  /** Absent for one that a command made. */
  eventKey?: string | undefined;
  /** What `/q new` stated, as against the defaults that it took from the config. */
  stated?: Stated | undefined;
  /** The starts that edits of the config have moved it away from, the latest last. */
  formerStarts?: number[] | undefined;
  /** The first is in the occurrence's own group. */
  copies: Copy[];
  decisions: Decision[];
  swaps: SwapRequest[];
  /** It has a bill, even if that has left the state. */
  billed?: boolean | undefined;
  /** Ended, with nothing left to write. It stays in the database but leaves the state. */
  archived?: boolean | undefined;
}

export interface Outgoing extends Draft {
  /** Unique for ever: a second message with the same reason is never stored, so never sent. */
  reason: string;
  /** `me` for Saved Messages. */
  groupId: string;
  kind: 'post' | 'notice' | 'answer' | 'pin' | 'bill';
  occurrenceId?: string | undefined;
  /** The text to send with no entities if a mention is refused. */
  fallback?: string | undefined;
  /** What to say instead if the file is refused. */
  withoutFile?: string | undefined;
  askedBy?: { personId: string; organizer: boolean } | undefined;
  createdAt: number;
  expires?: number | undefined;
  /** It calls this person, and is stale once it is no longer their turn. */
  turnOf?: string | undefined;
  /** It offers a place to the entries with these tickets. */
  offersTo?: number[] | undefined;
  /** An own message from this time on that reads the same is this one, sent before data was lost. */
  causedAt?: number | undefined;
  /** It may have gone out, in this chat and after this message. */
  tried?: { chatId: string; afterId: number } | undefined;
  /** How often Telegram has answered that it has had this message already. */
  duplicates?: number | undefined;
  /** Once there is an outcome, the row keeps no text and leaves the state. */
  outcome?: { chatId: string; messageId: number } | 'dropped' | undefined;
}

/** What pacing must remember across a restart, by chat or by method. */
export interface Pace {
  key: string;
  writes: number[];
  wait?: { from: number; until: number } | undefined;
}

export interface State {
  account: Account;
  groups: Record<string, GroupRecord>;
  configs: Record<string, ConfigRecord>;
  occurrences: Record<string, OccurrenceRecord>;
  bills: Record<string, Bill>;
  outbox: Record<string, Outgoing>;
  pace: Record<string, Pace>;
}

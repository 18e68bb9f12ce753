/** What the engine keeps about a group in memory only. After a restart, it looks again. */
import type { Message } from '../../chat/message.js';
import type { Person } from '../../chat/person.js';
import type { PushKind } from '../../store/state.js';
import { noBackoff, type Backoff } from './backoff.js';
import { oneAtATime, type InTurn } from './one-at-a-time.js';

export const CHORE_NAMES = [
  'glance',
  'info',
  'recover',
  'pins',
  'plan',
  'lists',
  'bills',
  'commands',
  'posts',
] as const;
export type ChoreName = (typeof CHORE_NAMES)[number];

interface Chore extends Backoff {
  ranAt: number;
  /** It is due from then, and goes before routine reads. */
  askedFor: number;
  /** It is due from then, as the budget allows: a heartbeat found a change that it looks for. */
  staleSince: number;
  /** Its last run failed or was put off, and had been due since then. */
  unfinished?: { urgent: number; routine: number } | undefined;
  /** When it last worked. */
  doneAt: number;
}

/** How one post's reactions were last read. */
export interface PostReading {
  /** When the reading began. */
  at: number;
  /** The summary that led to the reading. */
  summary?: string | undefined;
  /** By person, the emoji that a reading of several pages lacked. A second one must agree on each. */
  missing: Map<string, string[]>;
  /** Reactions that Telegram counts but does not list. */
  unlisted: number;
  /** What the last summary said of who reacted. A `blind` one counts reactions but names nobody. */
  summarised?: 'people' | 'blind' | undefined;
}

/** A push about a post. It is not `sure` if it may be only the echo of an edit by queuebot. */
interface Push {
  at: number;
  sure: boolean;
}

export interface ListWatch {
  /** Reactions are known up to this time. */
  checkedAt?: number | undefined;
  /** When changes that no push announced were last looked for. */
  polledAt?: number | undefined;
  changedAt: number;
  /** When it was last checked that its people are still in the group, and how often it has been. */
  members?: { at: number; round: number };
  /** By message reason. */
  readings: Map<string, PostReading>;
  /** By message reason: those since its last reading began. */
  pushes: Map<string, Push[]>;
  /** The members who last changed the list. */
  actors?: { people: Person[]; at: number };
  /** Whose doing the latest notice of each kind and subject was. */
  causes: Map<string, Person>;
  /** Posts to be read next. */
  dirty: Set<string>;
}

export interface Watch {
  chores: Record<ChoreName, Chore>;
  /** The group's history has been searched for posts that the database lacks. */
  recovered: boolean;
  /** queuebot's own messages that the database does not know. */
  strays: Message[];
  /** The commands that stray posts answer. */
  origins: Message[];
  searchedAt: number;
  /** When the next post is due. */
  planAt: number;
  cursorsAt: number;
  pinnedIds: number[];
  /** The pins have been read since the history was searched, so the stored config is up to date. */
  configChecked: boolean;
  /** The config was missing from the last look at the pins. */
  configMissing: boolean;
  /** The chat from before an upgrade whose pins have been read. */
  pinsReadIn?: string | undefined;
  admins?: { ids: string[]; at: number } | undefined;
  /** When each recent command or answer was pushed, by message id. */
  heardAt: Map<number, number>;
  /** Since the history was last read, nothing is known to have come without a push. */
  pushesSuffice: boolean;
  /** The messages of a time without news are still to be read. */
  isCatchingUp: boolean;
  /** Replies that were edited after they were read, by message id. */
  editedReplies: Map<number, Message>;
  /** The last message that was sent with no `typed: yes`. A later config must not make it count. */
  chatterUpTo?: number;
  /** The last few messages that pushes have named, since a push can come before a message is known to matter. */
  pushedIds: number[];
  lists: Map<string, ListWatch>;
  /** When summaries were last polled, and before when no list is read again. */
  polledAt: number;
  restUntil: number;
  /** A command from another group may read this group's lists, but never beside its pass. */
  readingLists: InTurn;
  /** Reading reactions in this chat fails since then. */
  unreadable?: (Backoff & { since: number }) | undefined;
  /** By job key. */
  writes: Map<string, Backoff>;
  /** The last start or change of config, and the last command. After each, more is likely to come. */
  stirredAt: number;
  commandAt: number;
  /** Its routine reads line up from then, behind the first glance at every other group. */
  inLineFrom?: number | undefined;
  /** The id of the newest message, as of the last heartbeat that told it. */
  topId?: number | undefined;
  /** How many changes in a row a push has announced. */
  announced: Record<PushKind, number>;
}

export function newWatch(now: number): Watch {
  const chore = (): Chore => ({
    ...noBackoff(),
    ranAt: -Infinity,
    askedFor: Infinity,
    staleSince: Infinity,
    doneAt: -Infinity,
  });
  return {
    chores: Object.fromEntries(CHORE_NAMES.map((name) => [name, chore()])) as Watch['chores'],
    recovered: false,
    strays: [],
    origins: [],
    searchedAt: 0,
    planAt: -Infinity,
    cursorsAt: -Infinity,
    pinnedIds: [],
    configChecked: false,
    configMissing: false,
    heardAt: new Map(),
    pushesSuffice: false,
    isCatchingUp: true,
    editedReplies: new Map(),
    pushedIds: [],
    lists: new Map(),
    polledAt: -Infinity,
    restUntil: -Infinity,
    readingLists: oneAtATime(),
    writes: new Map(),
    stirredAt: now,
    commandAt: -Infinity,
    announced: { messages: 0, reactions: 0, removals: 0 },
  };
}

export function listWatch(watch: Watch, occurrenceId: string): ListWatch {
  let list = watch.lists.get(occurrenceId);
  if (!list) {
    list = {
      changedAt: -Infinity,
      readings: new Map(),
      pushes: new Map(),
      causes: new Map(),
      dirty: new Set(),
    };
    watch.lists.set(occurrenceId, list);
  }
  return list;
}

/** After a time without news, everything may have changed. */
export function forgetLooks(watch: Watch, now: number): void {
  for (const chore of Object.values(watch.chores))
    Object.assign(chore, noBackoff(), { ranAt: -Infinity });
  for (const list of watch.lists.values()) list.readings.clear();
  Object.assign(watch, {
    planAt: -Infinity,
    polledAt: -Infinity,
    topId: undefined,
    pushesSuffice: false,
    isCatchingUp: true,
    inLineFrom: undefined,
    stirredAt: now,
  });
  if (watch.unreadable) watch.unreadable.retryAt = -Infinity;
  watch.writes.clear();
}

export function markStale({ chores }: Watch, name: ChoreName, now: number): void {
  chores[name].staleSince = Math.min(chores[name].staleSince, now);
}

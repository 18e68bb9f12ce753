import type { Clock } from '../../../time.js';
import type { Files } from './files.js';
import type { Journal } from './journal.js';
import type { Switches } from './switches.js';
import type { User } from './user.js';

/** Whoever can write or react: a user, or a channel as itself. */
export type Actor = User | ChatInfo;

export interface Settings {
  title: string;
  username: string | undefined;
  forum: boolean;
  reactions: 'all' | string[];
  reactionsLimit: number;
  /** Whether members may see who reacted. */
  canSeeList: boolean;
  /** The gap between two messages of someone who is no admin. Supergroups only. */
  slowMode: number;
  autoDelete: number;
  membersCanPin: boolean;
  membersCanSendFiles: boolean;
  membersCanReact: boolean;
  /** Whether members who are no admins must pay for each message. Supergroups only. */
  paidMessages: boolean;
  /** Whether a supergroup hides earlier messages from the account when it is next admitted. */
  hiddenPrehistory: boolean;
  /** Whether a supergroup lists only its admins and bots to someone who is no admin. */
  hiddenMembers: boolean;
  /** Whom the account writes as in a supergroup, unless a send says otherwise. */
  ownerWritesAs: 'self' | 'anonymous-admin' | ChatInfo;
  /** Where the owner keeps the chat in their list. */
  archived: boolean;
  keptOnTop: boolean;
}

const DEFAULTS: Omit<Settings, 'title'> = {
  username: undefined,
  forum: false,
  reactions: 'all',
  reactionsLimit: 11,
  canSeeList: true,
  slowMode: 0,
  autoDelete: 0,
  membersCanPin: false,
  membersCanSendFiles: true,
  membersCanReact: true,
  paidMessages: false,
  hiddenPrehistory: false,
  hiddenMembers: false,
  ownerWritesAs: 'self',
  archived: false,
  keptOnTop: false,
};

/** The part of the world that chats and messages read. */
export interface Surroundings {
  readonly clock: Clock;
  readonly switches: Switches;
  readonly owner: User;
  readonly users: Map<string, User>;
  readonly files: Files;
  readonly journal: Journal;
  readonly counters: { pts: number; messageId: number };
  named(username: string): Actor | undefined;
  telegramTime(): number;
  randomLong(): string;
}

/** A chat apart from its messages: what it is, who is in it, and who may do what. */
export class ChatInfo {
  revision = 0;
  /** In marked form: `-4567`, `-1001234567890`, or the other user's id. */
  readonly id: string;
  readonly accessHash: string;
  readonly inviteHash: string;
  readonly date: number;
  readonly settings: Settings;
  /** The creator is one. */
  readonly admins = new Set<Actor>();
  /** Everyone who has been seen here and has not left. */
  readonly members = new Set<User>();
  /** Those whom an admin removed. */
  readonly banned = new Set<User>();
  /** How the owner stands here. */
  standing: 'member' | 'muted' | 'kicked' | 'outside' = 'member';
  upgradedTo: this | undefined;
  upgradedFrom: this | undefined;
  /** Only channels count their own updates and messages: other chats share the account's. */
  readonly counters: { pts: number; messageId: number };
  ownerWroteAt = -Infinity;
  /** The ids up to which the owner has read, and up to which history is hidden from the account. */
  readUpTo = 0;
  hiddenUpTo = 0;

  constructor(
    readonly world: Surroundings,
    readonly kind: 'basic' | 'supergroup' | 'broadcast' | 'private',
    readonly bareId: number,
    /** In a private chat, the other person. */
    readonly creator: User,
    settings: Partial<Settings> & { title: string },
  ) {
    this.id = String(this.isChannel ? -1e12 - bareId : kind === 'basic' ? -bareId : bareId);
    this.accessHash = world.randomLong();
    this.inviteHash = `Invite${bareId.toString(36)}_link`;
    this.date = world.telegramTime();
    this.settings = { ...DEFAULTS, ...settings };
    this.counters = this.isChannel ? { pts: 1, messageId: 0 } : world.counters;
    this.admins.add(creator);
    this.members.add(creator).add(world.owner);
  }

  get name(): string {
    return this.settings.title;
  }

  get username(): string | undefined {
    return this.settings.username;
  }

  get isChannel(): boolean {
    return this.kind === 'supergroup' || this.kind === 'broadcast';
  }

  get joined(): boolean {
    return this.standing === 'member' || this.standing === 'muted';
  }

  /** The group or channel under whose name the account writes here by default. */
  get ownerMask(): ChatInfo | undefined {
    const { ownerWritesAs } = this.settings;
    if (!this.isChannel || ownerWritesAs === 'self') return undefined;
    if (ownerWritesAs !== 'anonymous-admin') return ownerWritesAs;
    return this.admins.has(this.world.owner) ? this : undefined;
  }

  /** This chat, or the supergroup that it became. */
  get current(): this {
    return this.upgradedTo ?? this;
  }

  get isSavedMessages(): boolean {
    return this.id === this.world.owner.id;
  }

  mayPin(who: Actor): boolean {
    if (who === this.world.owner && this.standing !== 'member') return false;
    // In a public supergroup only admins may pin, whatever its default rights say.
    return this.admins.has(who) || (this.settings.membersCanPin && this.username === undefined);
  }

  meet(who: Actor): void {
    if (who.kind !== 'user') return;
    this.members.add(who);
    this.banned.delete(who);
  }

  nextMessageId(): number {
    return ++this.counters.messageId;
  }
}

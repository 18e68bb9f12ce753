import type { ReactionNotifications } from '../../../chat/reaction.js';
import { MINUTE, SECOND, systemClock, type Clock } from '../../../time.js';
import { seconds } from '../tl.js';
import type { Actor, Settings } from './chat-info.js';
import { Chat, type Change, type News } from './chat.js';
import { Faults } from './faults.js';
import { Files } from './files.js';
import { Journal } from './journal.js';
import { DEFAULT_ACCOUNT, Logins, type Account, type Connection } from './logins.js';
import type { Message } from './message.js';
import { Network } from './network.js';
import { ReadLimits, REPORTED_LIMITS } from './read-limits.js';
import { ScheduledQueue } from './scheduled.js';
import { action } from './service-actions.js';
import type { Switches } from './switches.js';
import { User, type UserOptions } from './user.js';

/** How long the owner shows as online after writing. */
const ONLINE_FOR = 5 * MINUTE;

export interface WorldOptions {
  clock?: Clock;
  /** Like `Math.random`. */
  random?: () => number;
  switches?: Switches;
  /** Whether reads are held to the limits that users have reported. */
  readLimits?: boolean;
  reactionNotifications?: ReactionNotifications;
  owner?: UserOptions & { name?: string; id?: number };
  account?: Partial<Account>;
}

export interface GroupOptions extends Partial<Settings> {
  kind?: 'basic' | 'supergroup';
  creator?: User;
  admins?: User[];
  members?: User[];
  ownerIsAdmin?: boolean;
}

/** All of Telegram, as far as one account can see it. */
export class World {
  readonly clock: Clock;
  readonly switches: Switches;
  readonly account: Account;
  readonly owner: User;
  readonly saved: Chat;
  /** The queue of Saved Messages. */
  readonly scheduled: ScheduledQueue;
  /** Both by marked id. */
  readonly users = new Map<string, User>();
  readonly chats = new Map<string, Chat>();
  /** The owner's setting for whose reactions are pushed. */
  reactionNotifications: ReactionNotifications;
  readonly journal = new Journal();
  readonly faults: Faults;
  readonly readLimits: ReadLimits;
  readonly network = new Network();
  readonly logins = new Logins(this);
  readonly files = new Files(this);
  readonly counters = { pts: 1, messageId: 100 };
  /** What each `random_id` has sent, and those whose first call is still under way. */
  readonly sentBy = new Map<string, Message>();
  readonly inFlight = new Set<string>();
  /** Flood waits by method, and slow-mode waits by chat. `heard`: the client got the refusal. */
  readonly waits = new Map<string, { until: number; heard: boolean }>();
  /** The connection whose call is running: it learns of its own changes from the answer. */
  acting: Connection | undefined;
  private onlineUntil = -Infinity;
  readonly random: () => number;
  private readonly listeners = new Set<(change: Change) => void>();
  private founder: User | undefined;

  constructor(
    { clock = systemClock, random = Math.random, ...options }: WorldOptions,
    methods: string[],
    readonly push: (news: News) => void,
  ) {
    this.faults = new Faults(methods);
    this.readLimits = new ReadLimits(methods);
    if (options.readLimits ?? true) {
      for (const [name, limit] of Object.entries(REPORTED_LIMITS)) this.readLimits.set(name, limit);
    }
    this.clock = clock;
    this.random = random;
    this.switches = { ...options.switches };
    this.account = { ...DEFAULT_ACCOUNT, ...options.account };
    const { name = 'Olive Owner', id = 7_000_000_000, ...owner } = options.owner ?? {};
    this.owner = new User(String(id), this.randomLong(), name, owner, this.account.phone);
    this.users.set(this.owner.id, this.owner);
    this.saved = this.privateChat(this.owner);
    this.scheduled = new ScheduledQueue(this.saved);
    this.reactionNotifications = options.reactionNotifications ?? 'contacts';
  }

  /** The messages that rang the owner's phone, oldest first. */
  get rang(): Message[] {
    const all = [...this.chats.values()].flatMap(({ log }) => log.filter(({ rang }) => rang));
    return all.sort((a, b) => a.date - b.date);
  }

  /** Whether a call through a door has left the owner showing as online. */
  get ownerOnline(): boolean {
    return this.clock.now() < this.onlineUntil;
  }

  set ownerOnline(online: boolean) {
    this.onlineUntil = online ? this.clock.now() + ONLINE_FOR : -Infinity;
  }

  user(name: string, options: UserOptions = {}): User {
    const user = new User(
      String(6_000_000_000 + this.users.size),
      this.randomLong(),
      name,
      options,
    );
    this.users.set(user.id, user);
    return user;
  }

  /** A supergroup unless `kind` says otherwise. The owner is a plain member by default. */
  group(title: string, options: GroupOptions = {}): Chat {
    const {
      kind = 'supergroup',
      creator,
      admins = [],
      members = [],
      ownerIsAdmin,
      ...rest
    } = options;
    if (kind === 'basic' && (rest.username || rest.forum || rest.slowMode)) {
      throw new Error('A basic group has no username, topics or slow mode.');
    }
    const chat = this.addChat(kind, creator ?? admins[0] ?? this.someone(), { ...rest, title });
    for (const admin of admins) chat.admins.add(admin);
    if (ownerIsAdmin) chat.admins.add(this.owner);
    for (const member of [...admins, ...members]) chat.meet(member);
    const create = kind === 'basic' ? action.createBasic : action.createChannel;
    chat.say(chat.creator, '', { action: create(title) });
    return chat;
  }

  /** A broadcast channel. It can write and react in supergroups; the owner reads it if `joined`. */
  channel(title: string, { username, joined }: { username?: string; joined?: boolean } = {}): Chat {
    const chat = this.addChat('broadcast', this.someone(), { title, username, canSeeList: false });
    if (!joined) chat.standing = 'outside';
    chat.say(chat, '', { action: action.createChannel(title) });
    return chat;
  }

  privateChat(user: User): Chat {
    const chat =
      this.chats.get(user.id) ??
      new Chat(this, 'private', Number(user.id), user, { title: user.name });
    this.chats.set(chat.id, chat);
    return chat;
  }

  /** Whoever has this username, given without the `@`. */
  named(username: string): Actor | undefined {
    const wanted = username.toLowerCase();
    for (const actors of [this.users, this.chats]) {
      for (const actor of actors.values())
        if (actor.username?.toLowerCase() === wanted) return actor;
    }
    return undefined;
  }

  /** Pushes `updateChannelTooLong` for a supergroup, and otherwise `updatesTooLong`. */
  pushTooLong(chat?: Chat): void {
    this.push({ kind: 'too-long', chat });
  }

  /** Hears every change, whoever made it. Returns a function that stops the listening. */
  onChange(listener: (change: Change) => void): () => void {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  }

  announce(change: Change): void {
    this.push(change);
    // A change that a listener makes must be pushed to the acting connection too.
    const { acting } = this;
    this.acting = undefined;
    try {
      for (const listener of this.listeners) listener(change);
    } finally {
      this.acting = acting;
    }
  }

  addChat(
    kind: Chat['kind'],
    creator: User,
    settings: Partial<Settings> & { title: string },
  ): Chat {
    const bareId = (kind === 'basic' ? 4_000_000 : 2_000_000_000) + this.chats.size;
    const chat = new Chat(this, kind, bareId, creator, settings);
    this.chats.set(chat.id, chat);
    return chat;
  }

  /** The time, cut to the whole second that Telegram would report. */
  telegramTime(): number {
    return seconds(this.clock.now()) * SECOND;
  }

  /** A signed 64-bit number in decimal. */
  randomLong(): string {
    const half = () => BigInt(Math.floor(this.random() * 2 ** 32));
    return String(BigInt.asIntN(64, (half() << 32n) | half() | 1n));
  }

  private someone(): User {
    return (this.founder ??= this.user('Fran Founder'));
  }
}

import { Message, type SayOptions } from './message.js';
import { refuse } from './refusal.js';
import { action } from './service-actions.js';
import { Topic } from './topic.js';
import type { User } from './user.js';
import type { World } from './world.js';

/** Whoever can write or react: a user, or a channel as itself. */
export type Actor = User | Chat;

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
  /** Whom the account writes as in a supergroup, unless a send says otherwise. */
  ownerWritesAs: 'self' | 'anonymous-admin' | Chat;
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
  ownerWritesAs: 'self',
  archived: false,
  keptOnTop: false,
};

/** A group, a broadcast channel, or a private chat (Saved Messages is the owner's with themself). */
export class Chat {
  revision = 0;
  /** In marked form: `-4567`, `-1001234567890`, or the other user's id. */
  readonly id: string;
  readonly accessHash: string;
  readonly inviteHash: string;
  readonly date: number;
  readonly settings: Settings;
  /** The creator is one. */
  readonly admins = new Set<Actor>();
  /** Everyone who has been seen here. */
  readonly members = new Set<User>();
  /** Every message ever, oldest first: service messages and deleted ones too. */
  readonly log: Message[] = [];
  readonly topics = new Map<number, Topic>();
  /** How the owner stands here. */
  standing: 'member' | 'muted' | 'kicked' | 'outside' = 'member';
  upgradedTo: Chat | undefined;
  upgradedFrom: Chat | undefined;
  /** Only channels count their own updates and messages: other chats share the account's. */
  readonly counters: { pts: number; messageId: number };
  ownerWroteAt = -Infinity;
  private readonly byId = new Map<number, Message>();

  constructor(
    readonly world: World,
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
    if (this.isChannel) this.topics.set(1, new Topic(this, 1, 'General', this.date));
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
  get ownerMask(): Chat | undefined {
    const { ownerWritesAs } = this.settings;
    if (!this.isChannel || ownerWritesAs === 'self') return undefined;
    if (ownerWritesAs !== 'anonymous-admin') return ownerWritesAs;
    return this.admins.has(this.world.owner) ? this : undefined;
  }

  /** This chat, or the supergroup that it became. */
  get current(): Chat {
    return this.upgradedTo ?? this;
  }

  /** What people see, oldest first, without service messages. */
  get messages(): Message[] {
    return this.log.filter((message) => !message.deleted && !message.options.action);
  }

  /** All that was ever sent through a door, deleted messages too. */
  get sent(): Message[] {
    return this.log.filter((message) => message.options.randomId !== undefined);
  }

  get pins(): Message[] {
    return this.log.filter((message) => message.pinned && !message.deleted);
  }

  /** A message that the account can fetch. */
  message(id: number): Message | undefined {
    const message = this.byId.get(id);
    return message && !message.deleted && !message.unseen ? message : undefined;
  }

  mayPin(who: Actor): boolean {
    if (who === this.world.owner && this.standing !== 'member') return false;
    return this.admins.has(who) || this.settings.membersCanPin;
  }

  say(who: Actor, text: string, options: SayOptions = {}): Message {
    if (this.upgradedTo) throw new Error(`${this.name} was upgraded: write in its .current.`);
    if (!this.isChannel && (options.anonymous || who.kind !== 'user'))
      refuse('SEND_AS_PEER_INVALID');
    if (options.topic?.deleted) refuse('TOPIC_DELETED');
    const topic = options.topic?.id === 1 ? undefined : options.topic;
    const message = new Message(this, who, text, { ...options, topic });
    this.log.push(message);
    this.byId.set(message.id, message);
    this.meet(who);
    if (message.own && !options.action) {
      this.ownerWroteAt = this.world.clock.now();
      this.world.logins.voidCodesIn(text);
    }
    this.world.announce({ kind: 'said', chat: this, message });
    return message;
  }

  set(settings: Partial<Settings>): void {
    Object.assign(this.settings, settings);
    // It shows in each message's reactions.
    if ('canSeeList' in settings) for (const message of this.log) message.revision++;
    this.changed();
    if (settings.autoDelete !== undefined) this.note(action.autoDelete(settings.autoDelete));
  }

  /** An empty list switches reactions off. Those already given stay. */
  setReactions(reactions: 'all' | string[]): void {
    this.set({ reactions });
  }

  setSlowMode(slowMode: number): void {
    this.set({ slowMode });
  }

  setAutoDelete(autoDelete: number): void {
    this.set({ autoDelete });
  }

  promote(who: User = this.world.owner): void {
    this.admins.add(who);
    this.meet(who);
    this.changed(who);
  }

  demote(who: User = this.world.owner): void {
    this.admins.delete(who);
    this.changed(who);
  }

  /** This and the next three act on the owner. An admin who is kicked or muted is demoted. */
  kick(): void {
    if (this.kind === 'basic') this.note(action.remove(this.world.owner.id));
    this.stand('kicked');
  }

  readmit(): void {
    this.stand('member');
    this.note(action.add(this.world.owner.id));
  }

  mute(): void {
    this.stand('muted');
  }

  unmute(): void {
    if (this.standing === 'muted') this.stand('member');
  }

  createTopic(title: string): Topic {
    if (!this.settings.forum) refuse('CHANNEL_FORUM_MISSING');
    const topic = new Topic(this, this.counters.messageId + 1, title, this.world.telegramTime());
    this.topics.set(topic.id, topic);
    this.note(action.createTopic(title));
    return topic;
  }

  /** Turns a basic group into a supergroup, which it returns. Messages and pins stay behind. */
  upgrade(): Chat {
    if (this.kind !== 'basic' || this.upgradedTo) throw new Error('Only a basic group upgrades.');
    const next = this.world.addChat('supergroup', this.creator, this.settings);
    for (const admin of this.admins) next.admins.add(admin);
    for (const member of this.members) next.members.add(member);
    next.standing = this.standing;
    next.upgradedFrom = this;
    this.note(action.upgradeTo(next.bareId));
    this.upgradedTo = next;
    this.changed();
    next.note(action.upgradeFrom(this.name, this.bareId));
    return next;
  }

  meet(who: Actor): void {
    if (who.kind === 'user') this.members.add(who);
  }

  nextMessageId(): number {
    return ++this.counters.messageId;
  }

  private note(what: SayOptions['action']): void {
    if (!this.upgradedTo) this.say(this.creator, '', { action: what });
  }

  private stand(standing: Chat['standing']): void {
    this.standing = standing;
    if (standing !== 'member') this.admins.delete(this.world.owner);
    this.changed();
  }

  private changed(admin?: User): void {
    this.revision++;
    this.world.announce({ kind: 'chat', chat: this, admin });
  }
}

import { Api } from 'telegram';
import { ChatInfo, type Actor, type Settings, type Surroundings } from './chat-info.js';
import type { Logins } from './logins.js';
import { Message, type MessageChange, type SayOptions } from './message.js';
import { refuse } from './refusal.js';
import { action } from './service-actions.js';
import { Topic } from './topic.js';
import type { User } from './user.js';

export type Change =
  | { kind: MessageChange; chat: Chat; message: Message }
  /** Settings, rights, the owner's standing, or an upgrade. */
  | { kind: 'chat'; chat: Chat; admin: User | undefined };

/** All that can be pushed: a change, the owner reading a chat, or word that updates were missed. */
export type News =
  Change | { kind: 'read'; chat: Chat } | { kind: 'too-long'; chat: Chat | undefined };

interface ChatWorld extends Surroundings {
  readonly logins: Logins;
  announce(change: Change): void;
  push(news: News): void;
  addChat(kind: Chat['kind'], creator: User, settings: Settings): Chat;
}

/** A group, a broadcast channel, or a private chat (Saved Messages is the owner's with themself). */
export class Chat extends ChatInfo {
  /** Every message ever, oldest first: service messages and deleted ones too. */
  readonly log: Message[] = [];
  readonly topics = new Map<number, Topic>();
  private readonly byId = new Map<number, Message>();

  constructor(
    override readonly world: ChatWorld,
    kind: ChatInfo['kind'],
    bareId: number,
    creator: User,
    settings: Partial<Settings> & { title: string },
  ) {
    super(world, kind, bareId, creator, settings);
    if (this.isChannel) this.topics.set(1, new Topic(this, 1, 'General', this.date));
  }

  /** What people see, oldest first, without service messages. */
  get messages(): Message[] {
    return this.log.filter((message) => !message.deleted && !message.options.action);
  }

  /** All that was ever sent through a door, deleted messages too. */
  get sent(): Message[] {
    return this.log.filter((message) => message.options.randomId !== undefined);
  }

  /** The messages that hold a file now. */
  get files(): Message[] {
    return this.messages.filter((message) => message.file);
  }

  get pins(): Message[] {
    return this.log.filter((message) => message.pinned && !message.deleted);
  }

  get unreadCount(): number {
    const unread = this.log.slice(this.log.findLastIndex(({ id }) => id <= this.readUpTo) + 1);
    return unread.filter((message) => !message.own && this.message(message.id)).length;
  }

  /** A message that the account can fetch. */
  message(id: number): Message | undefined {
    const message = this.byId.get(id);
    return message && !message.deleted && !message.unseen ? message : undefined;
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
    if (!(options.action instanceof Api.MessageActionChatDeleteUser)) this.meet(who);
    if (message.own && !options.action) {
      if (options.randomId === undefined || !this.world.switches.sendLeavesUnread)
        this.readUpTo = message.id;
      this.ownerWroteAt = this.world.clock.now();
      this.world.logins.voidCodesIn(text);
    }
    this.announce('said', message);
    return message;
  }

  /** The owner reads the chat on their phone. Outside channels, that moves the account's `pts`. */
  markRead(): void {
    if (this.unreadCount === 0) return;
    this.readUpTo = this.log.at(-1)?.id ?? 0;
    if (!this.isChannel) this.counters.pts++;
    this.world.push({ kind: 'read', chat: this });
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

  join(who: User): void {
    this.meet(who);
    this.membersChanged(who, action.add(who.id));
  }

  /** A member other than the owner leaves. Their reactions stay. */
  leave(who: User): void {
    this.remove(who, who);
  }

  remove(who: User, by: User = this.creator): void {
    this.members.delete(who);
    this.admins.delete(who);
    if (by !== who) this.banned.add(who);
    this.membersChanged(by, action.remove(who.id));
  }

  /** This and the next three act on the owner. An admin who is kicked or muted is demoted. */
  kick(): void {
    if (this.kind === 'basic') this.note(action.remove(this.world.owner.id));
    this.stand('kicked');
  }

  readmit(): void {
    if (this.isChannel && this.settings.hiddenPrehistory) this.hiddenUpTo = this.counters.messageId;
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
    this.upgradedTo = next as this;
    this.changed();
    next.note(action.upgradeFrom(this.name, this.bareId));
    return next;
  }

  announce(kind: MessageChange, message: Message): void {
    const concernsAccount = this.isChannel || (this.joined && !message.unseen);
    if (kind !== 'reacted' && concernsAccount) this.counters.pts++;
    message.pts[kind] = this.counters.pts;
    this.world.announce({ kind, chat: this, message });
  }

  private note(what: SayOptions['action']): void {
    if (!this.upgradedTo) this.say(this.creator, '', { action: what });
  }

  private membersChanged(by: User, what: SayOptions['action']): void {
    if (!this.isChannel) this.changed();
    else if (this.world.switches.noMemberMessages) return;
    this.say(by, '', { action: what });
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

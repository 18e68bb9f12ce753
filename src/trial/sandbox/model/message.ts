import type { Api } from 'telegram';
import { HOUR } from '../../../time.js';
import type { Actor, ChatInfo } from './chat-info.js';
import type { FileInput, StoredFile } from './files.js';
import { reactionRefusal, withReactions, type ReactionRow } from './reactions.js';
import { refuse } from './refusal.js';
import { action } from './service-actions.js';
import { acceptContent, type Content, type Span } from './text.js';
import { asTyped } from './typed-text.js';
import type { User } from './user.js';

export const EDIT_LIMIT = 48 * HOUR;
const NOTIFIED_MENTIONS = 5;

export type MessageChange = 'said' | 'edited' | 'reacted' | 'pinned' | 'deleted';

/** A chat, as its messages and topics use it. */
export interface Conversation extends ChatInfo {
  readonly log: Message[];
  readonly messages: Message[];
  say(who: Actor, text: string, options?: SayOptions): Message;
  announce(kind: MessageChange, message: Message): void;
}

export interface TopicState {
  readonly id: number;
  readonly title: string;
  closed: boolean;
  deleted: boolean;
}

export interface EditOptions {
  entities?: Span[] | undefined;
  /** Mangles the text as a phone's keyboard and app do. */
  typed?: boolean | undefined;
  file?: FileInput | undefined;
  /** A kind of message newer than the client's layer: people see the text, the account does not. */
  newerKind?: boolean | undefined;
}

export interface SayOptions extends EditOptions {
  replyTo?: Message | undefined;
  topic?: TopicState | undefined;
  /** An admin writes as the group. */
  anonymous?: boolean | undefined;
  /** A user writes as their channel. */
  as?: ChatInfo | undefined;
  forwardedFrom?: Actor | undefined;
  silent?: boolean | undefined;
  /** Set when the message comes through a door, not from a person's app. */
  randomId?: string | undefined;
  /** It waited in the queue of scheduled messages. */
  fromScheduled?: boolean | undefined;
  /** Makes it a service message. */
  action?: Api.TypeMessageAction | undefined;
}

export class Message {
  revision = 0;
  readonly id: number;
  readonly date: number;
  /** The sender as shown: the group itself for an anonymous admin. */
  readonly from: Actor;
  text = '';
  entities: Span[] = [];
  file: StoredFile | undefined;
  editDate: number | undefined;
  /** The latest edit date came from a reaction. */
  editHidden = false;
  pinned = false;
  /** Oldest first. */
  reactions: ReactionRow[] = [];
  /** Reactions that are still counted, but no longer listed. */
  unlisted: ReactionRow[] = [];
  /** Whether the latest change to its reactions only took some away. */
  onlyLostReactions = false;
  /** Who made that change. */
  lastReactor: Actor | undefined;
  newerKind: boolean;
  /** The `pts` of the latest change of each kind. */
  readonly pts = { said: 0, edited: 0, reacted: 0, pinned: 0, deleted: 0 };
  readonly replyTo: Message | undefined;
  readonly topic: TopicState | undefined;
  /** Whom its mentions notified: never its own author. */
  readonly notified: User[];
  /** Every version, the first included. Only the latest while the journal is off. */
  readonly history: (Content & { date: number })[] = [];
  /** The auto-delete timer at the time of sending. */
  readonly lifetime: number;
  /** Written in a basic group while the account was out of it. */
  private readonly missed: boolean;
  private removed = false;

  constructor(
    readonly chat: Conversation,
    readonly author: Actor,
    text: string,
    readonly options: SayOptions,
  ) {
    this.date = chat.world.telegramTime();
    this.from = options.anonymous ? chat : (options.as ?? author);
    this.replyTo = options.replyTo;
    this.topic = options.replyTo?.topic ?? options.topic;
    this.lifetime = options.action ? 0 : chat.settings.autoDelete;
    this.newerKind = options.newerKind ?? false;
    this.missed = chat.kind === 'basic' && !chat.joined;
    if (!options.action) this.store(this.accept(text, options), options.file);
    this.notified = [...new Set(this.mentioned().slice(0, NOTIFIED_MENTIONS))].filter(
      (user) => user !== author,
    );
    this.id = chat.nextMessageId();
  }

  /** An auto-delete timer removes a message with no update. */
  get deleted(): boolean {
    if (this.removed) return true;
    return this.lifetime > 0 && this.chat.world.clock.now() >= this.date + this.lifetime;
  }

  /** Whether Telegram keeps it from the account, though people see it. */
  get unseen(): boolean {
    return this.missed || this.id <= this.chat.hiddenUpTo;
  }

  /** Every reaction that Telegram counts. */
  get counted(): ReactionRow[] {
    return [...this.reactions, ...this.unlisted];
  }

  get own(): boolean {
    return this.author === this.chat.world.owner;
  }

  /** Whether it rang the owner's phone. Of their own messages, only a scheduled one does. */
  get rang(): boolean {
    const { silent, fromScheduled } = this.options;
    return !silent && (fromScheduled === true || this.notified.includes(this.chat.world.owner));
  }

  /** Whether its author is still in time to edit it. */
  get editable(): boolean {
    const { chat } = this;
    if (chat.isSavedMessages || (chat.isChannel && chat.mayPin(this.author))) return true;
    return chat.world.clock.now() - this.date < EDIT_LIMIT;
  }

  /** Everyone whom the text mentions, by id or by `@name`, in order. */
  mentioned(): User[] {
    const { world } = this.chat;
    return this.entities.flatMap(({ type, userId, offset, length }) => {
      if (type === 'mention') return world.users.get(userId ?? '') ?? [];
      if (type !== 'username') return [];
      const named = world.named(this.text.slice(offset + 1, offset + length));
      return named?.kind === 'user' ? named : [];
    });
  }

  edit(text: string, options: EditOptions = {}): this {
    if (this.deleted || this.options.action || this.options.forwardedFrom) {
      refuse('MESSAGE_ID_INVALID');
    }
    if (!this.editable) refuse('MESSAGE_EDIT_TIME_EXPIRED');
    const content = this.accept(text, options);
    const same =
      content.text === this.text &&
      JSON.stringify(content.entities) === JSON.stringify(this.entities);
    if (same && !options.file) refuse('MESSAGE_NOT_MODIFIED');
    this.store(content, options.file);
    this.editDate = this.chat.world.telegramTime();
    this.editHidden = false;
    this.newerKind = options.newerKind ?? this.newerKind;
    return this.changed('edited');
  }

  forwardTo(chat: Conversation, by: Actor = chat.world.owner): Message {
    const { file, text, entities, from } = this;
    const copy = file && { ...file, content: file.bytes };
    return chat.say(by, text, { entities, file: copy, forwardedFrom: from });
  }

  /** Changes its file's bytes with no sign of it. By default the second half is cut off. */
  corruptFile(change = (bytes: Buffer) => bytes.subarray(0, bytes.length / 2)): this {
    if (!this.file) throw new Error('This message has no file.');
    this.file.bytes = change(Buffer.from(this.file.bytes));
    return this;
  }

  canReact(who: Actor, ...emojis: string[]): boolean {
    return this.whyNoReaction(who, emojis) === undefined;
  }

  /** From now on `who` holds exactly these emoji. Throws if Telegram would refuse them. */
  react(who: Actor, ...emojis: string[]): this {
    const refusal = this.whyNoReaction(who, emojis);
    if (refusal) refuse(refusal);
    const { world } = this.chat;
    const before = this.reactions;
    const date = world.telegramTime();
    const keepDate = world.switches.changedEmojiKeepsDate ?? false;
    const after = withReactions(before, who, emojis, { date, keepDate });
    if (after.length === before.length && after.every((row, i) => row === before[i])) return this;
    this.reactions = after;
    this.onlyLostReactions = after.every((row) => before.includes(row));
    this.lastReactor = who;
    this.chat.meet(who);
    if (world.switches.reactionsArriveAsEdits) [this.editDate, this.editHidden] = [date, true];
    return this.changed('reacted');
  }

  unreact(who: Actor): this {
    return this.react(who);
  }

  /** As for a banned or deleted reactor: the rows go with no push, and the counts stay. */
  hideReactor(who: Actor): this {
    this.unlisted.push(...this.reactions.filter((row) => row.who === who));
    this.reactions = this.reactions.filter((row) => row.who !== who);
    this.revision++;
    return this;
  }

  emojisOf(who: Actor): string[] {
    return this.reactions.filter((row) => row.who === who).map((row) => row.emoji);
  }

  /** Rights are not checked here: only the account's own calls are held to them. */
  pin(by: Actor = this.chat.creator): this {
    if (this.deleted) refuse('MESSAGE_ID_INVALID');
    if (this.pinned) return this;
    this.pinned = true;
    this.changed('pinned');
    if (this.chat.kind !== 'private') this.chat.say(by, '', { action: action.pin, replyTo: this });
    return this;
  }

  unpin(): this {
    if (!this.pinned || this.deleted) return this;
    this.pinned = false;
    return this.changed('pinned');
  }

  delete(): void {
    if (this.deleted) return;
    this.removed = true;
    this.pinned = false;
    this.changed('deleted');
  }

  private whyNoReaction(who: Actor, emojis: string[]): string | undefined {
    if (this.deleted || this.chat.upgradedTo) return 'MESSAGE_ID_INVALID';
    return reactionRefusal(this.chat, this.reactions, who, emojis);
  }

  private accept(text: string, { typed, entities = [], file }: EditOptions): Content {
    return acceptContent(typed ? asTyped(text) : { text, entities }, {
      caption: Boolean(file ?? this.file),
      dropExtraEntities: this.chat.world.switches.extraEntitiesDropped ?? false,
    });
  }

  private store(content: Content, file: FileInput | undefined): void {
    const { world } = this.chat;
    ({ text: this.text, entities: this.entities } = content);
    if (file && this.file && !world.journal.recording) world.files.stored.delete(this.file.id);
    if (file) this.file = world.files.add(file);
    if (!world.journal.recording) this.history.length = 0;
    this.history.push({ ...content, date: world.telegramTime() });
  }

  private changed(kind: MessageChange): this {
    this.revision++;
    this.chat.announce(kind, this);
    return this;
  }
}

import { DAY, SECOND } from '../../../time.js';
import type { Chat } from './chat.js';
import type { Message } from './message.js';
import { refuse } from './refusal.js';
import { acceptContent, type Content } from './text.js';

const SOONEST = 10 * SECOND;
const LATEST = 365 * DAY;
const MOST = 100;

export interface Scheduled extends Content {
  /** The queue's own, which says nothing of the id that it will get in the chat. */
  readonly id: number;
  readonly randomId: string;
  readonly silent: boolean;
  date: number;
  /** What it became, once it has gone out. */
  sent?: Message;
}

/** A chat's scheduled messages. They go out by the world's clock, whoever is connected. */
export class ScheduledQueue {
  /** All that ever waited here, by `random_id`. */
  readonly known = new Map<string, Scheduled>();
  private readonly timers = new Map<Scheduled, () => void>();

  constructor(private readonly chat: Chat) {}

  /** Soonest first. */
  get waiting(): Scheduled[] {
    return [...this.timers.keys()].sort((a, b) => a.date - b.date);
  }

  /** Such a date makes an ordinary message. */
  isTooSoon(date: number): boolean {
    return date < this.chat.world.clock.now() + SOONEST;
  }

  find(id: number): Scheduled | undefined {
    return this.waiting.find((each) => each.id === id);
  }

  add(content: Content, fields: Pick<Scheduled, 'date' | 'randomId' | 'silent'>): Scheduled {
    if (this.timers.size >= MOST) refuse('SCHEDULE_TOO_MUCH');
    const entry = { id: this.known.size + 1, ...fields, ...this.accept(content, fields.date) };
    this.known.set(entry.randomId, entry);
    this.arm(entry);
    return entry;
  }

  change(entry: Scheduled, content: Content, date: number): void {
    const { text, entities } = this.accept(content, date);
    const same = text === entry.text && JSON.stringify(entities) === JSON.stringify(entry.entities);
    if (same && date === entry.date) refuse('MESSAGE_NOT_MODIFIED');
    Object.assign(entry, { text, entities, date });
    if (this.isTooSoon(date)) this.send(entry, false);
    else this.arm(entry);
  }

  /** The owner can do this on their phone too. */
  delete(entry: Scheduled): void {
    this.timers.get(entry)?.();
    this.timers.delete(entry);
  }

  private accept(content: Content, date: number): Content {
    const { clock, switches } = this.chat.world;
    if (date > clock.now() + LATEST) refuse('SCHEDULE_DATE_TOO_LATE');
    const dropExtraEntities = switches.extraEntitiesDropped ?? false;
    const { text, entities } = acceptContent(content, { caption: false, dropExtraEntities });
    // Links are found again when it goes out.
    return {
      text,
      entities: entities.filter(({ type }) =>
        content.entities.some((given) => given.type === type),
      ),
    };
  }

  private arm(entry: Scheduled): void {
    const { clock } = this.chat.world;
    this.delete(entry);
    this.timers.set(
      entry,
      clock.after(entry.date - clock.now(), () => this.send(entry, true)),
    );
  }

  private send(entry: Scheduled, fromScheduled: boolean): void {
    const { text, entities, silent, randomId } = entry;
    this.delete(entry);
    entry.sent = this.chat.say(this.chat.world.owner, text, {
      entities,
      silent,
      randomId,
      fromScheduled,
    });
  }
}

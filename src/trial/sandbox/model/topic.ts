import type { Conversation, Message } from './message.js';
import { action } from './service-actions.js';

/** A forum topic. Its id is that of the service message that opened it; General's is 1. */
export class Topic {
  closed = false;
  deleted = false;

  constructor(
    readonly chat: Conversation,
    readonly id: number,
    readonly title: string,
    readonly date: number,
  ) {}

  /** Messages in General name no topic. */
  get messages(): Message[] {
    return this.chat.messages.filter((message) => (message.topic?.id ?? 1) === this.id);
  }

  close(): void {
    this.setClosed(true);
  }

  reopen(): void {
    this.setClosed(false);
  }

  delete(): void {
    if (this.id === 1) throw new Error('The General topic cannot be deleted.');
    this.deleted = true;
    for (const message of this.chat.log) {
      if (message.topic === this || message.id === this.id) message.delete();
    }
  }

  private setClosed(closed: boolean): void {
    this.closed = closed;
    this.chat.say(this.chat.creator, '', { action: action.closeTopic(closed), topic: this });
  }
}

/** Reactions as Telegram lists and counts them: https://core.telegram.org/api/reactions */
import type { Person } from './person.js';

/** One emoji of one person. A custom emoji is `custom:ID`. Paid reactions are left out. */
export interface Reaction {
  person: Person;
  emoji: string;
  date: number;
}

export interface ReactionPage {
  /** In Telegram's own order. */
  reactions: Reaction[];
  /** Reactions on the whole message, not people. */
  count: number;
  nextOffset?: string | undefined;
}

export interface ReactionSummary {
  messageId: number;
  counts: Record<string, number>;
  recent: { personId: string; emoji: string; date: number }[];
  canSeeList: boolean;
}

/**
 * Whose reactions to the owner's messages notify them. Telegram pushes no others.
 * https://core.telegram.org/constructor/reactionsNotifySettings
 */
export type ReactionNotifications = 'nobody' | 'contacts' | 'everyone';

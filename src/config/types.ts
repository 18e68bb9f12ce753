export const LANGUAGES = ['en', 'uk', 'ru', 'de', 'es', 'it'] as const;
export type Language = (typeof LANGUAGES)[number];

export const ROLES = ['join', 'skip', 'done', 'guest', 'maybe', 'no'] as const;
export type Role = (typeof ROLES)[number];

/** Calendar days keep the wall-clock time; `ms` is elapsed time. */
export interface Span {
  days: number;
  ms: number;
}

/** How a group reads dates and words. `timezone` is a name that Luxon takes. */
export interface Locale {
  language: Language;
  timezone: string;
}

/**
 * All of an event but its dates. Each occurrence stores a copy as JSON, so this shape is part of
 * the database format.
 */
export interface EventSettings extends Locale {
  name: string;
  description?: string | undefined;
  where?: string | undefined;
  heading?: string | undefined;
  kind: 'queue' | 'attendance';
  capacity?: number | undefined;
  minimum?: number | undefined;
  guests: number;
  order: 'first-come' | 'random' | 'fair';
  slot?: number | undefined;
  closes?: Span | undefined;
  lasts?: Span | undefined;
  remind: Span[];
  /** Every role, spelt as Telegram spells reactions. */
  reactions: Record<Role, string>;
  pin: boolean;
  /** A forum topic's title, or its id if it was given as a link. */
  topic?: string | number | undefined;
  /** Usernames in lower case, without the `@`. */
  organizers: string[];
  /** Groups as typed: `@name`, id, link or title. */
  alsoIn: string[];
}

import type { Language } from '../languages/index.js';

/** One value as it was written. Only JSON has values with fields. */
export interface Entry {
  key: string;
  line: number;
  text: string;
  fields?: Entry[];
  /** In the plain form: the spelling of its key as the tables have it. */
  word?: string | undefined;
  /** It was not written under this key: a remark or a zone in `when`, or a line with no known key. */
  extra?: boolean;
}

/** The defaults, or one event. A repeated line and a JSON list both give a key several entries. */
export interface Section {
  line: number;
  entries: Partial<Record<Key, Entry[]>>;
}

/** What both forms come down to, before any value is read. */
export interface Document {
  defaults: Section;
  events: Section[];
  /** JSON can say outright that there are no events. */
  emptyOnPurpose: boolean;
  /** The language of the keys. */
  language?: Language;
}

/** Keys whose value is the organizer's own words, to be kept as typed. */
export const TEXT_KEYS = [
  'event',
  'description',
  'where',
  'heading',
  'pay',
  'topic',
  'also in',
  'accepts',
] as const;

/** Keys whose values can be listed on the lines below them. */
export const REPEATING_KEYS = [
  'when',
  'skip',
  'remind',
  'reactions',
  'regulars',
  'role',
  'break',
  'organizers',
  'also in',
  'accepts',
] as const;

export const PLAIN_KEYS = [
  ...TEXT_KEYS,
  'timezone',
  'language',
  'organizers',
  'when',
  'from',
  'until',
  'skip',
  'opens',
  'closes',
  'lasts',
  'kind',
  'capacity',
  'minimum',
  'decide',
  'guests',
  'order',
  'regulars',
  'regulars until',
  'confirm',
  'late',
  'slot',
  'per slot',
  'break',
  'role',
  'desks',
  'remind',
  'reactions',
  'pin',
  'typed',
  'cost',
] as const;

export const JSON_KEYS = [
  ...PLAIN_KEYS,
  'initial_date',
  'times_occurred',
  'periodicity',
  'offset',
] as const;

export type Key = (typeof JSON_KEYS)[number];

import { fold, nearest } from '../text.js';

/** One value as it was written. Only JSON has values with fields. */
export interface Entry {
  key: string;
  line: number;
  text: string;
  fields?: Entry[];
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
}

/** Keys whose value is the organizer's own words, to be kept as typed. */
export const TEXT_KEYS = [
  'event',
  'description',
  'where',
  'heading',
  'topic',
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
  'guests',
  'order',
  'slot',
  'remind',
  'reactions',
  'pin',
] as const;

export const JSON_KEYS = [
  ...PLAIN_KEYS,
  'initial_date',
  'times_occurred',
  'periodicity',
  'offset',
] as const;

export type Key = (typeof JSON_KEYS)[number];

/** Words that people reach for, which no spelling check would lead to the key. */
const MEANT: Partial<Record<Key, RegExp>> = {
  event: /^(?:name|title|подія|событие|назва|название|evento|termin)$/,
  when: /^(?:date|time|day|every|repeat|schedule|starts?|коли|когда|wann|cuando|quando)$/,
  where: /^(?:place|location|room|venue|address|де|где|wo|ort|donde|dove)$/,
  timezone: /^(?:tz|zone)$/,
  language: /^(?:lang|locale|мова|язык|sprache|idioma|lingua)$/,
  capacity: /^(?:max|maximum|limit|places|seats|spots|size)$/,
  minimum: /^min$/,
  lasts: /^(?:duration|length)$/,
  until: /^(?:to|till|ends?)$/,
  skip: /^(?:except|exclude|holidays?)$/,
  remind: /^reminders?$/,
  kind: /^type$/,
  description: /^(?:desc|notes?|info|опис|описание)$/,
  organizers: /^admins?$/,
  reactions: /^emojis?$/,
};

/** Case, spaces, dashes and underscores mean nothing in a key. */
export function squeeze(key: string): string {
  return fold(key).replace(/[ _-]/g, '');
}

const BY_SPELLING = new Map(JSON_KEYS.map((key) => [squeeze(key), key]));

export function findKey(typed: string, keys: readonly Key[]): Key | undefined {
  const key = BY_SPELLING.get(squeeze(typed));
  return key && keys.includes(key) ? key : undefined;
}

export function suggestKey(typed: string, keys: readonly Key[]): Key | undefined {
  const word = typed.toLowerCase();
  return keys.find((key) => MEANT[key]?.test(word)) ?? nearest(word, keys);
}

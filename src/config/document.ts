import type { Language } from '../languages/index.js';
import type { Key } from './keys/index.js';
import type { Entry } from './values/reading.js';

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

/** Messages as they are read and written. */
import type { Person } from './person.js';

/**
 * How long a message stays editable, unless Telegram says otherwise: 48 hours.
 * https://core.telegram.org/constructor/config
 */
export const USUAL_EDIT_LIMIT = 48 * 60 * 60 * 1000;

/** Offsets and lengths are in UTF-16 units. */
export type Entity = { offset: number; length: number } & (
  | { type: 'bold' | 'italic' | 'code' | 'pre' | 'strike' | 'spoiler' }
  /** A quotation of which apps show the first lines, until it is tapped. */
  | { type: 'folded' }
  | { type: 'mention'; userId: string; accessHash?: string | undefined }
);

export interface RichText {
  text: string;
  entities: Entity[];
}

export interface FileInfo {
  id: string;
  name: string;
  size: number;
  /** Opaque and short-lived: what `download` needs. */
  handle: string;
}

export interface NewFile {
  name: string;
  mimeType: string;
  /** A string is sent as UTF-8. */
  content: string | Uint8Array;
  /** What `upload` gave, if the content is with Telegram already. */
  uploadId?: string | undefined;
}

export interface Message extends RichText {
  id: number;
  date: number;
  /** Absent when never edited, and when Telegram hides the edit (a reaction can cause one). */
  editDate?: number | undefined;
  /** The date of a hidden edit. Any true edit was no later. */
  hiddenEditDate?: number;
  /** An anonymous admin's id is the group's own. */
  from: Person;
  /** Sent by this account: by queuebot or by the owner. */
  own: boolean;
  forwarded: boolean;
  /** A service message (someone joined, pinned…) has no text. */
  service: boolean;
  /** The id of the member who, as this service message says, left or was removed. */
  left?: string | undefined;
  /** It is of a kind newer than this client, and so arrives with no text. */
  unsupported?: boolean | undefined;
  /** A true reply, not the mere link of a message to its topic. */
  replyTo?: number | undefined;
  topicId?: number | undefined;
  file?: FileInfo | undefined;
}

export interface Draft extends RichText {
  /** A signed 64-bit number in decimal. */
  randomId: string;
  replyTo?: number | undefined;
  topicId?: number | undefined;
  silent?: boolean | undefined;
  /** Sent as a document, with the text as its caption. */
  file?: NewFile | undefined;
}

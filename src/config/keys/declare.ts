/** What is declared about a key of the config. Its names are in `languages/…/keys.ts`. */
import type { z } from 'zod';
import type { Words } from '../../languages/index.js';
import type { Kind } from '../emoji.js';
import type { Cause } from '../problem.js';
import type { Break, Cost, Lead, Role } from '../value-types.js';
import type { Entry } from '../values/reading.js';
import type { Read } from './entries.js';

/** How a key is written. A key that stores no setting, such as `when`, declares only this. */
export interface Written<Value = unknown> {
  read: Read<Value>;
  /**
   * `text` is the organizer's own words, kept as typed. In `symbols`, an emoji means something.
   * `usernames` needs no colon before its `@`. In any other value, an emoji is decoration.
   */
  form?: 'text' | 'symbols' | 'usernames';
  /** Its values can be listed on the lines below it. Unless they are `names`, each has a digit or an `@`. */
  listed?: true | 'names';
  /** A mere number under it is the event's `capacity`. */
  countsPlaces?: boolean;
  /** Its name is one letter away from ordinary words, so few are taken for a slip of it. */
  everydayWord?: boolean;
  /** Whether a line with this key is only part of the description after all. */
  isRemark?(entry: Entry): boolean;
}

/** An event's settings, as far as one key can know of the others. */
interface OtherSettings {
  name: string;
  kind: Kind;
  capacity?: number | undefined;
  minimum?: number | undefined;
  perSlot?: number | undefined;
  breaks?: Break[] | undefined;
  roles?: Role[] | undefined;
  [setting: string]: unknown;
}

/** Puts values into the words of the group's language. */
export interface Say {
  words: Words;
  lead: (lead: Lead) => string;
  length: (ms: number) => string;
  cost: (cost: Cost) => string;
  role: (role: Role) => string;
  /** The first few, written so that they ping nobody. */
  usernames: (usernames: string[]) => string[];
}

/** Patterns for a person in an organizer's text. */
export interface Naming {
  /** A username or a whole name. */
  certain: RegExp;
  /** Also a first name, which is enough to drop a text that may hold their phone or account number. */
  likely: RegExp;
  usernames: string[];
}

interface Checking {
  settings: OtherSettings;
  /** The event has the line itself. A default can be meant for the other events. */
  isOwn: boolean;
  error: (cause: Cause) => void;
  warn: (cause: Cause) => void;
}

export interface Setting<
  Name = string,
  Schema = z.ZodType,
  Value = unknown,
> extends Written<Value> {
  /** Its name in an event's settings. With `schema`, it is part of the database format. */
  setting: Name;
  schema: Schema;
  /** The setting of an event that does not state the key. */
  usual?: z.output<Schema>;
  /** Needed only if the setting is not just what was read. */
  store?(value: NonNullable<Value>, inherited: z.output<Schema>): z.output<Schema> | null;
  /** It is a `Lead`, which must come before the start. Some make no sense before the post. */
  moment?: 'any' | 'after the post';
  /** Runs for each event that the config gives a value. */
  check?(event: Checking): void;
  /** Its line in the answer to a config, or a label and a value. */
  fact?(
    value: z.output<Schema>,
    say: Say,
    settings: OtherSettings,
  ): string | [string, string | number | undefined] | undefined;
  /** What it adds to an event in `check --json`. */
  json?(value: z.output<Schema>, settings: OtherSettings): object | undefined;
  /** What is left of it when a person is forgotten. */
  forget?(value: NonNullable<z.output<Schema>>, naming: Naming): z.output<Schema>;
}

export const setting = <const Name extends string, Schema extends z.ZodType, Value>(
  declared: Setting<Name, Schema, Value>,
) => declared;

export const written = <Value>(declared: Written<Value>) => declared;

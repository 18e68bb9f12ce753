/** Every key of the config, and the settings that follow from them. */
import { z } from 'zod';
import type { Words } from '../../languages/index.js';
import { RULE_KEYS } from '../../rules/keys.js';
import { DATE_KEYS, STEP_KEYS } from './dates.js';
import type { Setting, Written } from './declare.js';
import { LIST_KEYS } from './list.js';
import { POST_KEYS } from './post.js';

/** In the order of their lines in the answer to a config. */
const PLAIN = { ...DATE_KEYS, ...POST_KEYS, ...LIST_KEYS, ...RULE_KEYS };

type Declared = typeof PLAIN & typeof STEP_KEYS;
export type Key = keyof Declared;

export const KEYS: Record<Key, Written | Setting> = { ...PLAIN, ...STEP_KEYS };
export const JSON_KEYS = Object.keys(KEYS) as Key[];
/** A new key fails to compile here until English has its names, and then in each other language. */
export const PLAIN_KEYS = Object.keys(
  PLAIN,
) as (keyof typeof PLAIN)[] satisfies (keyof Words['keyNames'])[];

/** What was read under each key of one section. */
export type Values = { [K in Key]?: ReturnType<Declared[K]['read']> };

type Shape = {
  [
    K in Key as Declared[K] extends { setting: infer Name extends string } ? Name : never
  ]: Declared[K] extends { schema: infer Schema extends z.ZodType } ? Schema : never;
};

/** The keys that store a setting. */
export const SETTINGS = JSON_KEYS.flatMap((key) => {
  const declared = KEYS[key];
  return 'setting' in declared
    ? { ...declared, key, setting: declared.setting as keyof Shape }
    : [];
});

/** All of an event but its dates. Each occurrence stores a copy. */
export const EventSettings = z.object({
  ...(Object.fromEntries(SETTINGS.map(({ setting, schema }) => [setting, schema])) as Shape),
  /** `when` gave the end of the event, so posts show it. */
  showsEnd: z.boolean().optional(),
  /** The config names no zone, so posts say that their times are in UTC. */
  showsZone: z.boolean().optional(),
});
export type EventSettings = z.infer<typeof EventSettings>;

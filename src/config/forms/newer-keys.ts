/** Keys that a later release added must not break a config which used their names for notes. */
import type { Document, Entry, Key, Section } from '../document.js';
import type { Findings } from '../problem.js';
import type { ParseContext } from '../types.js';
import { costIn, isFree } from '../values/cost.js';
import { means, simplify } from '../words/lookup.js';

/** Grows with each release that adds keys. */
export const EDITION = 2;

/** The edition that brought each key which the first one lacked. */
const NEWER_KEYS: Partial<Record<Key, number>> = {
  regulars: 2,
  'regulars until': 2,
  confirm: 2,
  late: 2,
  decide: 2,
  desks: 2,
  cost: 2,
  pay: 2,
  role: 2,
  break: 2,
  'per slot': 2,
};

/** Only `cost` itself must be an amount. */
const isRemark = ({ key, word = key, text }: Entry) =>
  key === 'cost' &&
  word !== key &&
  !costIn(text) &&
  !isFree(text) &&
  !means(simplify(text), 'none');

/** A config that was accepted before a key existed means what it meant then, until it is edited. */
export function keepAsDescription(
  sections: Section[],
  { edition = EDITION }: ParseContext,
  { warnings }: Findings,
): void {
  for (const { entries } of sections) {
    for (const key of Object.keys(NEWER_KEYS) as Key[]) {
      const isUnknown = edition < (NEWER_KEYS[key] ?? 0);
      const texts = entries[key]?.filter((entry) => isUnknown || isRemark(entry)) ?? [];
      if (texts.length === 0) continue;
      const rest = entries[key]?.filter((entry) => !texts.includes(entry)) ?? [];
      if (rest.length > 0) entries[key] = rest;
      else Reflect.deleteProperty(entries, key);
      for (const { line, raw, word = key, text: value } of texts) {
        if (raw === undefined) continue;
        const described = { key: 'description', line, text: raw, extra: true };
        entries.description = [...(entries.description ?? []), described].sort(
          (a, b) => a.line - b.line,
        );
        warnings.push({ line, code: 'as-description', value: raw });
        if (!isUnknown && /\d/.test(value))
          warnings.push({ line, code: 'bad-amount', key: word, value });
      }
    }
  }
}

export const newerKeysIn = ({ defaults, events }: Document): Key[] =>
  (Object.keys(NEWER_KEYS) as Key[]).filter((key) =>
    [defaults, ...events].some(({ entries }) => entries[key]),
  );

export function ignoreKeys({ defaults, events }: Document, keys: Key[], { warnings }: Findings) {
  for (const { entries, line } of [defaults, ...events]) {
    for (const key of keys.filter((one) => entries[one])) {
      warnings.push({ line: entries[key]?.[0]?.line ?? line, code: 'ignored-key', value: key });
      Reflect.deleteProperty(entries, key);
    }
  }
}

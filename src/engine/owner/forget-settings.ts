/** Erasing one person from the copies of settings that lists, bills and changed dates keep. */
import type { Person } from '../../chat/person.js';
import type { Naming } from '../../config/keys/declare.js';
import { SETTINGS } from '../../config/keys/index.js';
import type { ChangedPlan, Stated } from '../../list/date-change.js';

function anyOf(words: string[]): RegExp {
  const escaped = words
    .filter((word) => word.length > 1)
    .sort((a, b) => b.length - a.length)
    .map((word) => word.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&'));
  return new RegExp(
    `@?(?<![\\p{L}\\p{N}_])(?:${escaped.join('|') || '(?!)'})(?![\\p{L}\\p{N}_])`,
    'giu',
  );
}

/** `people` are one person as stored. A name that fits one of the `others` too may well mean them. */
export function namingOf(people: Person[], others: Person[]): Naming {
  const isOwn = (name: string) => others.every((one) => !`${one.name} `.startsWith(`${name} `));
  const usernames = people.flatMap(({ username }) => username?.toLowerCase() ?? []);
  const names = people.map(({ name }) => name.trim());
  const firstNames = names.map((name) => name.split(' ')[0] ?? '');
  const chosen = people.flatMap(({ chosenName }) => chosenName ?? []);
  return {
    certain: anyOf([...usernames, ...names.filter(isOwn)]),
    likely: anyOf([...usernames, ...[...names, ...firstNames, ...chosen].filter(isOwn)]),
    usernames,
  };
}

/** Each function here changes a draft, and only where it names the person. */
export function eraseFromSettings(settings: Stated, naming: Naming): void {
  for (const key of SETTINGS) {
    const value = settings[key.setting];
    const left = value && key.forget ? key.forget(value, naming) : value;
    if (JSON.stringify(left) === JSON.stringify(value)) continue;
    if (left === undefined) Reflect.deleteProperty(settings, key.setting);
    else Object.assign(settings, { [key.setting]: left });
  }
}

export function eraseFromChange(change: ChangedPlan['change'] | undefined, naming: Naming): void {
  if (!change) return;
  eraseFromSettings(change.settings, naming);
  if (change.lines.some((line) => line.match(naming.likely)))
    change.lines = change.lines.filter((line) => !line.match(naming.likely));
}

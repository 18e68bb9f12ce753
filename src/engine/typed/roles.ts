/** The `role` lines of `/q change`, which add, change or remove one role and leave the others. */
import { normaliseEmoji } from '../../config/emoji.js';
import { splitLine } from '../../config/forms/line.js';
import type { Role } from '../../config/types.js';
import { roleLabel } from '../../render/parts.js';
import type { Words } from '../../languages/index.js';
import { inert } from '../../list/people/names.js';
import { refuse } from './refusal.js';
import { keyOf } from './terms.js';

const NO_PLACES = /^(.*?)\s*[,:]\s*0\.?$/u;

const lineOf = ({ emoji, name, places }: Role) => `role: ${emoji} ${name}, ${places ?? 'no limit'}`;

/**
 * The lines that state all of a date's roles after the `typed` ones. `read` gives the roles of one
 * line, and none for a line that takes them all away.
 */
export function allRoleLines(
  typed: string[],
  before: Role[],
  read: (line: string) => Role[],
  words: Words,
): string[] {
  let roles = before;
  for (const line of typed) {
    const value = normaliseEmoji(splitLine(line).value);
    const removed = NO_PLACES.exec(value)?.[1];
    if (removed !== undefined) {
      const gone = roles.find(
        ({ name, emoji }) => removed === emoji || keyOf(removed) === keyOf(name),
      );
      if (!gone)
        refuse(words.parts.noSuchRole(inert(removed), roles.map(roleLabel).join(', ') || '–'));
      roles = roles.filter((role) => role !== gone);
      continue;
    }
    const stated = read(line);
    if (stated.length === 0) roles = [];
    for (const role of stated) {
      const old = roles.find(({ name }) => keyOf(name) === keyOf(role.name));
      // What the line does not say stays as it was. A new role with no emoji gets a free one later.
      const emoji = value.includes(role.emoji) ? role.emoji : (old?.emoji ?? '');
      const places = role.places ?? (value.includes(',') ? undefined : old?.places);
      const fresh = { name: old?.name ?? role.name, emoji, places };
      roles = old ? roles.map((one) => (one === old ? fresh : one)) : [...roles, fresh];
    }
  }
  return roles.length > 0 ? roles.map(lineOf) : ['role: none'];
}

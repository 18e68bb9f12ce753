/** Giving an event's roles their emoji, and checking them against the group and one another. */
import { createHash } from 'node:crypto';
import { meaningsInUse, normaliseEmoji, STANDARD_REACTIONS } from './emoji.js';
import { MAX_ROLES } from './limits.js';
import type { Findings } from './problem.js';
import type { Sections } from './schedule.js';
import { lineOf } from './schema.js';
import { fold } from './text.js';
import type { EventSettings, ParseContext, Role } from './types.js';

/** These say nothing about the person who taps them. */
const NEUTRAL = '⚡ 🏆 🔥 🎉 🍓 🐳 🦄 👾 💯 😎 🕊 🎃'.split(' ');
const EXAMPLES = 6;

/** It goes by the name, so that adding or moving a line seldom changes another role's emoji. */
function pick(name: string, free: string[]): string | undefined {
  const from = createHash('sha256').update(fold(name)).digest().readUInt16BE() % NEUTRAL.length;
  const preferred = [...NEUTRAL.slice(from), ...NEUTRAL.slice(0, from)];
  return preferred.find((emoji) => free.includes(emoji)) ?? free[0];
}

function rolesOf(
  settings: EventSettings,
  sections: Sections,
  context: ParseContext,
  { errors }: Findings,
): Role[] {
  const { roles = [], reactions } = settings;
  const { availableReactions, allowedReactions = 'all' } = context;
  const available = availableReactions?.length
    ? availableReactions.map(normaliseEmoji)
    : STANDARD_REACTIONS;
  const on = allowedReactions === 'all' ? available : allowedReactions.map(normaliseEmoji);
  const taken = new Map<string, string>(meaningsInUse(settings).map((m) => [reactions[m], m]));
  const free = () =>
    on.filter(
      (emoji) =>
        available.includes(emoji) &&
        !taken.has(emoji) &&
        roles.every((role) => role.emoji !== emoji),
    );
  const lines = sections.find(({ values }) => values.role)?.values.role ?? [];
  const excess = lines[MAX_ROLES];
  if (excess) errors.push({ line: excess.line, code: 'too-many-roles', limit: MAX_ROLES });

  return roles.slice(0, MAX_ROLES).map((role, index) => {
    const { name } = role;
    const line = lines[index]?.line ?? sections[0].line;
    const emoji = role.emoji || (pick(name, free()) ?? '');
    const other = taken.get(emoji);
    if (roles.slice(0, index).some((earlier) => fold(earlier.name) === fold(name))) {
      errors.push({ line, code: 'role-twice', name });
    } else if (emoji === '') errors.push({ line, code: 'role-no-emoji', name });
    else if (other) errors.push({ line, code: 'role-emoji-taken', value: emoji, name, other });
    else if (!on.includes(emoji)) {
      const examples = new Set([...NEUTRAL.filter((one) => free().includes(one)), ...free()]);
      const allowed = [...examples].slice(0, EXAMPLES).join(' ');
      errors.push({ line, code: 'role-emoji-off', value: emoji, name, allowed });
    }
    taken.set(emoji, name);
    return { ...role, emoji };
  });
}

/** Roles make a list an attendance list. Those of the defaults pass over an event of another kind. */
export function withRoles(
  settings: EventSettings,
  sections: Sections,
  context: ParseContext,
  findings: Findings,
): EventSettings {
  const { roles, ...without } = settings;
  if (!roles) return settings;
  const [own] = sections;
  if (own.values.kind === 'slots' && own.values.role) {
    const line = lineOf('role', own);
    findings.errors.push({ line, code: 'conflict', key: 'role', other: 'kind: slots' });
  }
  if (!own.values.role && (settings.kind === 'slots' || own.values.kind === 'queue'))
    return without;
  if (own.values.kind === 'queue')
    findings.errors.push({ line: lineOf('kind', own), code: 'roles-no-turns' });
  const attendance = { ...settings, kind: 'attendance' as const };
  return { ...attendance, roles: rolesOf(attendance, sections, context, findings) };
}

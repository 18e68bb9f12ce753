import { normaliseEmoji, meaningsInUse, STANDARD_REACTIONS } from './emoji.js';
import type { Findings } from './problem.js';
import type { ReadSection } from './schema.js';
import type { EventSettings, ParseContext, Meaning } from './types.js';

const EXAMPLES = 6;

/** `sections` are those that gave the event its reactions, its own first. */
export function checkReactions(
  settings: EventSettings,
  sections: ReadSection[],
  context: ParseContext,
  { errors, warnings }: Findings,
): void {
  const { availableReactions, allowedReactions = 'all', reactionsLimit = Infinity } = context;
  const available = availableReactions?.length
    ? availableReactions.map(normaliseEmoji)
    : STANDARD_REACTIONS;
  const on = allowedReactions === 'all' ? available : allowedReactions.map(normaliseEmoji);
  if (on.length === 0) {
    errors.push({ line: 1, code: 'reactions-off' });
    return;
  }
  const meanings = meaningsInUse(settings);
  const usable = on.filter((emoji) => !emoji.startsWith('custom:'));
  const free = usable.filter((emoji) => !Object.values(settings.reactions).includes(emoji));
  const allowed = (free.length > 0 ? free : usable).slice(0, EXAMPLES).join(' ');
  const chosen = sections.flatMap(({ values }) => values.reactions ?? []);
  const lineOf = (meaning: Meaning) => chosen.find(({ value }) => value.meaning === meaning)?.line;

  for (const { value: choice, line } of chosen) {
    const { meaning, emoji: value } = choice;
    if (on.includes(value)) continue;
    const code = available.includes(value) ? 'reaction-off' : 'not-a-reaction';
    errors.push({ line, code, value, meaning, allowed });
  }
  for (const [index, meaning] of meanings.entries()) {
    const value = settings.reactions[meaning];
    const line = lineOf(meaning);
    if (line === undefined && !on.includes(value)) {
      const problems = meaning === 'join' ? errors : warnings;
      problems.push({ line: 1, code: 'reaction-off', value, meaning, allowed });
    }
    const other = meanings.slice(0, index).find((earlier) => settings.reactions[earlier] === value);
    if (other) {
      const latest = Math.max(line ?? 1, lineOf(other) ?? 1);
      errors.push({ line: latest, code: 'reaction-shared', value, meaning: other, other: meaning });
    }
  }
  const count = meanings.length + (settings.roles?.length ?? 0);
  if (count > reactionsLimit) {
    warnings.push({
      line: 1,
      code: 'reactions-limit',
      limit: reactionsLimit,
      count,
    });
  }
}

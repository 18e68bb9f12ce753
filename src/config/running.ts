/** A running config is never read again. Only the reactions that its group allows can change. */
import { checkReactions } from './check-reactions.js';
import { DEFAULT_REACTIONS, normaliseEmoji } from './emoji.js';
import type { ParseResult } from './parse.js';
import { inOrder, type Findings } from './problem.js';
import { withRoles } from './roles.js';
import type { Sections } from './schedule.js';
import { MEANINGS, type Config, type Event, type FirstSeen, type ParseContext } from './types.js';

export interface Running {
  config: Config;
  text: string;
  firstSeen?: FirstSeen | undefined;
}

/** Checks its emoji anew. A role whose emoji was picked for it gets another, if that one is off. */
export function recheck(
  { config, text, firstSeen = {} }: Running,
  context: ParseContext,
): ParseResult {
  const findings: Findings = { errors: [], warnings: [] };
  const lines = text.split(/\r\n?|\n/).map(normaliseEmoji);
  /** 0 if the config does not name the emoji. */
  const lineWith = (emoji: string) => lines.findIndex((line) => line.includes(emoji)) + 1;
  const { allowedReactions = 'all' } = context;
  const isOn = (emoji: string) =>
    allowedReactions === 'all' || allowedReactions.map(normaliseEmoji).includes(emoji);

  function rechecked(event: Event): Event {
    const reactions = MEANINGS.flatMap((meaning) => {
      const emoji = event.settings.reactions[meaning];
      const isChosen = emoji !== DEFAULT_REACTIONS[meaning];
      return isChosen ? { value: { meaning, emoji }, line: lineWith(emoji) || event.line } : [];
    });
    const role = event.settings.roles?.map((one) => ({
      value: isOn(one.emoji) || lineWith(one.emoji) ? one : { ...one, emoji: '' },
      line: lineWith(one.name) || event.line,
    }));
    const own = { line: event.line, entries: {}, values: { reactions, role } };
    const sections: Sections = [own, own];
    const stated = { ...event.settings, ...(role && { roles: role.map(({ value }) => value) }) };
    const settings = withRoles(stated, sections, context, findings);
    checkReactions(settings, sections, context, findings);
    return { ...event, settings };
  }

  const events = config.events.map(rechecked);
  const [errors, warnings] = [inOrder(findings.errors), inOrder(findings.warnings)];
  return errors.length > 0
    ? { ok: false, errors, language: config.language }
    : { ok: true, config: { ...config, events }, warnings, firstSeen };
}

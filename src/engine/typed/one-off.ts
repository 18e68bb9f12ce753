/** The list that `/q new` asks for. */
import { parseOneOff } from '../../config/one-off.js';
import type { EventSettings } from '../../config/types.js';
import { problemLine } from '../../render/config-replies.js';
import { timings } from '../../schedule/series.js';
import type { State } from '../../store/state.js';
import { HOUR } from '../../time.js';
import { configOf } from '../state/lookup.js';
import { topicOf, type Opening } from '../state/opening.js';
import type { Origin } from './command.js';
import { refuse } from './refusal.js';

export function defaultsOf(state: State, { groupId, words }: Origin): EventSettings {
  // Without a config, dates would be read in a time zone that nobody chose.
  return configOf(state, groupId)?.defaults ?? refuse(words.reply.noConfig);
}

export function oneOff(state: State, origin: Origin): Opening {
  const { groupId, message, argument, lines, words } = origin;
  const defaults = defaultsOf(state, origin);
  const group = state.groups[groupId];
  const context = { now: message.date, allowedReactions: group?.info?.reactions };
  const parsed = parseOneOff([argument, ...lines].join('\n'), defaults, context);
  if (!parsed.ok) {
    refuse(
      parsed.errors
        .slice(0, 3)
        .map((problem) => problemLine(problem, defaults.language))
        .join(' '),
    );
  }
  const { settings } = parsed.event;
  const [timing = refuse(words.reply.inPast)] = timings(parsed.event, message.date - HOUR);
  const own = settings.topic !== undefined && group?.info?.forum;
  const topicId = own
    ? topicOf(state.configs[groupId]?.accepted, settings, group.chat.id)
    : message.topicId;
  // A reply cannot cross into another topic.
  const replyTo = topicId === message.topicId ? message.id : undefined;
  return { groupId, settings, timing, topicId, replyTo };
}

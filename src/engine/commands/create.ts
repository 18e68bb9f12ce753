/** Commands that open a list. */
import type { Message } from '../../chat/message.js';
import { parseOneOff } from '../../config/one-off.js';
import type { EventSettings } from '../../config/types.js';
import { namesLike } from '../../history/select.js';
import { problemLine } from '../../render/config-replies.js';
import { clipped } from '../../render/head.js';
import type { Words } from '../../render/words/index.js';
import { timings } from '../../schedule/series.js';
import type { State } from '../../store/state.js';
import { HOUR } from '../../time.js';
import { openingOf, topicOf, type Opening } from '../lists/opening.js';
import { configOf, occurrencesOf } from '../lookup.js';
import { nextTimings } from '../upcoming.js';
import { refuse, type Call, type Typed } from './call.js';

export type Origin = Typed & { groupId: string; message: Message; words: Words };

export function defaultsOf(state: State, { groupId, words }: Origin): EventSettings {
  // Without a config, dates would be read in a time zone that nobody chose.
  return configOf(state, groupId)?.defaults ?? refuse(words.reply.noConfig);
}

export function open(state: State, call: Call): Opening {
  const { ctx, groupId, argument, words } = call;
  const events = configOf(state, groupId)?.events ?? [];
  const known = [...new Set(events.map(({ settings }) => settings.name))];
  const [name, another] = namesLike(argument, known);
  if (events.length === 0) refuse(words.reply.noDates);
  if (name === undefined || another !== undefined)
    refuse(words.reply.noEvent(clipped(known.join(', '), 300)));
  const [date = refuse(words.reply.noDates)] = events
    .filter(({ settings }) => settings.name === name)
    .flatMap((event) =>
      nextTimings(state, groupId, event, ctx.clock.now(), 1).map((timing) => ({ event, timing })),
    )
    .sort((a, b) => a.timing.starts - b.timing.starts);
  const isOpen = occurrencesOf(state, groupId).some(
    ({ starts, settings }) =>
      starts === date.timing.starts && settings.name === date.event.settings.name,
  );
  return isOpen ? refuse(words.reply.alreadyOpen) : openingOf(state, groupId, date);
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

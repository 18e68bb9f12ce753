/** The list that `/q new` asks for. */
import { splitLine } from '../../config/forms/line.js';
import type { EventSettings } from '../../config/types.js';
import { problemLine } from '../../render/config-replies.js';
import { withStated, type Stated } from '../../list/date-change.js';
import { timings } from '../../schedule/series.js';
import type { OccurrenceRecord, State } from '../../store/state.js';
import { HOUR } from '../../time.js';
import { configOf } from '../state/lookup.js';
import { topicOf, type Opening } from '../state/opening.js';
import type { Origin } from './command.js';
import { differing, keyIn, oneKeyALine, readKeys } from './keys.js';
import { refuse } from './refusal.js';

export function defaultsOf(state: State, { groupId, words }: Origin): EventSettings {
  // Without a config, dates would be read in a time zone that nobody chose.
  return configOf(state, groupId)?.defaults ?? refuse(words.reply.noConfig);
}

type Earlier = Pick<OccurrenceRecord, 'settings' | 'stated' | 'eventKey' | 'poll' | 'changed'>;

/** What the latest one-off with the name in these lines was made with. */
function inherited(lines: string[], earlier: Earlier[], defaults: EventSettings): Stated {
  const named = lines.find((line) => keyIn(line) === 'event');
  const name = named ? splitLine(named).value : lines.find((line) => line.trim() !== '');
  const plain = (text = '') => text.trim().replace(/\s+/g, ' ').toLowerCase();
  const usual = ({ changed, settings }: Earlier) => changed?.planned.settings ?? settings;
  const last = earlier.find(
    (one) => one.eventKey === undefined && !one.poll && plain(usual(one).name) === plain(name),
  );
  if (!last) return {};
  if (last.stated) return last.stated;
  // With no record of what was stated, all is taken but what must follow the config.
  const { timezone, language, organizers } = defaults;
  const settings = { ...usual(last), timezone, language, organizers };
  return Object.fromEntries(
    differing(settings, defaults).map((key) => [key, settings[key] ?? null]),
  );
}

/** `earlier` are the group's lists so far, newest first. */
export function oneOff(state: State, origin: Origin, earlier: Earlier[]): Opening {
  const { groupId, message, argument, lines, words } = origin;
  const defaults = defaultsOf(state, origin);
  const group = state.groups[groupId];
  const context = { now: message.date, allowedReactions: group?.info?.reactions };
  const first = oneKeyALine(argument);
  const typed = [...first, ...lines];
  const before = inherited(typed, earlier, defaults);
  const parsed = readKeys(typed, withStated(defaults, before), context);
  if (!parsed.ok) {
    refuse(
      parsed.errors
        .slice(0, 3)
        .map((problem) => ({ ...problem, line: Math.max(1, problem.line - first.length + 1) }))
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
  return { groupId, settings, timing, topicId, replyTo, stated: { ...before, ...parsed.stated } };
}

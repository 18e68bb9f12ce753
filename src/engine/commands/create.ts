/** Commands that open a list or a poll. */
import { STANDARD_REACTIONS } from '../../config/emoji.js';
import { parseDateTime, parseOneOff } from '../../config/one-off.js';
import type { EventSettings } from '../../config/types.js';
import { namesLike } from '../../history/select.js';
import { problemLine } from '../../render/config-replies.js';
import { clipped } from '../../render/head.js';
import { describeProblem } from '../../render/problems/index.js';
import { WORDS, type Words } from '../../render/words/index.js';
import { EMPTY_LIST } from '../../roster/changes.js';
import { bestDates, MOST_POLL_DATES, pickedList } from '../../roster/poll.js';
import type { PollDate } from '../../roster/types.js';
import { timings } from '../../schedule/series.js';
import { after } from '../../schedule/span.js';
import type { State } from '../../store/state.js';
import type { Message } from '../../telegram/gateway.js';
import { HOUR } from '../../time.js';
import { openingOf, topicOf } from '../configs/plan.js';
import type { Opening } from '../lists/settle.js';
import { configOf, localeOf, occurrencesOf } from '../lookup.js';
import { nextTimings } from '../upcoming.js';
import {
  misused,
  numbersIn,
  Refusal,
  refuse,
  typedIn,
  type Call,
  type Effect,
  type ListCall,
  type Typed,
} from './call.js';

/** Emoji for a poll's dates, easy to tell apart. The rude ones are never used. */
const POLL_EMOJI = ['🔥', '🎉', '⚡', '🏆', '🍓', '🐳', '🦄', '🎃'];
const RUDE = ['👎', '🖕', '💩', '🤮', '🤬', '😡', '🤡'];
const LASTS = { days: 0, ms: 12 * HOUR };

type Origin = Typed & { groupId: string; message: Message; words: Words };

function defaultsOf(state: State, { groupId, words }: Origin): EventSettings {
  // Without a config, dates would be read in a time zone that nobody chose.
  return configOf(state, groupId)?.defaults ?? refuse(words.reply.noConfig);
}

const placeOf = ({ groupId, message }: Origin) => ({
  groupId,
  replyTo: message.id,
  topicId: message.topicId,
});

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

export function poll(state: State, origin: Origin): Opening {
  const { groupId, message, argument, lines, words } = origin;
  const defaults = defaultsOf(state, origin);
  const spread = /\sall$/i.test(argument);
  const name = clipped(argument.replace(/\s+all$/i, ''), 200);
  const times = lines
    .filter((line) => line.trim() !== '')
    .map((line) => {
      const parsed = parseDateTime(line.trim(), defaults.timezone, message.date);
      if (!parsed.ok) refuse(describeProblem(parsed.problem, defaults.language));
      return parsed.at > message.date
        ? parsed.at
        : refuse(`${clipped(line, 40)}: ${words.reply.inPast}`);
    });
  const starts = [...new Set(times)].sort((a, b) => a - b);
  const last = starts.at(-1);
  if (name === '' || last === undefined || starts.length < 2 || starts.length > MOST_POLL_DATES) {
    refuse(words.reply.pollDates(MOST_POLL_DATES));
  }

  const { reactions = 'all', reactionsLimit = Infinity } = state.groups[groupId]?.info ?? {};
  const allowed = reactions === 'all' ? STANDARD_REACTIONS : reactions;
  const emoji = [...new Set([...POLL_EMOJI, ...allowed])]
    .filter((one) => allowed.includes(one) && !RUDE.includes(one) && !one.startsWith('custom:'))
    .slice(0, reactionsLimit);
  const { join } = defaults.reactions;
  if (spread ? !allowed.includes(join) : emoji.length < starts.length) refuse(words.reply.fewEmoji);
  const dates = starts.map((at, index) => ({
    starts: at,
    emoji: spread ? join : (emoji[index] ?? ''),
    list: EMPTY_LIST,
  }));
  const settings: EventSettings = { ...defaults, name, kind: 'attendance', order: 'first-come' };
  const timing = { number: 1, opens: message.date, starts: last, ends: last };
  return { ...placeOf(origin), settings, timing, poll: { spread, dates } };
}

function picked(
  { groupId, settings, topicId, replyTo }: Omit<Opening, 'timing'>,
  date: PollDate,
  now: number,
): Opening {
  const { starts } = date;
  const timing = {
    number: 1,
    opens: now,
    starts,
    ends: after(starts, settings.lasts ?? LASTS, settings.timezone),
  };
  return { groupId, settings, timing, topicId, replyTo, list: pickedList(date), carried: true };
}

export function pick(call: ListCall): Effect {
  const { ctx, tx, occurrence, copy, words, argument } = call;
  const { poll = misused(call) } = occurrence;
  const now = ctx.clock.now();
  const ahead = poll.dates.filter(({ starts }) => starts > now);
  const [best] = bestDates({ ...poll, dates: ahead }).flatMap((index) => ahead[index] ?? []);
  const date =
    argument === ''
      ? (best ?? refuse(words.reply.noVotes))
      : (poll.dates[(numbersIn(call, 1)[0] ?? 0) - 1] ??
        refuse(words.reply.usage(`/q pick 1…${poll.dates.length}`)));
  if (date.starts <= now) refuse(words.reply.inPast);
  tx.editOccurrence(occurrence.id, (draft) => {
    draft.ended = true;
    if (draft.poll) draft.poll.picked = poll.dates.indexOf(date);
  });
  return { opens: picked({ ...copy, settings: occurrence.settings }, date, now) };
}

/** Every list that a message can have led to, for finding its posts again. */
export function openingsMadeBy(state: State, groupId: string, message: Message): Opening[] {
  const typed = typedIn(message.text);
  const origin = typed && {
    ...typed,
    groupId,
    message,
    words: WORDS[localeOf(state, groupId).language],
  };
  try {
    if (origin?.name === 'new') return [oneOff(state, origin)];
    if (origin?.name !== 'poll') return [];
    const opening = poll(state, origin);
    return [
      opening,
      ...(opening.poll?.dates ?? []).map((date) => picked(opening, date, message.date)),
    ];
  } catch (error) {
    if (error instanceof Refusal) return [];
    throw error;
  }
}

/** Asking which date suits, and making an event of the answer. */
import { STANDARD_REACTIONS } from '../../config/emoji.js';
import { parseDateTime } from '../../config/one-off.js';
import type { EventSettings } from '../../config/types.js';
import { clipped } from '../../render/head.js';
import { describeProblem } from '../../render/problems/index.js';
import { EMPTY_LIST } from '../../roster/changes.js';
import { bestDates, MOST_POLL_DATES, pickedList } from '../../roster/poll.js';
import type { PollDate } from '../../roster/types.js';
import { after } from '../../schedule/span.js';
import type { State } from '../../store/state.js';
import { HOUR } from '../../time.js';
import type { Opening } from '../lists/opening.js';
import { misused, numbersIn, refuse, type Effect, type ListCall } from './call.js';
import { defaultsOf, type Origin } from './create.js';

/** Emoji for a poll's dates, easy to tell apart. The rude ones are never used. */
const POLL_EMOJI = ['🔥', '🎉', '⚡', '🏆', '🍓', '🐳', '🦄', '🎃'];
const RUDE = ['👎', '🖕', '💩', '🤮', '🤬', '😡', '🤡'];
const LASTS = { days: 0, ms: 12 * HOUR };

const placeOf = ({ groupId, message }: Origin) => ({
  groupId,
  replyTo: message.id,
  topicId: message.topicId,
});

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

export function picked(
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

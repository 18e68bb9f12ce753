/** The poll that `/q poll` asks for, and the list that one of its dates becomes. */
import { STANDARD_REACTIONS } from '../../config/emoji.js';
import { parseDateTime } from '../../config/one-off.js';
import type { EventSettings } from '../../config/types.js';
import { clipped } from '../../render/head.js';
import { describeProblem } from '../../render/problems/index.js';
import { EMPTY_LIST } from '../../roster/changes.js';
import { MOST_POLL_DATES, pickedList } from '../../roster/poll.js';
import type { PollDate } from '../../roster/types.js';
import { after } from '../../schedule/span.js';
import type { State } from '../../store/state.js';
import { HOUR } from '../../time.js';
import type { Opening } from '../state/opening.js';
import type { Origin } from './command.js';
import { defaultsOf } from './one-off.js';
import { refuse } from './refusal.js';

/** Emoji for a poll's dates, easy to tell apart. The rude ones are never used. */
const POLL_EMOJI = ['🔥', '🎉', '⚡', '🏆', '🍓', '🐳', '🦄', '🎃'];
const RUDE = ['👎', '🖕', '💩', '🤮', '🤬', '😡', '🤡'];
const LASTS = { days: 0, ms: 12 * HOUR };

const placeOf = ({ groupId, message }: Origin) => ({
  groupId,
  replyTo: message.id,
  topicId: message.topicId,
});

export function pollOf(state: State, origin: Origin): Opening {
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

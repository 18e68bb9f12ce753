/** The poll that `/q poll` asks for, and the list that one of its dates becomes. */
import { STANDARD_REACTIONS } from '../../config/emoji.js';
import type { EventSettings } from '../../config/types.js';
import {
  MOST_POLL_DATES,
  MOST_SPREAD_DATES,
  pickableUntil,
  pickedList,
} from '../../list/answers/polls.js';
import { EMPTY_LIST } from '../../list/rows.js';
import type { PollDate } from '../../list/types.js';
import { clipped } from '../../render/head.js';
import { describeProblem } from '../../render/problems.js';
import { after } from '../../schedule/span.js';
import type { State } from '../../store/state.js';
import { HOUR } from '../../time.js';
import type { Opening } from '../state/opening.js';
import type { Origin } from './command.js';
import { readSettings } from './keys.js';
import { defaultsOf } from './one-off.js';
import { pollLines } from './poll-lines.js';
import { refuse } from './refusal.js';
import { says } from './words.js';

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
  const [, before = '', lastWord = ''] = /^(.*\S)\s+(\S+)$/.exec(argument) ?? [];
  const spread = says(lastWord, 'all');
  const name = clipped(spread ? before : argument, 200);
  const { keys, offers, deadline } = pollLines(lines, defaults, origin);
  const last = offers.at(-1);
  const most = spread ? MOST_SPREAD_DATES : MOST_POLL_DATES;
  if (name === '' || last === undefined || offers.length < 2 || offers.length > most) {
    refuse(words.reply.pollDates(MOST_POLL_DATES, MOST_SPREAD_DATES));
  }
  const read = readSettings(keys, { ...defaults, name: 'poll' }, last.starts, {
    now: message.date,
  });
  if (!read.ok)
    refuse(
      read.errors
        .slice(0, 1)
        .map((one) => describeProblem(one, defaults.language))
        .join(),
    );

  const { reactions = 'all', reactionsLimit = Infinity } = state.groups[groupId]?.info ?? {};
  const allowed = reactions === 'all' ? STANDARD_REACTIONS : reactions;
  const emoji = [...new Set([...POLL_EMOJI, ...allowed])]
    .filter((one) => allowed.includes(one) && !RUDE.includes(one) && !one.startsWith('custom:'))
    .slice(0, reactionsLimit);
  const { join } = defaults.reactions;
  if (spread ? !allowed.includes(join) : emoji.length < offers.length) refuse(words.reply.fewEmoji);
  const dates = offers.map((offer, index) => ({
    ...offer,
    emoji: spread ? join : (emoji[index] ?? ''),
    list: EMPTY_LIST,
  }));
  const settings: EventSettings = {
    ...(keys.length > 0 ? read.event.settings : defaults),
    name,
    kind: 'attendance',
    order: 'first-come',
  };
  const ends = Math.max(...dates.map(pickableUntil));
  if (deadline !== undefined && deadline > ends) refuse(words.polls.badDeadline);
  const timing = { number: 1, opens: message.date, starts: last.starts, ends };
  return {
    ...placeOf(origin),
    settings,
    timing,
    poll: { spread, dates, described: keys.length > 0 },
    signUp: deadline === undefined ? undefined : { open: false, at: deadline },
  };
}

export function picked(
  { groupId, settings, topicId, replyTo }: Omit<Opening, 'timing'>,
  date: PollDate,
  now: number,
): Opening {
  const { starts, wholeDay } = date;
  const lasts = date.lasts === undefined ? settings.lasts : { days: 0, ms: date.lasts };
  const timing = {
    number: 1,
    opens: now,
    starts,
    ends: after(starts, lasts ?? LASTS, settings.timezone),
  };
  const list = pickedList(date);
  const own =
    wholeDay || date.lasts === undefined ? settings : { ...settings, lasts, showsEnd: true };
  return { groupId, settings: own, timing, topicId, replyTo, list, wholeDay, carried: true };
}

/** The dates that a list or a range of days means, for `/q cancel` and `/q resume`. */
import { clipped } from '../../render/head.js';
import type { Choice } from '../typed/list-choice.js';
import { refuse } from '../typed/refusal.js';
import { echo } from '../typed/terms.js';
import { says } from '../typed/words.js';
import { INFO, nameAndDate } from './answers.js';
import type { Answer, Call } from './call.js';
import { datesAhead, matches, MOST_UNPOSTED, taken, whichOf, type Candidate } from './choosable.js';

const MOST_DATES = 100;
const MOST_SHOWN = 12;

const saysAll = ({ terms }: Choice) => terms.some(({ text }) => says(text, 'all'));

export function isSeveral(choice: Choice): boolean {
  const [first, second] = choice.days ?? [];
  return first !== undefined && (!!second || typeof first.takes === 'number' || saysAll(choice));
}

/** Each day of a list must have a date, or one of them is mistyped. */
export function severalDates(choice: Choice, call: Call, cancelled: boolean): Candidate[] {
  const { reply, dates: words } = call.words;
  const { names, days = [] } = choice;
  const ahead = datesAhead(call);
  const beyond = ahead.length >= MOST_UNPOSTED ? ahead.at(-1) : undefined;
  const chosen = days.flatMap((one) => {
    const isOpenEnded =
      one.isEndless ?? (beyond && one.takes === Infinity && one.isOn(beyond.starts));
    if (isOpenEnded && !cancelled) refuse(words.needsEnd);
    const fitting = ahead.filter((date) => matches({ names, isOn: one.isOn }, date));
    const meant = taken(fitting, one, call);
    if (one.takes === 'either' && meant.length > 1) refuse(whichOf(meant, call));
    return meant.length > 0 ? meant : refuse(reply.noSuchList(echo(choice.terms)));
  });
  const dates = ahead.filter((date) => chosen.includes(date) && !!date.cancelled === cancelled);
  if (dates.length === 0) refuse(cancelled ? reply.notCancelled : reply.isCancelled);
  const events = [...new Set(dates.map(({ settings }) => settings.name))];
  // "Tue and Thu" says which lists it means, but a week can hold events that nobody thought of.
  const isEachNamed =
    days.every(({ takes }) => takes === 'nearest') && chosen.length === days.length;
  if (events.length > 1 && !saysAll(choice) && !isEachNamed)
    refuse(words.whichEvents(clipped(events.join(', '), 300)));
  return dates.length > MOST_DATES ? refuse(words.needsEnd) : dates;
}

/** One answer for them all. Of very many it shows the first ones and the last. */
export function datesAnswer(head: string, dates: Candidate[], call: Call): Answer {
  const lines = dates.map((date) => `• ${nameAndDate(date, call)}`);
  if (lines.length > MOST_SHOWN) lines.splice(MOST_SHOWN - 2, lines.length - MOST_SHOWN + 1, '…');
  return { text: [`${INFO} ${head} (${dates.length})`, ...lines].join('\n') };
}

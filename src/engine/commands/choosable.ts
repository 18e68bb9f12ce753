/** The lists and dates that a command's words can choose from. */
import { dayOf } from '../../config/days.js';
import type { EventSettings } from '../../config/types.js';
import { toWall } from '../../config/wall-clock.js';
import type { OccurrenceRecord } from '../../store/state.js';
import { activeEvents, upcoming, type Upcoming } from '../state/upcoming.js';
import type { Days } from '../typed/day.js';
import type { Choice, Choosable } from '../typed/list-choice.js';
import { nameAndDate, openLists } from './answers.js';
import type { Call } from './call.js';

/** A date of the config that has no list yet. */
interface Unposted extends Pick<OccurrenceRecord, 'groupId' | 'starts' | 'poll' | 'cancelled'> {
  settings: EventSettings;
  date: Upcoming;
}

export type Candidate = OccurrenceRecord | Unposted;

export const MOST_UNPOSTED = 400;
const MOST_NAMED = 4;

export const unpostedIn = ({ known, groupId }: Call): Unposted[] =>
  upcoming(known.state, groupId, known.clock.now(), MOST_UNPOSTED).map((date) => ({
    groupId,
    settings: date.event.settings,
    starts: date.timing.starts,
    cancelled: date.cancelled,
    date,
  }));

/** The open lists and the dates still to be posted, earliest first. */
export const datesAhead = (call: Call): Candidate[] =>
  [...openLists(call), ...unpostedIn(call)].sort((a, b) => a.starts - b.starts);

export function choosableIn(call: Call, lists = openLists(call)): Choosable {
  const { known, groupId, locale, message } = call;
  const events = [...lists, ...activeEvents(known.state, groupId)];
  const names = [...new Set(events.map(({ settings }) => settings.name))];
  return { names, timezone: locale.timezone, now: message.date };
}

/** A poll has many dates, so only its name chooses it. */
export const matches = (
  { names, isOn }: Omit<Choice, 'terms'>,
  { settings, starts, poll }: Candidate,
) => (!names || names.includes(settings.name)) && (!isOn || (!poll && isOn(starts)));

/** Of those that fit, the ones that are meant. "Friday" is the nearest one that has anything. */
export function taken(fitting: Candidate[], days: Days | undefined, { locale }: Call): Candidate[] {
  if (typeof days?.takes === 'number') return fitting.slice(0, days.takes);
  if (days?.takes !== 'nearest') return fitting;
  const day = ({ starts }: Candidate) => dayOf(toWall(starts, locale.timezone));
  const first = Math.min(...fitting.map(day));
  return fitting.filter((candidate) => day(candidate) === first);
}

export function whichOf(candidates: Candidate[], call: Call): string {
  const names = candidates.slice(0, MOST_NAMED).map((one) => nameAndDate(one, call));
  return call.words.reply.which(names.join('; ') + (candidates.length > MOST_NAMED ? '; …' : ''));
}

/** Which list a command is about: the one that it replies to, the one that it names, or the only one. */
import { dayOf } from '../../config/days.js';
import type { EventSettings } from '../../config/types.js';
import { toWall } from '../../config/wall-clock.js';
import { kindOf } from '../../list/kinds.js';
import type { OccurrenceRecord } from '../../store/state.js';
import type { Store } from '../../store/store.js';
import { HOUR } from '../../time.js';
import { livePosts, openIn } from '../state/lookup.js';
import { peopleKnown } from '../state/earlier-lists.js';
import { activeEvents, upcoming, type Upcoming } from '../state/upcoming.js';
import { hintsAt, type Choice } from '../typed/list-choice.js';
import { dayNamed } from '../typed/day.js';
import { refuse } from '../typed/refusal.js';
import { echo, textOf, type Term } from '../typed/terms.js';
import { nameAndDate, openLists } from './answers.js';
import { readingOf, type Reading } from './arguments.js';
import type { Call } from './call.js';
import type { ListCommand, Target } from './command.js';
import { peopleOn } from './people.js';
import { FIXABLE_DAYS, isFixable } from './fix-ended-list.js';

/** A date of the config that has no list yet. */
interface Unposted extends Pick<OccurrenceRecord, 'groupId' | 'starts' | 'poll' | 'cancelled'> {
  settings: EventSettings;
  date: Upcoming;
}

type Candidate = OccurrenceRecord | Unposted;

const MOST_NAMED = 4;
const MOST_UNPOSTED = 400;
const MOST_ENDED = 100;
/** For this long after a list's end, a command that does not reply to it can still mean it. */
const JUST_ENDED = 3 * HOUR;

const FITS: Record<Target, (candidate: Candidate) => boolean> = {
  list: ({ poll, cancelled }) => !poll && !cancelled,
  turns: (candidate) => FITS.list(candidate) && kindOf(candidate.settings).takesTurns,
  slots: (candidate) => FITS.list(candidate) && candidate.settings.kind === 'slots',
  poll: ({ poll, cancelled }) => poll !== undefined && !cancelled,
  either: ({ cancelled }) => !cancelled,
  cancelled: ({ cancelled }) => cancelled !== undefined,
};

const isUnderWay = (candidate: Candidate) => 'started' in candidate && candidate.started;

const unpostedIn = ({ known, groupId }: Call): Unposted[] =>
  upcoming(known.state, groupId, known.clock.now(), MOST_UNPOSTED).map((date) => ({
    groupId,
    settings: date.event.settings,
    starts: date.timing.starts,
    cancelled: date.cancelled,
    date,
  }));

/** The list whose post or notice the command answers, if it answers one. It may have ended. */
export async function repliedTo(
  { known, groupId, message, words }: Call,
  store: Pick<Store, 'sent' | 'occurrences'>,
): Promise<OccurrenceRecord | undefined> {
  const { replyTo } = message;
  const chatId = known.state.groups[groupId]?.chat.id;
  if (replyTo === undefined || chatId === undefined) return undefined;
  const held = openIn(known.state, groupId).find(({ copy }) =>
    livePosts(copy).some(({ messageId }) => messageId === replyTo),
  );
  const id = held ? undefined : (await store.sent(chatId, [replyTo])).get(replyTo);
  if (id === undefined) return held?.occurrence;
  const list = known.state.occurrences[id] ?? (await store.occurrences({ id }))[0];
  const isHere = list?.copies.some((copy) => copy.groupId === groupId && !copy.withdrawn);
  return isHere ? list : refuse(words.reply.over);
}

/** The ended lists that the command can fix. One that takes any list does so only in reply to it. */
async function fixableBy(
  { known, groupId }: Call,
  store: Pick<Store, 'occurrences'>,
  { on, fixesRecord }: ListCommand,
) {
  if (!fixesRecord || on === 'list') return [];
  const now = known.clock.now();
  const lists = await store.occurrences({ groupId, until: now, limit: MOST_ENDED });
  return lists.filter((list) => list.ended && isFixable(list, now) && FITS[on](list));
}

/** Whether the list has only just ended, or been fixed. */
const isFresh = ({ ends, decidedAt = 0 }: OccurrenceRecord, { message }: Call) =>
  Math.max(ends, decidedAt) + JUST_ENDED > message.date;

/** A poll has many dates, so only its name chooses it. */
export const matches = ({ names, isOn }: Choice, { settings, starts, poll }: Candidate) =>
  (!names || names.includes(settings.name)) && (!isOn || (!poll && isOn(starts)));

/** "Friday" is the nearest one that has anything. */
function onFirstDay(candidates: Candidate[], { locale }: Call): Candidate[] {
  const day = ({ starts }: Candidate) => dayOf(toWall(starts, locale.timezone));
  const first = Math.min(...candidates.map(day));
  return candidates.filter((candidate) => day(candidate) === first);
}

function chosenBy(
  choice: Choice,
  call: Call,
  { on, doesAhead }: ListCommand,
  fixable: OccurrenceRecord[],
): Candidate[] {
  const open = openLists(call).filter((list) => matches(choice, list));
  const unposted = () => unpostedIn(call).filter((date) => matches(choice, date));
  const ended = fixable.filter((list) => matches(choice, list));
  const fresh = ended.filter((list) => isFresh(list, call));
  if (choice.isOn && ended.length > 0) {
    // A weekday is the coming one, unless the last has only just ended.
    const comesAgain = open.length + unposted().length > 0;
    if (!comesAgain) return ended;
    if (fresh.some(({ ends }) => ends + JUST_ENDED > call.message.date)) return fresh;
  }
  if (fresh.length > 0) {
    const next = open.length > 0 || !doesAhead ? open : unposted().slice(0, 1);
    return [...fresh, ...next];
  }
  if (!doesAhead && open.length > 0) return choice.isOn ? onFirstDay(open, call) : open;
  const all = [...open, ...unposted()].sort((a, b) => a.starts - b.starts);
  const [first = refuse(call.words.reply.noSuchList(echo(choice.terms)))] = all;
  if (!doesAhead) refuse(call.words.reply.notPosted(nameAndDate(first, call)));
  if (on === 'cancelled') return all.filter(FITS.cancelled).slice(0, choice.isOn ? undefined : 1);
  if (choice.isOn) return onFirstDay(all, call);
  // The next date counts even if it is cancelled, or a second send would take the one after it.
  const isMixed =
    open.some(({ poll }) => poll) || new Set(all.map(({ settings }) => settings.name)).size > 1;
  return isMixed ? [...open, ...unposted().slice(0, 2)] : all.slice(0, isUnderWay(first) ? 2 : 1);
}

/** What a command can mean that neither names a list nor replies to one. */
async function unnamed(
  call: Call,
  store: Pick<Store, 'sent'>,
  command: ListCommand,
  fixable: OccurrenceRecord[],
) {
  const { known, groupId, message, words } = call;
  const { on, doesAhead, prefers } = command;
  // A closed poll only waits to be picked, and makes no other command ask which list is meant.
  const isMeant =
    prefers ?? (({ poll, closed }: OccurrenceRecord) => on === 'either' && !(poll && closed));
  const preferred = openLists(call).filter((list) => FITS[on](list) && isMeant(list, call));
  const fresh = fixable.filter((list) => isFresh(list, call));
  const open: Candidate[] = [...fresh, ...(preferred.length > 0 ? preferred : openLists(call))];
  if (!doesAhead) return open;
  const chatId = known.state.groups[groupId]?.chat.id ?? '';
  // It may be a reply to the answer about a date that was changed before it was posted.
  const isReply =
    message.replyTo !== undefined && (await store.sent(chatId, [message.replyTo])).size > 0;
  if (isReply || (on === 'cancelled' && !open.some(FITS.cancelled)))
    open.push(...unpostedIn(call).filter(({ date }) => date.changed ?? date.cancelled));
  // An hour after its end, a date is no likelier to be meant than the next one.
  const isPast = (list: Candidate) =>
    'ends' in list && list.ended && list.ends + HOUR < message.date;
  if (on === 'either' && open.length > 0 && open.every(isPast))
    open.push(...unpostedIn(call).slice(0, 1));
  if (open.length === 0 && on !== 'cancelled')
    refuse(`${words.reply.noList} ${words.reply.nameADate}`);
  return open;
}

function theOne(meant: Candidate[], call: Call, on: Target): Candidate {
  const { reply } = call.words;
  const fitting = meant.filter(FITS[on]);
  const begun = on === 'turns' ? fitting.filter(isUnderWay) : [];
  const running = begun.filter((one) => !('ended' in one && one.ended));
  const underWay = running.length > 0 ? running : begun;
  const [first, ...others] = underWay.length > 0 ? underWay : fitting;
  if (first && others.length > 0) {
    const names = [first, ...others].slice(0, MOST_NAMED).map((one) => nameAndDate(one, call));
    refuse(reply.which(names.join('; ') + (others.length >= MOST_NAMED ? '; …' : '')));
  }
  if (first) return first;
  if (on === 'cancelled') refuse(reply.notCancelled);
  if (on === 'turns' && meant.some(FITS.list)) refuse(reply.notQueue);
  if (on === 'slots' && meant.some(FITS.list)) refuse(call.words.parts.noSlots);
  if (meant.some(({ cancelled }) => cancelled)) refuse(reply.isCancelled);
  return refuse(on === 'poll' ? reply.noPoll : meant.length > 0 ? reply.isPoll : reply.noList);
}

/** A reason or a new name that looks meant for another list must not pass for this one. */
function checkHints(terms: Term[], target: Candidate, call: Call, names: string[]): void {
  const { words, locale, message } = call;
  const own = target.settings.name;
  const isPlain = terms[0]?.kind === 'word';
  const isOn = isPlain && dayNamed(textOf(terms.slice(0, 1)), locale.timezone, message.date);
  const other =
    names.find((name) => name !== own && hintsAt(terms, name)) ??
    (isOn && !isOn(target.starts)
      ? [...openLists(call), ...unpostedIn(call)].find(({ starts }) => isOn(starts))?.settings.name
      : undefined);
  if (other !== undefined) refuse(words.reply.nearMiss(echo(terms), other));
}

/** The command's list, and the words that are left for its parameters. */
export async function aimOf(
  call: Call,
  store: Pick<Store, 'sent' | 'occurrences'>,
  command: ListCommand,
): Promise<Pick<Reading, 'given'> & { target: Candidate }> {
  const { known, groupId, locale, message, words } = call;
  const { on, shapes, fixesRecord } = command;
  const replied = await repliedTo(call, store);
  if (replied?.ended && !(fixesRecord && isFixable(replied, known.clock.now()))) {
    const isLate = fixesRecord && !replied.poll;
    refuse(isLate ? words.record.tooLate(FIXABLE_DAYS) : words.reply.over);
  }
  const fixable = replied ? [] : await fixableBy(call, store, command);
  const lists = [...openLists(call), ...(replied?.ended ? [replied] : fixable)];
  const events = [...lists, ...activeEvents(known.state, groupId)];
  const names = [...new Set(events.map(({ settings }) => settings.name))];
  const choosable = { names, timezone: locale.timezone, now: message.date };
  const { choice, given, doubts } = readingOf(call, shapes, peopleOn(lists), choosable);

  if (replied && choice && !matches(choice, replied))
    refuse(words.reply.otherList(echo(choice.terms), nameAndDate(replied, call)));
  const meant = replied
    ? [replied]
    : choice
      ? chosenBy(choice, call, command, fixable)
      : await unnamed(call, store, command, fixable);
  const target = theOne(meant, call, on);
  if (!replied && !choice?.names && doubts > 0) {
    const unchecked = given.filter((_, at) => shapes[at]?.unchecked).flat();
    checkHints(unchecked, target, call, names);
  }
  if (!shapes.some(({ anyone }) => anyone)) return { target, given };
  const people = await peopleKnown(store, groupId);
  return { target, given: given.map((terms) => terms.map((term) => ({ ...term, known: people }))) };
}

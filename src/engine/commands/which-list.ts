/** Which list a command is about: the one that it replies to, the one that it names, or the only one. */
import { kindOf } from '../../list/kinds.js';
import type { OccurrenceRecord } from '../../store/state.js';
import type { Store } from '../../store/store.js';
import { HOUR } from '../../time.js';
import { onceOn, peopleKnown } from '../state/earlier-lists.js';
import { livePosts, openIn } from '../state/lookup.js';
import { dayNamed } from '../typed/day.js';
import { hintsAt, type Choice } from '../typed/list-choice.js';
import { refuse } from '../typed/refusal.js';
import { echo, textOf, type Term } from '../typed/terms.js';
import { nameAndDate, openLists } from './answers.js';
import { readingOf, type Reading } from './arguments.js';
import type { Call } from './call.js';
import {
  choosableIn,
  datesAhead,
  matches,
  taken,
  unpostedIn,
  whichOf,
  type Candidate,
} from './choosable.js';
import type { ListCommand, Target } from './command.js';
import { FIXABLE_DAYS, isFixable } from './fix-ended-list.js';
import { peopleOn } from './people.js';
import { checkReason } from './reason.js';
import { isSeveral, severalDates } from './several-dates.js';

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

/** The ended lists that the command can fix. One that takes any list needs a reply, or `looksBack`. */
async function fixableBy(
  { known, groupId }: Call,
  store: Pick<Store, 'occurrences'>,
  { on, fixesRecord, looksBack }: ListCommand,
) {
  if (!fixesRecord || (on === 'list' && !looksBack)) return [];
  const now = known.clock.now();
  const lists = await store.occurrences({ groupId, until: now, limit: MOST_ENDED });
  return lists.filter((list) => list.ended && isFixable(list, now) && FITS[on](list));
}

/** Whether the list has only just ended, or been fixed. */
const isFresh = ({ ends, decidedAt = 0 }: OccurrenceRecord, { message }: Call) =>
  Math.max(ends, decidedAt) + JUST_ENDED > message.date;

function chosenBy(
  choice: Choice,
  call: Call,
  { on, doesAhead }: ListCommand,
  fixable: OccurrenceRecord[],
): Candidate[] {
  const [days] = choice.days ?? [];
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
  if (!doesAhead && open.length > 0) return taken(open, days, call);
  const all = [...open, ...unposted()].sort((a, b) => a.starts - b.starts);
  const [first = refuse(call.words.reply.noSuchList(echo(choice.terms)))] = all;
  if (!doesAhead) refuse(call.words.reply.notPosted(nameAndDate(first, call)));
  if (on === 'cancelled') return all.filter(FITS.cancelled).slice(0, choice.isOn ? undefined : 1);
  if (days) return taken(all, days, call);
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
  if (open.length === 0 && fixable[0] && !doesAhead)
    refuse(`${words.reply.noList} ${words.record.byReply(nameAndDate(fixable[0], call))}`);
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

function theOne(meant: Candidate[], call: Call, { on, looksBack }: ListCommand): Candidate {
  const { reply } = call.words;
  const fitting = meant.filter(FITS[on]);
  const hasEnded = (one: Candidate) => 'ended' in one && one.ended;
  const goesByStart = on === 'turns' || (looksBack && fitting.some(hasEnded));
  const begun = goesByStart ? fitting.filter(isUnderWay) : [];
  const running = begun.filter((one) => !hasEnded(one));
  // Someone can be excused from a coming date too, so an ended one does not go before it.
  const underWay = running.length > 0 || looksBack ? running : begun;
  const [first, ...others] = underWay.length > 0 ? underWay : fitting;
  if (first && others.length > 0) refuse(whichOf([first, ...others], call));
  if (first) return first;
  if (on === 'cancelled') refuse(reply.notCancelled);
  if (on === 'turns' && meant.some(FITS.list)) refuse(reply.notQueue);
  if (on === 'slots' && meant.some(FITS.list)) refuse(call.words.parts.noSlots);
  if (meant.some(({ cancelled }) => cancelled)) refuse(reply.isCancelled);
  return refuse(on === 'poll' ? reply.noPoll : meant.length > 0 ? reply.isPoll : reply.noList);
}

/** A reason or a new name that looks meant for another list must not pass for this one. */
function checkHints(terms: Term[], targets: Candidate[], call: Call, names: string[]): void {
  const { words, locale, message } = call;
  const own = targets.map(({ settings }) => settings.name);
  const isPlain = terms[0]?.kind === 'word';
  const isOn = isPlain && dayNamed(textOf(terms.slice(0, 1)), locale.timezone, message.date);
  const other =
    names.find((name) => !own.includes(name) && hintsAt(terms, name)) ??
    (isOn && !targets.some(({ starts }) => isOn(starts))
      ? datesAhead(call).find(
          ({ starts, settings }) => isOn(starts) && !own.includes(settings.name),
        )?.settings.name
      : undefined);
  if (other !== undefined) refuse(words.reply.nearMiss(echo(terms), other));
}

/** The command's list, or the several that it names, and the words that are left for its parameters. */
export async function aimOf(
  call: Call,
  store: Pick<Store, 'sent' | 'occurrences' | 'journal'>,
  command: ListCommand,
): Promise<Pick<Reading, 'given'> & { targets: Candidate[] }> {
  const { known, groupId, words } = call;
  const { on, shapes, fixesRecord, onSeveral } = command;
  const replied = await repliedTo(call, store);
  if (replied?.ended && !(fixesRecord && isFixable(replied, known.clock.now()))) {
    const isLate = fixesRecord && !replied.poll;
    refuse(isLate ? words.record.tooLate(FIXABLE_DAYS) : words.reply.over);
  }
  const fixable = replied ? [] : await fixableBy(call, store, command);
  const lists = [...openLists(call), ...(replied?.ended ? [replied] : fixable)];
  const choosable = { ...choosableIn(call, lists), takesSeveral: onSeveral !== undefined };
  const { given, doubts, ...reading } = readingOf(call, shapes, peopleOn(lists), choosable);
  let { choice } = reading;
  const unchecked = given.filter((_, at) => shapes[at]?.unchecked).flat();

  // In reply to this week's post, "next week" is that event's next week.
  const after = call.terms[choice?.terms.length ?? 0];
  const isSetApart = after?.kind !== 'word' || !/^[\p{L}\d]/u.test(after.text);
  const looksOn =
    replied &&
    onSeveral &&
    choice?.days &&
    isSetApart &&
    (isSeveral(choice) || !matches(choice, replied));
  if (looksOn && choice && matches({ names: choice.names }, replied))
    choice = { ...choice, names: [replied.settings.name] };
  else if (
    replied &&
    choice &&
    (!matches(choice, replied) || (onSeveral && (choice.days?.length ?? 0) > 1))
  )
    refuse(words.reply.otherList(echo(choice.terms), nameAndDate(replied, call)));

  let targets: Candidate[];
  const isPast = ({ isOn }: Choice) =>
    !isOn?.(call.message.date) &&
    fixable.some(({ starts }) => isOn?.(starts)) &&
    !datesAhead(call).some(({ starts }) => isOn?.(starts));
  if (replied && !looksOn) targets = [theOne([replied], call, command)];
  else if (!choice) targets = [theOne(await unnamed(call, store, command, fixable), call, command)];
  else if (onSeveral && isSeveral(choice) && !isPast(choice))
    targets = severalDates(choice, call, on === 'cancelled');
  else targets = [theOne(chosenBy(choice, call, command, fixable), call, command)];

  if (!replied && !choice?.names && doubts > 0)
    checkHints(unchecked, targets, call, choosable.names);
  if (onSeveral) checkReason(unchecked, targets, choice, call);
  if (!shapes.some(({ anyone }) => anyone)) return { targets, given };
  const listIds = targets.flatMap((target) => ('date' in target ? [] : target.id));
  const people = await peopleKnown(store, groupId, await onceOn(store, listIds));
  return {
    targets,
    given: given.map((terms) => terms.map((term) => ({ ...term, known: people }))),
  };
}

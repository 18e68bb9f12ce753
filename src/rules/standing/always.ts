/** `/q always [NAME] [off]`. It is about an event, so it needs no open list. */
import type { Person } from '../../chat/person.js';
import { fold } from '../../config/text.js';
import type { EventSettings } from '../../config/types.js';
import { means } from '../../config/words/lookup.js';
import { INFO, openLists } from '../../engine/commands/answers.js';
import { readingOf } from '../../engine/commands/arguments.js';
import type { Answer, GroupCall } from '../../engine/commands/call.js';
import { changesGroup, withList } from '../../engine/commands/command.js';
import {
  asTerms,
  freeText,
  listedPerson,
  optional,
  several,
} from '../../engine/commands/parameters.js';
import { eventOf, isSameEvent, type EventId } from '../../engine/state/earlier-lists.js';
import { activeEvents } from '../../engine/state/upcoming.js';
import { commandNamed } from '../../engine/typed/command-names.js';
import type { Choice } from '../../engine/typed/list-choice.js';
import { fitting, namingOf, splitPeople } from '../../engine/typed/person.js';
import { refuse } from '../../engine/typed/refusal.js';
import { echo, textOf, trimmed, type Term } from '../../engine/typed/terms.js';
import { leading, says } from '../../engine/typed/words.js';
import { WORDS } from '../../languages/index.js';
import {
  identityOf,
  inert,
  isSamePerson,
  isStranger,
  personBehind,
  sameUsername,
} from '../../list/people/names.js';
import { knownTo } from '../../list/people/same-person.js';
import { hasStakes } from '../../list/unasked.js';
import { shownName } from '../../render/direction.js';
import { clipped } from '../../render/head.js';
import { nameAmong } from '../../render/label.js';
import { stakesOf } from '../../render/stakes.js';
import { MOST_ABSENCES } from './rule.js';
import { seenFrom, signUpsFor, storeSignUps } from './sign-ups.js';

const MOST_NAMED = 5;
const LONGEST_NAMES = 2000;

const OFF = Object.values(WORDS).flatMap(({ standing }) => fold(standing.offWords).split(', '));

const isOff = ({ kind, text }: Term) =>
  kind === 'word' && OFF.includes(fold(text).replace(/[.!]$/, ''));

interface Target {
  hostId: string;
  event: EventId;
  /** Unknown for another group's event that has no open list. */
  settings?: EventSettings | undefined;
}

/** The group's own events, and those of other groups that it knows of. */
function eventsFor(call: GroupCall): Target[] {
  const { tx, groupId } = call;
  const own = activeEvents(tx.state, groupId).map(({ key, settings }) => ({
    hostId: groupId,
    event: { name: settings.name, key },
    settings,
  }));
  const shared = openLists(call)
    .filter((list) => list.groupId !== groupId && list.eventKey !== undefined)
    .map((list) => ({ hostId: list.groupId, event: eventOf(list), settings: list.settings }));
  const others = seenFrom(tx.state, groupId).filter(
    ({ hostId, event }) =>
      hostId !== groupId || !own.some((one) => isSameEvent(tx.state, groupId, event, one.event)),
  );
  const all = [...own, ...shared, ...others];
  return all.filter(
    ({ event }, at) => all.findIndex((one) => one.event.name === event.name) === at,
  );
}

/** The event of the post that is replied to, the one that is named, or else the only one. */
function targetOf(call: GroupCall, choice: Choice | undefined, isLikely: (one: Target) => boolean) {
  const { message, words, groupId } = call;
  const lists = openLists(call);
  const replied = lists.filter(({ copies }) =>
    copies
      .filter((copy) => copy.groupId === groupId)
      .flatMap(({ posts, sentNotices = [] }) => [...posts, ...sentNotices])
      .some(({ messageId }) => messageId !== undefined && messageId === message.replyTo),
  );
  const pointed = choice ? lists.filter(({ starts }) => choice.isOn?.(starts)) : replied;
  const names = choice?.names ?? pointed.map((list) => eventOf(list).name);
  const events = eventsFor(call);
  const likely = events.some(isLikely) ? events.filter(isLikely) : events;
  const isChosen = choice !== undefined || replied.length > 0;
  const [only, another] = isChosen
    ? events.filter(({ event }) => names.includes(event.name))
    : likely;
  if (only && !another) return only;
  if (events.length === 0 || (!choice && !only)) refuse(words.standing.noEvent);
  return refuse(
    words.reply.noEvent(clipped(events.map(({ event }) => event.name).join(', '), 300)),
  );
}

/** A name that nobody has is more likely a slip than someone outside Telegram, unless it is in quotes. */
function personNamed(terms: Term[], known: Person[], { message, words }: GroupCall): Person {
  const naming = namingOf(terms);
  const { isMe, userId, username, name = textOf(terms) } = naming;
  if (isMe) return message.from;
  const found = fitting(naming, known, message.from.id);
  const accounts = found.filter((one) => !isStranger(one));
  const meant = accounts.length > 0 ? accounts : found;
  if (meant.length > 1) {
    const names = meant.slice(0, MOST_NAMED).map((one) => nameAmong(one, meant));
    refuse(words.names.whichKnown(echo(terms), names.join(', ')));
  }
  const [only] = meant;
  if (only && !isStranger(only)) return only;
  if (userId !== undefined) return { id: userId, name };
  if (!only && username === undefined && terms[0]?.kind !== 'quoted')
    refuse(words.standing.unknown(echo(terms)));
  const outsider = {
    id: 'name:',
    name: only?.name ?? username ?? inert(name),
    username: only?.username ?? username,
  };
  return { ...outsider, id: identityOf(outsider) };
}

function everyoneKnown(call: GroupCall, terms: Term[]): Person[] {
  const people = [
    ...seenFrom(call.tx.state, call.groupId).map((one) => one.person),
    ...openLists(call).flatMap(({ list }) => knownTo(list).map(personBehind)),
    ...(terms[0]?.known ?? []),
    call.message.from,
  ];
  return [...new Map(people.map((one) => [identityOf(one), one])).values()];
}

const namesOf = (people: Person[]) => clipped(people.map(shownName).join(', '), LONGEST_NAMES);

function stop(call: GroupCall, { hostId, event }: Target, people: Person[]): Answer {
  const { tx, words } = call;
  const own = signUpsFor(tx.state, hostId, event);
  const lacking = people.filter((one) => !own.some((signUp) => isSamePerson(signUp.person, one)));
  if (lacking.length > 0) refuse(words.standing.hasNone(namesOf(lacking), event.name));
  const kept = own.filter((signUp) => !people.some((one) => isSamePerson(signUp.person, one)));
  storeSignUps(tx, hostId, event, kept);
  return { text: `${INFO} ${words.standing.stopped(namesOf(people), event.name)}` };
}

function start(call: GroupCall, { hostId, event, settings }: Target, people: Person[]): Answer {
  const { tx, words, message, groupId } = call;
  if (!settings) return refuse(words.reply.noList);
  const own = signUpsFor(tx.state, hostId, event);
  const fresh = people
    .filter((one) => !own.some((signUp) => isSamePerson(signUp.person, one)))
    .map((one) => {
      // Anyone else is told by the first list that they are on.
      const warned = one.id === message.from.id && hasStakes(settings);
      return { event, person: one, via: groupId, since: message.date, warned };
    });
  storeSignUps(tx, hostId, event, [...own, ...fresh]);
  tx.ask(hostId, 'lists');
  const lines = [
    words.standing.started(namesOf(people), event.name, settings.reactions.no, MOST_ABSENCES),
    ...stakesOf(settings, words),
  ];
  return { text: `${INFO} ${lines.join(' ')}` };
}

/** Who has a standing sign-up, by event. Another group's people are not named. */
function shown(call: GroupCall): Answer {
  const { tx, groupId, words } = call;
  const lines = eventsFor(call).flatMap(({ hostId, event }) => {
    const own = signUpsFor(tx.state, hostId, event).filter(({ via }) => via === groupId);
    return own.length > 0 ? `${event.name}: ${namesOf(own.map(({ person }) => person))}` : [];
  });
  const text = [words.standing.listed, ...(lines.length > 0 ? lines : ['—'])].join('\n');
  return { text: `${INFO} ${clipped(text, LONGEST_NAMES)}` };
}

export const alwaysCommand = changesGroup({
  who: 'anyone',
  inShortHelp: withList(({ settings }) => settings.members !== undefined),
  takes: [{ ...asTerms(freeText('[NAME] [off]')), anyone: true }],
  run(call, typed) {
    const { tx, groupId, message, words, locale } = call;
    if (commandNamed(textOf(typed)) === 'list' || says(textOf(typed), 'list')) return shown(call);
    const off = typed.some(isOff);
    const rest = trimmed(typed.filter((term) => !isOff(term)));
    const isJustOn = means(fold(textOf(rest)), 'yes');
    const terms = isJustOn ? [] : trimmed(rest.slice(leading(rest.slice(0, -1), 'preposition')));
    const known = everyoneKnown(call, typed);
    const names = eventsFor(call).map(({ event }) => event.name);
    const choosable = { names, timezone: locale.timezone, now: message.date };
    const shapes = [{ ...optional(several(listedPerson('NAME'))), unchecked: true }];
    const { choice, given } = readingOf({ ...call, terms }, shapes, known, choosable);
    const named = splitPeople(given[0] ?? []).map((run) => personNamed(run, known, call));
    const people =
      named.length > 0 ? [...new Map(named.map((one) => [one.id, one])).values()] : [message.from];

    const target = targetOf(call, choice, ({ hostId, event }) =>
      off
        ? signUpsFor(tx.state, hostId, event).some((one) =>
            people.some((other) => isSamePerson(one.person, other)),
          )
        : openLists(call).some((list) => eventOf(list).name === event.name),
    );
    const isHost = target.hostId === groupId;
    const organizes =
      (call.organizer && isHost) ||
      target.settings?.organizers.some((name) => sameUsername(name, message.from.username));
    if (!organizes && people.some(({ id }) => id !== message.from.id))
      refuse(isHost ? words.reply.organizersOnly : words.reply.hostOnly);
    return (off ? stop : start)(call, target, people);
  },
});

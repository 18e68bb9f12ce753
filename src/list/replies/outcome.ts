/** What a reply amounts to on one list, given where it was written and where its writer stands. */
import type { Person } from '../../chat/person.js';
import { dayOf, weekdayOf } from '../../config/days.js';
import { meaningsInUse } from '../../config/emoji.js';
import { fold } from '../../config/text.js';
import type { Locale } from '../../config/types.js';
import { toWall } from '../../config/wall-clock.js';
import { RULES } from '../../rules/index.js';
import type { TypedAnswer } from '../answers/typed-answers.js';
import { couldBeGuests, guestNamed } from '../guest-names.js';
import { kindOf } from '../kinds.js';
import { nameOf } from '../people/names.js';
import { recognise } from '../people/recognise.js';
import { isNameWord } from '../people/word-forms.js';
import { hadTurn, listed } from '../rows.js';
import { atTurn } from '../turns/calling.js';
import type { Entry, Occurrence } from '../types.js';
import type { Said } from './said.js';
import { isSurelyName } from './guest-name.js';
import { readReply, type Setting } from './read.js';

export interface Reply {
  text: string;
  from: Person;
  date: number;
  /** An `answer` is any other message of queuebot's about the list, and `chat` is no reply. */
  to: 'post' | 'notice' | 'answer' | 'member' | 'chat';
}

export interface Outcome {
  answer: TypedAnswer;
  /** Otherwise the writer is asked. */
  isClear: boolean;
  /** The time to book, as typed. */
  time?: string | undefined;
}

const isOffered = (entry: Entry) => RULES.some(({ places }) => places?.reserved?.(entry));

const wordsOf = (person: Person) =>
  fold(`${nameOf(person)} ${person.name} ${person.username ?? ''}`).split(' ');

function placeOf({ settings, started, list }: Occurrence, person: Person): Setting['place'] {
  if (!kindOf(settings).takesTurns) return undefined;
  const known = recognise(list, [person]);
  const entry = listed(known, person.id);
  if (!entry) return 'outside';
  return started && atTurn(known.entries, settings).includes(entry) ? 'called' : undefined;
}

function settingOf(occurrence: Occurrence, { from, date }: Reply, locale: Locale): Setting {
  const { settings, starts, list } = occurrence;
  const day = (at: number) => dayOf(toWall(at, locale.timezone));
  const roles = settings.roles ?? [];
  const emoji: Setting['emoji'] = new Map();
  for (const means of meaningsInUse(settings)) {
    const said =
      means === 'guest' ? { means: 'join' as const, guests: 1, withSelf: true } : { means };
    emoji.set(settings.reactions[means], said);
  }
  for (const role of roles) emoji.set(role.emoji, { means: 'join', role: role.name });
  const others = list.entries.filter(({ person }) => person.id !== from.id);
  return {
    language: locale.language,
    emoji,
    roles: roles.map(({ name }) => name),
    weekday: weekdayOf(day(starts)),
    daysAhead: Math.max(0, day(starts) - day(date)),
    place: placeOf(occurrence, from),
    writer: wordsOf(from),
    people: others.flatMap(({ person }) => wordsOf(person)),
  };
}

interface Standing {
  occurrence: Occurrence;
  entry: Entry | undefined;
  /** The reply names someone who has a row of their own. */
  namesMember: boolean;
  isCalled: boolean;
  to: Reply['to'];
}

function joining(
  said: Said,
  { occurrence, entry, namesMember, to }: Standing,
): Outcome | undefined {
  const { settings } = occurrence;
  const { by, role, names, people } = said;
  const time = settings.kind === 'slots' ? said.time : undefined;
  const takesOffer = entry !== undefined && isOffered(entry);
  if (by === 'hint' && said.time !== undefined && time === undefined) return undefined;
  if (by === 'okay' && !takesOffer && to !== 'post') return undefined;
  // A second turn is asked for by a sign or an emoji. Words after a turn are mostly about that turn.
  const isServed = entry !== undefined && hadTurn(entry);
  if (isServed && (by === 'word' || by === 'okay' || by === 'hint')) return undefined;
  const isClear =
    (said.isClear || (by === 'okay' && takesOffer)) &&
    (!isServed || by === 'sign' || by === 'emoji');

  if (said.isAlone && entry?.guests)
    return { answer: { means: 'leave', guests: entry.guests }, isClear: false };
  // "+ sam" from someone who is listed already can only be a guest, if it is anything.
  const unsure = said.guests === undefined && names && entry && settings.guests > 0 ? 1 : 0;
  const brought = said.withSelf ? (entry?.guests ?? 0) : 0;
  const guests = namesMember ? 0 : Math.max(0, (said.guests ?? unsure) - brought);
  if (namesMember && !said.withSelf && !said.isWith) return undefined;
  if (guests === 0) return { answer: { means: 'join', people, role }, isClear, time };
  // "+ Sam" from someone who is not listed may not mean that they come themselves.
  const isHost = entry !== undefined || said.withSelf === true;
  const isSure = isClear && isHost && !unsure;
  // Nobody is asked about a guest whom they cannot bring.
  const party = isSure || settings.guests > 0 ? { guests, names } : {};
  return { answer: { means: 'join', ...party, role }, isClear: isSure, time };
}

function leaving(said: Said, { entry, namesMember }: Standing): Outcome | undefined {
  const { by, guests, names, people, isClear } = said;
  const brought = entry?.guests ?? 0;
  if (namesMember) return undefined;
  if (guests === undefined && !(names && brought > 0)) {
    const isTheirParty = (people ?? 0) <= brought + 1;
    return { answer: { means: 'leave', people }, isClear: isClear && isTheirParty };
  }
  if (entry && brought > 0) {
    const answer = { means: 'leave' as const, guests: guests ?? names?.length ?? 1, names };
    // "- sam" needs no capital if that is the guest's name.
    const isNamed =
      guests === undefined && names?.every((one) => guestNamed(entry, one) !== undefined);
    const isPlain = isClear || (isNamed === true && by === 'sign');
    return { answer, isClear: isPlain && couldBeGuests(entry, names ?? []) };
  }
  // With no guest, the word in "- Zahnarzt" may be a reason.
  return by === 'sign' ? { answer: { means: 'leave' }, isClear: false } : undefined;
}

function meantBy(said: Said, standing: Standing): Outcome | undefined {
  const { occurrence, entry, isCalled, to } = standing;
  const { settings, started } = occurrence;
  const { takesTurns } = kindOf(settings);
  const { means, by, isClear } = said;
  switch (means) {
    case 'join':
      return joining(said, standing);
    case 'leave':
      return leaving(said, standing);
    case 'no': {
      // A notice brings news, and "no" can be what someone thinks of it.
      const isRemark = by === 'word' && to === 'notice' && !(entry && isOffered(entry));
      if (!entry && (!isClear || isRemark)) return undefined;
      return { answer: { means }, isClear: isClear && !isRemark };
    }
    case 'pass':
      if (!takesTurns) return { answer: { means: 'no' }, isClear };
      return entry && { answer: { means: started ? 'skip' : 'no' }, isClear: false };
    case 'maybe':
      return meaningsInUse(settings).includes(means) ? { answer: { means }, isClear } : undefined;
    case 'skip':
      return takesTurns && entry ? { answer: { means }, isClear } : undefined;
    case 'done':
      // Before the start, 👌 is "OK", and "done" is "I have signed up".
      if (!started) return by === 'emoji' ? joining({ ...said, by: 'okay' }, standing) : undefined;
      // A brigade with a place may have gone out of turn.
      if (said.isPlural && !isCalled)
        return takesTurns && isClear && entry?.seats
          ? { answer: { means }, isClear: false }
          : undefined;
      return takesTurns && entry ? { answer: { means }, isClear } : undefined;
    case 'paid':
      return undefined;
  }
}

/** What a reply says, whoever wrote it. Nothing, if it is chatter. */
export function saidTo(occurrence: Occurrence, reply: Reply, locale: Locale): Said | undefined {
  const { text, to } = reply;
  const said = readReply(text, settingOf(occurrence, reply, locale));
  if (!said || to === 'post' || to === 'notice') return said;
  const { by, time, isClear } = said;
  // Anywhere else, "yes" and 👍 answer something other than the list.
  if (by === 'word' || by === 'okay' || by === 'emoji') return undefined;
  if (to === 'answer') return by !== 'hint' || time !== undefined ? said : undefined;
  if (by === 'hint' || !isClear || time !== undefined) return undefined;
  if (to === 'member') return /\p{L}/u.test(text) ? undefined : said;
  return { ...said, isClear: by === 'sign' };
}

/** Nothing, if the reply is chatter, or says nothing that its writer can do on this list. */
export function outcomeOf(before: Occurrence, reply: Reply, locale: Locale): Outcome | undefined {
  const { from, to } = reply;
  const occurrence = { ...before, list: recognise(before.list, [from]) };
  const said = saidTo(occurrence, reply, locale);
  if (!said) return undefined;
  const { people, place } = settingOf(occurrence, reply, locale);
  const isMember = (name: string) =>
    fold(name)
      .replace('@', '')
      .split(' ')
      .every((word) => people.some((one) => (said.isWith ? isNameWord(word, one) : word === one)));
  const entry = listed(occurrence.list, from.id);
  const isOwnGuest = (name: string) => entry && guestNamed(entry, name) !== undefined;
  const namesMember = said.names?.some((name) => isMember(name) && !isOwnGuest(name)) ?? false;
  const isGuest = (name: string) => isOwnGuest(name) || isSurelyName(name, locale.language);
  const isClear = said.isClear && (said.guests === undefined || (said.names ?? []).every(isGuest));
  return meantBy(
    { ...said, isClear },
    { occurrence, to, entry, namesMember, isCalled: place === 'called' },
  );
}

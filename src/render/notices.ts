/** Notices as the replies that carry them. What is no longer true is left out. */
import type { Person } from '../chat/person.js';
import type { Locale } from '../config/types.js';
import { WORDS, type Words } from '../languages/index.js';
import { reasonForMove } from '../list/date-change.js';
import { conditionsOf } from '../list/answers/conditions.js';
import { maybes } from '../list/answers/polls.js';
import { kindOf } from '../list/kinds.js';
import { inert, isEarlierTurn, isStranger } from '../list/people/names.js';
import { stillToAnswer } from '../list/unanswered.js';
import { awaitsDraw } from '../list/phases.js';
import { listed, partyOf, upNext } from '../list/rows.js';
import { hasParts } from '../list/seating/parts.js';
import { shownRows } from '../list/seating/places.js';
import { byRow } from '../list/shared-rows.js';
import { rowsAtTurn } from '../list/turns/calling.js';
import type { Entry, Notice, Occurrence } from '../list/types.js';
import { ruleNews } from './by-rules.js';
import { spanOf } from './dates.js';
import { clipped } from './head.js';
import { LONGEST_PLACE, LONGEST_REASON, peopleMissing, tallyOf } from './list.js';
import { mentioning, type Mentioning, type Sentence } from './mentions.js';
import { byPart } from './part-notices.js';
import { stakesOf } from './stakes.js';

const MOST_REMINDED = 15;
/** Beyond ten messages, news for a whole list is spam, and goes out once with no mentions. */
export const MOST_TOLD = 50;

interface Row {
  person: Person;
  via?: string | undefined;
}

const PLACE_NEWS = [
  ['placed', 'placed', (entry: Entry) => entry.seats > 0],
  ['guest-placed', 'guestPlaced', (entry: Entry) => entry.seats > 1],
  ['displaced', 'displaced', (entry: Entry) => entry.seats === 0],
  ['guest-displaced', 'guestDisplaced', (entry: Entry) => entry.seats < partyOf(entry)],
] as const;

export const noticeHead = (occurrence: Occurrence, locale: Locale): string =>
  `🔔 ${occurrence.settings.name}, ${spanOf(occurrence, locale)}`;

/** Whether a text is a notice that members can answer as they would the post. */
export function isListNotice(text: string, { language }: Locale): boolean {
  const cancelled = WORDS[language].notice.cancelled.replace(/\.$/, '');
  return text.startsWith('🔔 ') && !text.includes(`\n${cancelled}`);
}

/** Names straight after "Cancelled." would read as those who cancelled. */
const addressed = (text: string, words: Words) => (names: string) =>
  names === '' ? text : `${text}\n${words.notice.attention(names)}`;

function unanswered(
  occurrence: Occurrence,
  words: Words,
  here: (rows: Row[]) => Person[],
): Sentence[] {
  const people = here(stillToAnswer(occurrence).filter(({ outside }) => !outside));
  const { join, no } = occurrence.settings.reactions;
  const say = addressed(words.unanswered.ask(join, no), words);
  return people.length > 0 ? [{ people: people.length <= MOST_REMINDED ? people : [], say }] : [];
}

function listedUnasked({ settings }: Occurrence, people: Person[], words: Words): Sentence[] {
  const terms = [...stakesOf(settings, words), `${words.unasked.leave(settings.reactions.no)}.`];
  const say = (names: string) => `${words.unasked.listed(names)}\n${terms.join(' ')}`;
  return people.length > 0 ? [{ people: people.slice(0, MOST_TOLD), say }] : [];
}

function reminder(occurrence: Occurrence, locale: Locale, here: (rows: Row[]) => Person[]) {
  const words = WORDS[locale.language];
  const { settings, list } = occurrence;
  const rows = shownRows(occurrence);
  const coming = here(rows.filter(({ seats }) => seats > 0 || awaitsDraw(occurrence)));
  const undecided = kindOf(settings).apart.includes('maybe') ? here(maybes(list)) : [];
  const asked = unanswered(occurrence, words, here);
  // Where not all can be mentioned, those who have not answered go first.
  const room = MOST_REMINDED - (asked[0]?.people.length ?? 0);
  const few = coming.length + undecided.length <= room;
  const missing = peopleMissing(occurrence);
  const { join, no } = settings.reactions;
  // With too many to mention, it says how the list stands. With nobody and no news, it is left out.
  const news =
    missing > 0 ? [words.notice.missing(missing)] : few ? [] : [tallyOf(occurrence, locale)].flat();
  const say = addressed([words.notice.reminder, ...news].join(' '), words);
  const isSaid = news.length + coming.length + undecided.length > 0;
  const sentences: Sentence[] = isSaid ? [{ people: few ? coming : [], say }] : [];
  if (undecided.length > 0) {
    sentences.push({
      people: few ? undecided : [],
      say: addressed(words.notice.decide(join, no), words),
    });
  }
  return [...sentences, ...asked];
}

/** Whether a person's notices go to this group. */
type IsHere = (via: string | undefined) => boolean;

/** Someone outside Telegram reads no notice. */
const readers = (rows: Row[], isHere: IsHere): Person[] =>
  rows
    .filter(({ via }) => isHere(via))
    .map(({ person }) => person)
    .filter((one) => !isEarlierTurn(one) && (!isStranger(one) || one.username !== undefined));

/** Everyone in this group who is coming, or may be. */
export function peopleToTell(occurrence: Occurrence, isHere: IsHere): Person[] {
  const { list } = occurrence;
  return readers([...shownRows(occurrence), ...conditionsOf(list), ...maybes(list)], isHere);
}

function turnSentences(occurrence: Occurrence, called: Entry[], words: Words, isHere: IsHere) {
  const rows = shownRows(occurrence);
  const current = rowsAtTurn(rows, occurrence.settings);
  const sentences: Sentence[] = current
    .flat()
    .filter(({ via, ticket }) => isHere(via) && called.some((one) => one.ticket === ticket))
    .map(({ person }) => ({ people: [person], say: words.notice.turn }));
  const next = byRow(upNext(rows))[current.length]?.filter(({ via }) => isHere(via)) ?? [];
  if (sentences.length === 0 || next.length === 0) return sentences;
  return [...sentences, { people: next.map(({ person }) => person), say: words.notice.next }];
}

export function noticeMessages(
  occurrence: Occurrence,
  notices: Notice[],
  locale: Locale,
  isHere: IsHere,
): Mentioning[] {
  const { list, cancelled } = occurrence;
  const words = WORDS[locale.language];
  const here = (rows: Row[]) => readers(rows, isHere);
  const has = (kind: Notice['kind']) => notices.some((notice) => notice.kind === kind);
  const about = (kind: Notice['kind']) =>
    notices.flatMap((notice) =>
      notice.kind === kind && 'personId' in notice ? (listed(list, notice.personId) ?? []) : [],
    );
  const sentences: Sentence[] = [];

  const reason = cancelled?.reason ? ` (${inert(cancelled.reason, LONGEST_REASON)})` : '';
  const why = occurrence.changed && reasonForMove(occurrence.changed.change);
  const { where } = occurrence.settings;
  const place = where ? words.dates.newPlace(clipped(where, LONGEST_PLACE)) : words.dates.noPlace;
  const news = [
    has('cancelled') && cancelled && words.notice.cancelled.replace(/\.$/, () => `${reason}.`),
    has('resumed') && !has('moved') && !cancelled && words.notice.resumed,
    has('moved') &&
      !cancelled &&
      words.notice.moved.replace(/\.$/, () => (why ? ` (${why}).` : '.')),
    (has('moved') || has('resumed')) &&
      !cancelled &&
      !has('displaced') &&
      !has('guest-displaced') &&
      words.notice.placesKept,
    has('relocated') && !cancelled && place,
    ...(cancelled ? [] : ruleNews(occurrence, notices, locale)),
  ]
    .filter((text) => typeof text === 'string')
    .join(' ');
  const everyone = peopleToTell(occurrence, isHere);
  const isCrowd = news !== '' && everyone.length > MOST_TOLD;
  const rebooked = isCrowd || cancelled ? [] : about('rebooked').filter(({ via }) => isHere(via));
  // Whoever gets a new time or role is mentioned with that.
  const others = everyone.filter(({ id }) => rebooked.every(({ person }) => person.id !== id));
  if (news !== '' && everyone.length > 0) {
    sentences.push({ people: isCrowd ? [] : others, say: addressed(news, words) });
  }
  if (cancelled) return mentioning(noticeHead(occurrence, locale), sentences);

  if (has('start') && shownRows(occurrence).length > 0)
    sentences.push({ people: [], say: () => words.notice.start });
  sentences.push(...turnSentences(occurrence, about('turn'), words, isHere));
  const enough = about('enough').flatMap(({ person, via }) => (isHere(via) ? person : []));
  if (enough.length > 0)
    sentences.push({ people: enough.slice(0, MOST_TOLD), say: words.conditions.enough });
  const unasked = about('listed').filter((entry) => entry.unasked && isHere(entry.via));
  sentences.push(
    ...listedUnasked(
      occurrence,
      unasked.map(({ person }) => person),
      words,
    ),
  );
  for (const [kind, key, stillTrue] of PLACE_NEWS) {
    // News of their own place is for whoever added them, too.
    const told = about(kind).filter((entry) => stillTrue(entry) && isHere(entry.via));
    const people = told.map(({ person }) => person);
    if (kind === 'placed' && hasParts(occurrence))
      sentences.push(...byPart(occurrence, told, locale, words.parts.placed));
    else if (people.length > 0) sentences.push({ people, say: words.notice[key] });
  }

  const { newRole, newTime } = words.parts;
  sentences.push(
    ...byPart(occurrence, rebooked, locale, occurrence.settings.roles ? newRole : newTime),
  );
  // Whoever has just been told of a new time needs no reminder of it.
  const due = about('own-reminder').filter(
    (one) => here([one]).length > 0 && !rebooked.includes(one),
  );
  if (news === '' && (has('reminder') || due.length > MOST_REMINDED))
    sentences.push(...reminder(occurrence, locale, here));
  else if (news === '') {
    sentences.push(...byPart(occurrence, due, locale, words.parts.reminder));
    if (has('unanswered')) sentences.push(...unanswered(occurrence, words, here));
  }
  return mentioning(noticeHead(occurrence, locale), sentences);
}

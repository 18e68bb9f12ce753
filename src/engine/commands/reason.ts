/** The reason of `/q cancel` or of a move takes any words, so those that could mean something else are asked about. */
import { dayOf, isoDate } from '../../config/days.js';
import { has } from '../../config/values/tokens.js';
import { toWall } from '../../config/wall-clock.js';
import { inert } from '../../list/people/names.js';
import { clipped } from '../../render/head.js';
import { LONGEST_REASON } from '../../render/list.js';
import { DAY } from '../../time.js';
import { commandNamed, shownNameOf } from '../typed/command-names.js';
import { dateWordsIn } from '../typed/date-words.js';
import { daysIn, dayTokens } from '../typed/day.js';
import type { Choice } from '../typed/list-choice.js';
import { fitting, namingOf, splitPeople } from '../typed/person.js';
import { refuse } from '../typed/refusal.js';
import { isSlipOf } from '../typed/slips.js';
import { echo, keyOf, textOf, type Term } from '../typed/terms.js';
import { leading, says } from '../typed/words.js';
import { openLists } from './answers.js';
import type { Call } from './call.js';
import { choosableIn, datesAhead, matches, type Candidate } from './choosable.js';
import { peopleOn } from './people.js';

/** In "reading week", another word says what sort of week it is, and none says which. */
function namesNoWeek(terms: Term[]): boolean {
  const tokens = dayTokens(textOf(terms));
  const [period, another] = tokens.filter((one) => !has([one], 'unknown', 'filler', 'from'));
  const isStretch = terms.some(
    (_, at) =>
      leading(terms.slice(at), 'all', 'whole', 'vagueDates', 'article', 'later', 'after') > 0,
  );
  const isOnlyOne =
    period?.kind === 'period' && !another && dateWordsIn(textOf(terms)).length === 1;
  return (
    isOnlyOne &&
    !isStretch &&
    has(tokens, 'unknown') &&
    has(tokens.slice(0, 1), 'unknown', 'period')
  );
}

/** The words in quotes, safe to repeat in an answer or on a post. */
export function quotedReason(terms: Term[]): string {
  const text = textOf(terms)
    .replace(/^\((.*)\)$/, '$1')
    .replace(/^[-–—:]\s+|["“”„«»]/g, '');
  return `"${inert(text, LONGEST_REASON)}"`;
}

/** It names its date, so that it means the same one whether or not it is sent as a reply. */
function cancelling(reason: Term[], targets: Candidate[], choice: Choice | undefined, call: Call) {
  const { language, timezone } = call.locale;
  const [only, another] = targets;
  const name = only && (only.poll ?? choosableIn(call).names.length > 1) ? only.settings.name : '';
  const day = only && !only.poll ? isoDate(dayOf(toWall(only.starts, timezone))) : '';
  const isTyped = choice?.isOn !== undefined || another !== undefined;
  const dates = isTyped ? textOf(choice?.terms ?? []) : `${name} ${day}`.trim();
  return `/q ${shownNameOf('cancel', language)} ${clipped(dates, 200)} ${quotedReason(reason)}`;
}

export function couldBeDate(
  terms: Term[],
  targets: Candidate[],
  hasDate: boolean,
  call: Call,
): boolean {
  if (hasDate && namesNoWeek(terms)) return false;
  const today = choosableIn(call);
  const tokens = dayTokens(textOf(terms));
  const [first, second] = tokens.filter(({ kind }) => kind !== 'filler');
  // "Rain today" says nothing new about today's game.
  const isOwn = (token: (typeof tokens)[number]) => {
    const days = daysIn([token], today);
    const [only, another] = targets;
    if (!days || !only || another || has(tokens, 'next', 'to', 'except')) return false;
    return days.isOn(only.starts) && only.starts < today.now + 6 * DAY;
  };
  if (!dateWordsIn(textOf(terms)).every(isOwn)) return true;
  if (!first) return false;

  const goesOn = has([first], 'to', 'and', 'except') && /\p{L}{2}/u.test(first.text);
  const isVague = terms.some((_, at) => leading(terms.slice(at), 'vagueDates') > 0);
  const isNumbers = has(tokens, 'number') && !has(tokens, 'unknown');
  if (isNumbers || (isVague && (!hasDate || goesOn))) return true;
  if (
    has([first], 'next', 'except', 'every') ||
    (first.kind === 'this' && second?.kind === 'unknown' && tokens.length === 2)
  )
    return true;
  if (first.kind === 'month' && !hasDate) return true;
  // "Do" and "we" are days only if something takes place then.
  const isOn = has([first], 'weekdays', 'time') && daysIn([first], today)?.isOn;
  if (!isOn || targets.some(({ starts }) => isOn(starts))) return false;
  const names = targets.map(({ settings }) => settings.name);
  return datesAhead(call).some((date) => matches({ names, isOn }, date));
}

export function couldBePeople(terms: Term[], call: Call): boolean {
  const people = peopleOn(openLists(call));
  const isSomeone = (run: Term[]) => {
    const naming = namingOf(run);
    const key = keyOf(textOf(run));
    return (
      (naming.row ?? naming.userId ?? naming.username) !== undefined ||
      fitting(naming, people, call.message.from.id).length > 0 ||
      (key.length > 4 && people.some(({ name }) => isSlipOf(key, keyOf(name).split(' ')[0] ?? '')))
    );
  };
  const unled = terms.slice(leading(terms, 'preposition'));
  return splitPeople(unled).every(isSomeone) && unled.length > 0;
}

/** The name of someone listed, as in "Tom's spot" or "la plaza de Javi". */
function nameAmong(terms: Term[], call: Call): Term | undefined {
  const people = peopleOn(openLists(call));
  return terms.find(({ kind, text }) => {
    const names = [text, text.replace(/['’]?s$/, '')];
    const fits = (name: string) => fitting({ name, inflects: true }, people, '').length > 0;
    return kind === 'mention' || (/^\p{Lu}/u.test(text) && names.some(fits));
  });
}

export function checkReason(
  typed: Term[],
  targets: Candidate[],
  choice: Choice | undefined,
  call: Call,
): void {
  const { dates: words } = call.words;
  const terms = typed.filter(({ kind }) => kind !== 'quoted');
  if (terms.every(({ text }) => !/[\p{L}\d]/u.test(text))) return;
  const text = textOf(terms.slice(leading(terms, 'article')));
  const hasDate = choice?.isOn !== undefined;
  if (!(hasDate && /^\d+$/.test(text)) && couldBePeople(terms, call))
    refuse(words.reasonOrPerson(echo(terms)));
  if (couldBeDate(terms, targets, hasDate, call))
    refuse(`${words.reasonOrDate(echo(terms))}\n${cancelling(typed, targets, choice, call)}`);
  const name = nameAmong(terms, call);
  if (name) refuse(words.reasonOrPerson(echo([name])));
  const named = says(text, 'game') ? undefined : commandNamed(text);
  const isOwnName = named === (targets.every(({ poll }) => poll) ? 'poll' : 'list');
  if (says(text, 'all') || (named && !isOwnName) || leading(terms, 'me') > 1)
    refuse(words.reasonOrOther(echo(terms)));
}

/** The reason of `/q cancel` takes any words, so those that could mean something else are asked about. */
import { has } from '../../config/values/tokens.js';
import { DAY } from '../../time.js';
import { commandNamed } from '../typed/command-names.js';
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

function couldBeDate(terms: Term[], targets: Candidate[], hasDate: boolean, call: Call): boolean {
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

function couldBePeople(terms: Term[], call: Call): boolean {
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
  if (couldBeDate(terms, targets, hasDate, call)) refuse(words.reasonOrDate(echo(terms)));
  const name = nameAmong(terms, call);
  if (name) refuse(words.reasonOrPerson(echo([name])));
  const named = says(text, 'game') ? undefined : commandNamed(text);
  const isOwnName = named === (targets.every(({ poll }) => poll) ? 'poll' : 'list');
  if (says(text, 'all') || (named && !isOwnName) || leading(terms, 'me') > 1)
    refuse(words.reasonOrOther(echo(terms)));
}

/** What one sentence of an announcement says. */
import { VOCABULARIES } from '../../languages/index.js';
import { placeIn } from '../forms/asides.js';
import { spellingOf } from '../forms/keys.js';
import { fold } from '../text.js';
import { shapeOf, tokensOf } from '../values/shape.js';
import { has } from '../values/tokens.js';
import { cuePattern, says } from '../words/lookup.js';
import { boundsOf, datedLeadOf, hasTime, leadsOf, skipOf } from './dates.js';
import { findFolded, GAP, takeCost, takeCounts, takeTurns, withDigits } from './figures.js';
import { FILL_IN, isClear, type Guessing, type Proposal } from './proposal.js';
import { splitSchedule } from './schedule-words.js';

export interface Facts {
  /** All but the schedule, whose pieces can lie on several lines. */
  lines: Proposal[];
  runs: string[];
  /** The words that are left, which can be a name. */
  rest: string[];
  /** It says more than `lines` do, as a second price does. */
  saysMore: boolean;
}

export const EMOJI =
  /\d\ufe0f?\u20e3|\p{Extended_Pictographic}|\p{RI}|\p{Emoji_Modifier}|\u200d|\ufe0f/gu;
const PLACE_SIGN = /^\P{L}{0,4}?[📍📌🗺🏟🏠🏫🏢]/u;
const PEOPLE_SIGN = /[👥👤👫🙋]/u;
const LONGEST_PLACE = 7;
const LONGEST_LEAD = 8;

/** Without the punctuation that tied a stretch of words to its neighbours. */
export function bare(text: string): string {
  const inner = text.replace(
    /^[\s,;:.!¡|•·*_=>)–—-]+|[\s,;:!|•·*_=(–—-]+$|(?<=\p{L}{4}|[\d»”])\.$/gu,
    '',
  );
  return inner.replace(/^\((.*)\)$|^\(([^)]*)$|^([^(]*)\)$/, '$1$2$3').trim();
}

/** Parts a sentence at its commas and brackets, but not within a list of dates. */
function clausesOf(text: string): string[] {
  const clauses: string[] = [];
  for (const piece of text.split(/(?<=[,;|)] )|(?=\()/)) {
    const goesOn =
      clauses.length > 0 &&
      /^\d/.test(piece) &&
      !hasTime(bare(piece)) &&
      /\d/.test(clauses.at(-1) ?? '');
    clauses.push(goesOn ? `${clauses.pop() ?? ''}${piece}` : piece);
  }
  return clauses;
}

/** The longest end of a clause that says when, as in "sign up by Thursday 5pm". */
function leadIn(key: Proposal['key'], clause: string, guessing: Guessing): Proposal | undefined {
  const words = bare(clause).split(' ').slice(-LONGEST_LEAD);
  const tails = [...words.keys()].map((at) => words.slice(at).join(' '));
  const tail = tails.find(
    (text) =>
      (/\d./.test(text) || has(tokensOf(text), 'weekdays', 'period')) &&
      leadsOf(key, text, guessing),
  );
  const [run] = splitSchedule(clause).runs;
  // The number of "Thursday 18" is a date too.
  const tokens = tokensOf(run ?? '');
  const isDated =
    has(tokens, 'date', 'month') ||
    tokens
      .slice(-2)
      .map(({ kind }) => kind)
      .join() === 'weekdays,number';
  return isDated
    ? datedLeadOf(key, run ?? '', guessing)
    : leadsOf(key, tail ?? run ?? '', guessing);
}

/** In "opens two days before", the last word is no deadline. A length alone says when it opens. */
function signUpKey(clause: string, isDated: boolean): 'opens' | 'closes' | undefined {
  const [opens, closes] = (['opens', 'closes'] as const).map(
    (cue) => findFolded(clause, cuePattern(cue))?.before.length ?? Infinity,
  ) as [number, number];
  if (closes < Infinity && (isDated || closes <= opens)) return 'closes';
  return opens < Infinity || (!isDated && /^[^:]+: \D*\d/.test(clause)) ? 'opens' : undefined;
}

/** A clause about days that are left out, about sign-up or about the season. It can be empty. */
function sideClause(
  clause: string,
  guessing: Guessing,
  isOfSignUp: boolean,
): Proposal[] | undefined {
  if (says(clause, 'termTime') && !/\d/.test(clause)) return [{ key: 'skip', value: FILL_IN }];
  if (
    !isOfSignUp &&
    !says(clause, 'cancelled', 'holidays', 'signUp', 'remind', 'firstDate', 'lastDate')
  )
    return undefined;
  const { runs, rest } = splitSchedule(clause);
  const words = rest.join(' ');
  const isOff = says(clause, 'cancelled');
  if (isOff || (says(words, 'holidays') && !runs.some(hasTime))) {
    const skip = runs.some((run) => has(tokensOf(run), 'every', 'period'))
      ? undefined
      : skipOf(runs, guessing);
    if (skip) return [skip];
    if (isOff && says(clause, 'holidays')) return [{ key: 'skip', value: FILL_IN }];
  }
  if (isOfSignUp || says(words, 'signUp', 'remind')) {
    const key = says(words, 'remind') ? 'remind' : signUpKey(clause, runs.length > 0);
    const lead = key && (key !== 'remind' || runs.length === 0) && leadIn(key, clause, guessing);
    if (lead) return [lead];
    if (key && key !== 'remind' && runs.length > 0) return [];
  }
  const [run] = runs;
  if (!run || runs.length > 1 || hasTime(run) || !says(clause, 'firstDate', 'lastDate'))
    return undefined;
  const dates = run.replace(/^\p{L}+/u, (word) =>
    says(word, 'firstDate', 'lastDate') ? '' : word,
  );
  return says(words, 'firstDate', 'lastDate')
    ? boundsOf(says(words, 'lastDate') ? 'until' : 'from', dates, guessing)
    : undefined;
}

/** In "Mondays 6pm except holidays" no comma shows where the schedule stops. */
function splitAfterSchedule(clause: string): string[] {
  const found =
    findFolded(clause, cuePattern('cancelled')) ?? findFolded(clause, cuePattern('signUp'));
  const isAfter = found && splitSchedule(found.before).runs.some(hasTime);
  return isAfter ? [found.before, found.typed + found.after] : [clause];
}

/** "The exam takes place" is named by its first words. */
function withoutVerb(text: string): string {
  const verb = findFolded(text, new RegExp(` (?:${cuePattern('takesPlace').source})$`));
  return verb?.before ?? text;
}

const isPlaceLead = (word: string) => cuePattern('placeLead').exec(fold(word))?.[0] === fold(word);

/** Where in some words a place begins: at the preposition before its venue, or at `Room 4`. */
function placeStart(words: string[], mayBeName: boolean): number {
  const venue = words.findIndex((word) => says(word, 'venue'));
  const lead =
    venue < 0 ? words.findIndex(isPlaceLead) : words.slice(0, venue).findLastIndex(isPlaceLead);
  if (lead >= 0 || venue < 0) return lead;
  const isNumbered = /\d/.test(words.slice(venue, venue + 2).join(''));
  return mayBeName ? (isNumbered ? venue : -1) : 0;
}

/** The place among the words that are left, and the others. */
function takePlace(stretches: string[], isFirstAName: boolean): [string | undefined, string[]] {
  for (const [at, stretch] of stretches.entries()) {
    const words = stretch.split(' ');
    const start = placeStart(words, at === 0 && isFirstAName);
    const typed = words.slice(start).join(' ');
    const isShort = start >= 0 && words.length - start <= LONGEST_PLACE;
    const place = isShort && !says(typed, 'holidays', 'condition') && placeIn(typed);
    if (place)
      return [place, stretches.with(at, bare(words.slice(0, start).join(' '))).filter(Boolean)];
  }
  return [undefined, stretches];
}

export function factsIn(sentence: string, guessing: Guessing, isNamed = false): Facts {
  const text = withDigits(sentence)
    .replace(/[*_]{2}/g, '')
    .replace(/\t|[|•·]/g, GAP)
    .replace(EMOJI, GAP)
    .replace(/\s+/g, ' ');
  if (PLACE_SIGN.test(sentence) && !splitSchedule(text).runs.some(hasTime)) {
    const value = bare(text.replace(/^[^\d:]{1,20}: /, ''));
    return { lines: value ? [{ key: 'where', value }] : [], runs: [], rest: [], saysMore: false };
  }
  const [yes = ''] = VOCABULARIES[guessing.language].words.yes.split(' ');
  const carried: Proposal[] =
    says(text, 'missed') && says(text, 'carried') ? [{ key: 'carry over', value: yes }] : [];
  // Its "next week" is no date of the event.
  if (carried.length > 0 && !/\d/.test(text))
    return { lines: carried, runs: [], rest: [], saysMore: false };
  const priced = takeCost(text, guessing);
  const people =
    PEOPLE_SIGN.test(sentence) && /^\d+$/.test(bare(text))
      ? `max ${bare(text)}`
      : (priced?.rest ?? text);
  const { turns, rest: unturned } = takeTurns(people, guessing);
  const { counts, rest: uncounted } = takeCounts(unturned);
  const lines = [...counts, ...turns, ...carried, ...(priced?.cost ? [priced.cost] : [])];
  let saysMore = priced?.isAll === false;
  let main = '';
  let side: Proposal[] | undefined;
  for (const clause of clausesOf(uncounted).flatMap(splitAfterSchedule)) {
    // In "sign-up opens on Monday, closes on Friday", the subject is named once.
    const goesOn = side?.[0]?.key === 'opens' && says(clause, 'closes');
    // In "no class on 22 March (spring break)", the brackets only say why.
    const isReason = side?.[0]?.key === 'skip' && /^\(\D+$/.test(clause);
    side = sideClause(clause, guessing, goesOn);
    if (!isReason) lines.push(...(side ?? []));
    saysMore ||= side?.length === 0;
    main += side ? GAP : clause;
  }
  const cells = main.split('|').map(splitSchedule);
  const runs = cells.flatMap((cell) => cell.runs);
  const stretches = cells
    .flatMap((cell) => cell.rest)
    .flatMap((each) => each.split(/ [-–—] |[,;] (?!\d)| (?=\()/))
    .map((each) => withoutVerb(bare(each)))
    .filter(Boolean);
  const [place, rest] =
    runs.length > 0 || /^\P{L}*\p{L}+\.? \S*\d/u.test(text)
      ? takePlace(stretches, !isNamed && runs.length > 0)
      : [undefined, stretches];
  if (place) lines.push({ key: 'where', value: place });
  return { lines, runs, rest, saysMore };
}

/** `£5 each to Olga` says more of its price than the amount. */
export const explainsCost = ({ lines, runs, rest }: Facts) =>
  lines.some(({ key }) => key === 'cost') &&
  rest.some(
    (each) =>
      says(each, 'pay') ||
      (runs.length === 0 && each.includes(' ') && !says(each, 'perVisit', 'price')),
  );

/** Also takes out a clause such as "pay Olga by Friday". Only a bill shows `pay`, so that needs a cost. */
export function factsWithPayIn(sentence: string, guessing: Guessing): Facts {
  const clauses = clausesOf(sentence);
  const at = clauses.findIndex((each) => says(each, 'pay'));
  const clause = bare(clauses[at]?.replace(EMOJI, '') ?? '');
  const found = findFolded(clause, cuePattern('pay'));
  if (!found) return factsIn(sentence, guessing);
  const own = factsIn(clause, guessing);
  if (own.runs.some(hasTime) || splitSchedule(found.before).runs.length > 0)
    return { ...factsIn(sentence, guessing), saysMore: true };
  const facts = factsIn(clauses.toSpliced(at, 1).join(''), guessing);
  const figures = own.lines.filter(({ key }) => ['cost', 'capacity', 'minimum'].includes(key));
  const lines = [...facts.lines, ...figures];
  const isLed = found.before === '' && spellingOf(found.typed)?.key === 'pay';
  const pay: Proposal = { key: 'pay', value: (isLed && bare(found.after)) || clause };
  const isBilled =
    lines.some(({ key }) => key === 'cost') && !own.saysMore && isClear(pay, guessing);
  return { ...facts, lines: [...lines, isBilled ? pay : { key: 'description', value: clause }] };
}

/** A full stop also ends `Prof.`, `Mo.`, `ауд.` and the `15.` of a date. */
function endsSentence(word: string, next: string): boolean {
  if (/^[📍👥]/u.test(next)) return true;
  if (!/[.!?]$/.test(word) || /^[\p{Ll}\d–—-]/u.test(next)) return false;
  if (/\d\.$/.test(word)) return !has(tokensOf(next), 'month', 'weekdays', 'oclock');
  const isShort =
    /^\P{L}*\p{L}{1,4}\.$/u.test(word) && word !== 'Uhr.' && !has(tokensOf(word), 'month');
  return (
    !isShort || !(/^\p{Lu}/u.test(word) || (/^\p{L}{1,3}\.$/u.test(word) && says(word, 'venue')))
  );
}

export function sentencesOf(line: string): string[] {
  const words = line.split(' ');
  return words
    .map((word, at) => word + (endsSentence(word, words[at + 1] ?? '') ? '\n' : ' '))
    .join('')
    .split('\n')
    .map((sentence) => sentence.trim())
    .filter((sentence) => /[\p{L}\d]/u.test(sentence));
}

export const isWhole = (runs: string[]) =>
  runs.some(hasTime) && runs.some((run) => shapeOf(run) !== 'time');

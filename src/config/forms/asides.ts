/** Takes out of a value what belongs to another key or to none: a zone, a length, a place, a remark. */
import type { Section } from '../document.js';
import type { Key } from '../keys/index.js';
import { MAX_NAME } from '../limits.js';
import { attempt } from '../problem.js';
import { fold } from '../text.js';
import { readDuration } from '../values/duration.js';
import { suggestWord } from '../values/phrase.js';
import type { Entry } from '../values/reading.js';
import { shapeOf, tokensOf } from '../values/shape.js';
import { namesZone } from '../values/timezone.js';
import { has, ofKind, withoutGlue } from '../values/tokens.js';
import { cuePattern, means, says, wordsIn } from '../words/lookup.js';

/** The most words that an aside outside brackets can have. */
const LONGEST_ASIDE = 6;
/** Looking for an aside is slow, and a config with more of them is something else. */
const MOST_SEARCHES = 150;
/** Keys whose value can have a remark in brackets after it, which no post needs. */
const REMARKED: Key[] = ['skip', 'from', 'until', 'capacity', 'minimum', 'guests'];

interface Aside {
  key: 'timezone' | 'lasts' | 'where' | 'description';
  text: string;
  rest: string;
}

/** The `T` of `T02` is no Tuesday, and `2.14` can be a room. */
function namesDates(text: string): boolean {
  return tokensOf(text).some(
    (token) =>
      has([token], 'date', 'month', 'near', 'every', 'period', 'other', 'parity', 'cycle') ||
      (token.kind === 'time' && !/^\d+[ap]$/.test(token.text)) ||
      (token.kind === 'weekdays' && !/^[a-z]$/.test(token.text)),
  );
}

/** A remark says nothing of when the event happens, and is no misspelt word that would. */
function isRemark(text: string): boolean {
  return (
    !namesDates(text) &&
    !says(text, 'holidays', 'condition', 'cancelled') &&
    !ofKind(tokensOf(text), 'unknown').some(({ text }) => !says(text, 'venue') && suggestWord(text))
  );
}

/** The place that a text names, as in `in Room 4` or `at the Crown`. */
export function placeIn(text: string): string | undefined {
  const [first = '', ...others] = text.split(' ');
  const isLed = others.length > 0 && cuePattern('placeLead').exec(fold(first))?.[0] === fold(first);
  const name = isLed ? others.join(' ') : text;
  if (!says(name, 'venue') && !(isLed && /\p{Lu}/u.test(name))) return undefined;
  // A Ukrainian or Russian name is declined after its preposition, and needs it.
  return /^[a-z@]+$/i.test(first) ? name : text;
}

/** Beside a `timezone` line, a town after a time is a venue. `ET` and `Kyiv time` are zones still. */
export function isZone(text: string, hasZone: boolean): boolean {
  const isPlain =
    /^\p{Lu}{2,4}$|^(?:utc|gmt|мск)|\//iu.test(text) ||
    wordsIn(text).some((word) => means(word, 'zone'));
  return !/^\p{L}\. ?\p{L}\.?$/u.test(text) && (isPlain || !hasZone) && namesZone(text);
}

/** `in the school gym` and `at Victoria` can be nothing else, unlike `in Lent` and `after school`. */
function isPlainPlace(text: string): boolean {
  const words = text.split(' ');
  const [first = '', second = ''] = words;
  const isVenue = (word = '') => says(word, 'venue');
  const isLed = says(first, 'placeLead');
  const fits = (word: string, at: number) =>
    isVenue(word) || !/^\p{Ll}{4}/u.test(word) || (isLed && (at === 0 || isVenue(words[at + 1])));
  const begins =
    withoutGlue(tokensOf(text))[0]?.kind === 'unknown' ||
    isVenue(first) ||
    (/^\d{3}/.test(first) && isVenue(second));
  const hasFigure =
    /\p{Sc}/u.test(text) || (/\d/.test(text) && says(text, 'people', 'most', 'price'));
  return begins && !hasFigure && (isVenue(text) || /^(?:at|@)$/.test(first)) && words.every(fits);
}

function settingIn(text: string, hasZone: boolean): Omit<Aside, 'rest'> | undefined {
  if (isZone(text, hasZone)) return { key: 'timezone', text };
  // "For 10 weeks" is no length of one occurrence.
  const length = /\d/.test(text) ? attempt(0, [], () => readDuration(text, 'lasts')) : undefined;
  if (length?.days === 0) return { key: 'lasts', text };
  const place = isPlainPlace(text) && isRemark(text) && placeIn(text);
  return place ? { key: 'where', text: place } : undefined;
}

function bracketsOf(value: string): Omit<Aside, 'key'>[] {
  return [...value.matchAll(/[([]([^()[\]]+)[)\]]/g)]
    .map(([whole, text = '']) => ({ text, rest: value.replace(whole, ' ').trim() }))
    .filter(({ text, rest }) => rest !== '' && has(tokensOf(text), 'unknown'));
}

function inBrackets(value: string, hasZone: boolean): Aside | undefined {
  for (const { text, rest } of bracketsOf(value)) {
    const setting = settingIn(text, hasZone);
    if (setting) return { ...setting, rest };
    // `(meet 18:45)` and `(lecture)` leave the dates alone, but any other word may not.
    const words = text.replace(/(?<=^\p{L}\D* )\d\d?(?:[:.]\d\d| ?[ap]m)+(?: Uhr)?$/u, '');
    const isKnown = words !== text || says(text, 'activity');
    if (isKnown && isRemark(words) && !/\d/.test(words)) return { key: 'description', text, rest };
  }
  return undefined;
}

function outsideBrackets(value: string, hasZone: boolean): Aside | undefined {
  const words = value.split(/\s+/);
  const cut = (start: number, end: number) => ({
    rest: words
      .toSpliced(start, end - start)
      .join(' ')
      .replace(/[\s,;|–—-]+$/, ''),
    text: words
      .slice(start, end)
      .join(' ')
      .replace(/^[-–—|] |[,;]$/g, ''),
  });
  const starts = [...words.keys()].slice(1).slice(-LONGEST_ASIDE);
  const tails = starts.map((start) => cut(start, words.length));
  const abbreviations = starts
    .map((start) => cut(start, start + 1))
    .filter(({ text }) => /^\p{Lu}{2,4}(?:[+-]\d+)?$/u.test(text) && namesZone(text));
  for (const { text, rest } of [...tails, ...abbreviations]) {
    const setting = shapeOf(rest) === 'whole' && settingIn(text, hasZone);
    if (setting) return { ...setting, rest };
  }
  return undefined;
}

function mayHaveAside(text: string): boolean {
  const tokens = text.length <= MAX_NAME ? tokensOf(text) : [];
  // In "Tue 7pm MT", the letters are a zone and not Monday and Tuesday.
  const [first, ...more] = ofKind(tokens, 'weekdays');
  const lettered =
    first && more.some((token) => token.weekdays.length > 1 && token.text.length === 2);
  // The `HS` of a German lecture hall is also the Spanish for hours.
  return has(tokens, 'unknown') || lettered === true || /\bHS \d/.test(text);
}

/** The last thing in a `when` that belongs to another key. */
export function asideIn(value: string, hasZone: boolean): Aside | undefined {
  if (!mayHaveAside(value)) return undefined;
  return inBrackets(value, hasZone) ?? outsideBrackets(value, hasZone);
}

/** `(Carnival)` after a date explains it, but `(10 on Fridays)` after a number changes it. */
function dropRemark(entry: Entry): void {
  const [aside] = entry.text.length <= MAX_NAME ? bracketsOf(entry.text) : [];
  if (
    aside &&
    !namesDates(aside.text.replace(/\bday\b/i, '')) &&
    !(says(aside.text, 'least', 'most') && /\d|^\S+(?: \S+)?$/.test(aside.text))
  )
    entry.text = aside.rest;
}

/** Moves the zone of `7pm New York time`, and the place of `12:30 (room 214)`, to their own keys. */
export function takeAsides(sections: Section[]): void {
  const hasZone = sections.some(({ entries }) => entries.timezone);
  let searches = 0;
  for (const { entries } of sections) {
    const whens = entries.when ?? [];
    for (const entry of whens) {
      while (searches < MOST_SEARCHES && mayHaveAside(entry.text)) {
        searches++;
        const aside = asideIn(entry.text, hasZone);
        if (!aside) break;
        // An event has one place, so those of several lines are shown with their days.
        const isOneOfMany = aside.key === 'where' && (whens.length > 1 || entries.where);
        const key = isOneOfMany ? 'description' : aside.key;
        const text = isOneOfMany && whens.length > 1 ? entry.text : aside.text;
        (entries[key] ??= []).push({ key, line: entry.line, text, extra: true });
        entry.text = aside.rest;
      }
    }
    REMARKED.flatMap((key) => entries[key] ?? []).forEach(dropRemark);
  }
}

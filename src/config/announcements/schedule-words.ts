/** Finds the words about days and times among the other words of a sentence. */
import { attempt } from '../problem.js';
import { shapeOf } from '../values/shape.js';
import { GLUE, has, ofKind, tokenise, type Token } from '../values/tokens.js';
import { says } from '../words/lookup.js';

/** A set phrase can have this many words that mean nothing until its last. */
const LONGEST_PHRASE = 5;
const LONGEST_RUN = 40;

/** `we`, `so` and `di` are words too, so a weekday of two Latin letters needs its capital. */
function isPlausible(token: Token, typed: string): boolean {
  if (token.kind !== 'weekdays' || !/^[a-z]{1,2}$/.test(token.text))
    return token.kind !== 'unknown';
  const capital = token.text.charAt(0).toUpperCase();
  const hasTime = new RegExp(`\\b${token.text}\\.? \\d\\d?(?:[:.]\\d\\d| ?uhr)`).test(typed);
  return !/\bwe\b(?! \d)/i.test(typed) && (typed.includes(capital) || hasTime);
}

function tokensIn(words: string[]): Token[] | undefined {
  const typed = words.join(' ');
  const tokens = attempt(0, [], () => tokenise(typed.replace(/[!?"“”«»]/g, ''), 'when'));
  return tokens?.every((token) => isPlausible(token, typed)) ? tokens : undefined;
}

/** How many words from the first are all words of a schedule. */
function runLength(words: string[]): number {
  let length = 0;
  for (let end = 1; end <= Math.min(words.length, length + LONGEST_PHRASE); end++) {
    if (tokensIn(words.slice(0, end))) length = end;
  }
  return length;
}

/** Whether the words say something of their own. "May" and "sun" do so only beside a number. */
function isTelling(words: string[], isAlone: boolean): boolean {
  const tokens = tokensIn(words) ?? [];
  const text = words.join(' ');
  const names = [...ofKind(tokens, 'weekdays'), ...ofKind(tokens, 'month')];
  const isFull = ({ kind, text }: Token) => kind === 'weekdays' && !/^[a-z]{1,3}$/.test(text);
  const namesHour = tokens.some(
    (token, at) =>
      token.kind === 'number' &&
      token.number <= 24 &&
      (tokens[at - 1]?.kind === 'at' || has(tokens.slice(at + 1), 'part', 'oclock')) &&
      !has(tokens, 'period'),
  );
  return (
    names.some(isFull) ||
    (names.length > 0 && (/\d/.test(text) || names.length > 1 || isAlone)) ||
    (has(tokens, 'month') && has(tokens, 'from', 'to', 'except')) ||
    has(tokens, 'near', 'date', 'time', 'cycle', 'calendarweek') ||
    ofKind(tokens, 'pair').some(({ text }) => /\.\d\d$|^\d\d/.test(text) || tokens.length > 1) ||
    (has(tokens, 'period') && has(tokens, 'every', 'parity', 'other')) ||
    // The German "alle 2 Wochen" begins as the Italian "alle 2" does.
    /^alle \S+ (?:wochen|tage|monate)/i.test(text) ||
    namesHour ||
    (isAlone && /\d ?[-–] ?\d/.test(text) && shapeOf(text) === 'time')
  );
}

const isOnly = (word: string | undefined, ...kinds: Token['kind'][]) =>
  word !== undefined && tokensIn([word])?.every((token) => has([token], ...kinds)) === true;
const isBareNumber = (word = '') => /^\d+[,:)]?$|^\d+[-–]\d{3,}/.test(word);

/** Whether the last word of a run belongs to what follows it, as in `at Green Park` and `2 пара`. */
function endsLoose(run: string[], isFollowed: boolean): boolean {
  const [before, last] = run.slice(-2);
  const shorter = tokensIn(run.slice(0, -1));
  if (!shorter) return false;
  if (isOnly(last, 'filler', 'at', 'and', 'to', 'from', 'between', 'except')) return true;
  const isHour = isOnly(before, 'at', 'to') || (/\d$/.test(before ?? '') && !isFollowed);
  const isDate = has(tokensIn(run.slice(-2)) ?? [], 'month');
  return isBareNumber(last) && !isHour && !isDate && (isFollowed || has(shorter, 'time'));
}

/** Whether the first word belongs to what stands before it, as in `Lab 2`, `Group A` and `Quiz night`. */
function startsLoose(run: string[], isLed: boolean): boolean {
  const [first = '', second = ''] = run;
  if (isOnly(first, 'and') || /^[-–—]+$/.test(first)) return true;
  if (isLed && /^[ABEI][:,]?$/.test(first)) return true;
  // "Hola a todos, este sábado".
  const comma = run.findIndex((word) => word.endsWith(','));
  const clause = tokensIn(run.slice(0, comma + 1)) ?? [];
  if (comma >= 0 && clause.every((token) => has([token], ...GLUE, 'every', 'this'))) return true;
  if (isOnly(first, 'part')) return isLed && !isOnly(second, 'at');
  const leadsOn =
    has(tokensIn(run.slice(1, 4))?.slice(0, 3) ?? [], 'month', 'period') ||
    isOnly(second, 'month', 'part', 'oclock', 'period') ||
    /^(?:[ap]\.?m\.?|to|bis|al?|до|по)$/i.test(second);
  return isBareNumber(first) && (isLed || /^\d+:\d/.test(second)) && !leadsOn;
}

function trimmed(words: string[], from: number, to: number): [number, number] {
  let [start, end] = [from, to];
  while (end - start > 1 && endsLoose(words.slice(start, end), to < words.length)) end--;
  while (end - start > 1 && startsLoose(words.slice(start, end), from > 0)) start++;
  return [start, end];
}

/** The `2.14` of `Room 2.14` is neither a time nor a date. */
function isRoomNumber([before = '', word = '', next = '']: (string | undefined)[]): boolean {
  const followsVenue = /^\P{L}*\p{L}+\.?$/u.test(before) && says(before, 'venue');
  return (
    /^[^:]*\d[^:]*$/.test(word) &&
    followsVenue &&
    !/\d(?:[ap]m|uhr)/i.test(word + next) &&
    !has(tokensIn([next]) ?? [], 'month')
  );
}

/** The stretches of a text that are about days and times, and those between them. */
export function splitSchedule(text: string): { runs: string[]; rest: string[] } {
  const words = text.split(/\s+/).filter(Boolean);
  const [runs, rest]: [string[], string[][]] = [[], [[]]];
  for (let at = 0; at < words.length;) {
    const isRoom = isRoomNumber([words[at - 1], words[at], words[at + 1]]);
    const length = isRoom ? 0 : runLength(words.slice(at, at + LONGEST_RUN));
    const [start, end] = trimmed(words, at, at + length);
    const run = words.slice(start, end);
    if (
      length === 0 ||
      !isTelling(run, length === words.length || (at === 0 && /\d:\d/.test(text)))
    ) {
      rest.at(-1)?.push(...words.slice(at, (at += Math.max(1, length))));
      continue;
    }
    rest.at(-1)?.push(...words.slice(at, start));
    runs.push(run.join(' ').replace(/[!?"“”«»]|[,;:]$/g, ''));
    rest.push([]);
    at = end;
  }
  return { runs, rest: rest.map((some) => some.join(' ')) };
}

/** Which key a typed word is, in any of the six languages. */
import { distance } from 'fastest-levenshtein';
import { LANGUAGES, WORDS, type Language } from '../../languages/index.js';
import type { KeyPart } from '../../languages/vocabulary.js';
import { JSON_KEYS, KEYS, type Key } from '../keys/index.js';
import { fold, nearest } from '../text.js';
import { means } from '../words/lookup.js';

export interface Spelling {
  key: Key | KeyPart;
  /** As the table has it. */
  word: string;
  languages: Language[];
}

/** Case, spaces, dashes and underscores mean nothing in a key. */
export function squeeze(key: string): string {
  return fold(key).replace(/[ _.-]/g, '');
}

const SPELLINGS = new Map<string, Spelling>(
  JSON_KEYS.map((key) => [squeeze(key), { key, word: key, languages: ['en'] }]),
);
for (const language of LANGUAGES) {
  for (const [key, words] of Object.entries(WORDS[language].keyNames)) {
    for (const word of words.split(', ').filter(Boolean)) {
      const spelling = SPELLINGS.get(squeeze(word)) ?? { key: key as Key, word, languages: [] };
      spelling.languages.push(language);
      SPELLINGS.set(squeeze(word), spelling);
    }
  }
}

/** A key by its own name, which is all that JSON takes. */
export function findKey(typed: string, keys: readonly Key[]): Key | undefined {
  const spelling = SPELLINGS.get(squeeze(typed));
  return keys.find((key) => key === spelling?.word);
}

/** Also with words for what is counted, as in `max players`, and with a number, as in `event 2`. */
export function spellingOf(typed: string): Spelling | undefined {
  const whole = SPELLINGS.get(squeeze(typed));
  if (whole) return whole;
  const [, numbered = ''] = /^(.+?) ?[#№]?\d{1,3}$/.exec(typed) ?? [];
  const event = SPELLINGS.get(squeeze(numbered));
  if (event?.key === 'event') return event;
  const words = fold(typed).replaceAll('.', ' ').trim().split(/ +/);
  const limits = words.flatMap((word) => SPELLINGS.get(word) ?? []);
  const counts = words.every((word) => means(word, 'counted', 'atLeast', 'filler', 'amount'));
  const [limit] = ['guests', 'minimum', 'capacity'].flatMap((key) =>
    limits.filter((each) => each.key === key),
  );
  return counts ? limit : undefined;
}

/** Shorter synonyms lie one slip away from too many other words, as `day` does from `pay`. */
const SHORTEST_SYNONYM = 6;

/** An everyday word has other words near it. A slip for it only swaps letters, or changes one of many. */
function isPlainSlip(word: string, meant: string): boolean {
  if (SPELLINGS.has(word)) return false;
  const letters = (text: string) => Array.from(text).sort().join('');
  return (
    letters(word) === letters(meant) ||
    (meant.length > SHORTEST_SYNONYM && distance(word, meant) === 1)
  );
}

/** The key that a word is a slip of the finger for. */
export function nearMiss(typed: string, ruledOut: string[] = []): Spelling | undefined {
  const word = squeeze(typed);
  const alike = [...SPELLINGS].filter(
    ([squeezed, spelling]) =>
      (spelling.word === spelling.key || squeezed.length >= SHORTEST_SYNONYM) &&
      squeezed[0] === word[0] &&
      !ruledOut.includes(spelling.key) &&
      (!JSON_KEYS.some((key) => key === spelling.key && KEYS[key].everydayWord) ||
        isPlainSlip(word, squeezed)) &&
      !['day', 'time', 'start'].includes(squeezed),
  );
  const meant =
    alike.length > 0
      ? nearest(
          word,
          alike.map(([squeezed]) => squeezed),
        )
      : undefined;
  return meant === undefined ? undefined : SPELLINGS.get(meant);
}

/** The one of these keys that an unknown word stands for or is close to. */
export function suggestKey(typed: string, keys: readonly Key[]): Key | undefined {
  const meant = (spellingOf(typed) ?? nearMiss(typed))?.key;
  return keys.find((key) => key === (meant === 'day' || meant === 'time' ? 'when' : meant));
}

/** The language that most of the keys are in. Of two with as many, the one that is not English. */
export function languageOf(spellings: Spelling[]): Language {
  const count = (language: Language) =>
    spellings.filter(({ languages }) => languages.includes(language)).length;
  const isOnlyIn = (language: Language) =>
    spellings.some(({ languages }) => languages.includes(language) && !languages.includes('en'));
  const [best] = LANGUAGES.filter(isOnlyIn).sort((a, b) => count(b) - count(a));
  return best && count(best) >= count('en') ? best : 'en';
}

/** Looks words up in all six languages, whatever a config's `language` is. */
import { LANGUAGES, VOCABULARIES, type Language } from '../../languages/index.js';
import type { Cues, Word } from '../../languages/vocabulary.js';
import { fold, unaccented } from '../text.js';

const ALL = Object.values(VOCABULARIES);

/** A letter of a folded word. `\p{L}` is many times slower to compile. */
export const LETTER = '[a-zßа-яєіґ]';

function either(patterns: (string | undefined)[]): string {
  return unaccented(patterns.join(' ')).trim().split(/ +/).join('|');
}

const whole = (pattern: string) => new RegExp(`^(?:${pattern})$`);

/** One pattern for a word in every language, to be part of a longer one. */
export function patternOf(word: Word): string {
  return either(ALL.map(({ words }) => words[word]));
}

const compiled = new Map<Word, RegExp>();

/** Whether a folded word has one of these meanings. */
export function means(text: string | undefined, ...words: Word[]): boolean {
  return words.some((word) => {
    const pattern = compiled.get(word) ?? whole(patternOf(word));
    compiled.set(word, pattern);
    return text !== undefined && pattern.test(text);
  });
}

function finder(list: 'weekdays' | 'months' | 'ordinals' | 'numbers' | 'nearDays') {
  const patterns = VOCABULARIES.en[list].map((_, index) =>
    whole(either(ALL.map((each) => each[list][index]))),
  );
  return (text: string): number | undefined => {
    const index = patterns.findIndex((pattern) => pattern.test(text));
    return index < 0 ? undefined : index;
  };
}

/** Each gives a word's place in its list, from 0. */
export const INDEX_OF = {
  weekday: finder('weekdays'),
  month: finder('months'),
  ordinal: finder('ordinals'),
  number: finder('numbers'),
  nearDay: finder('nearDays'),
};

const TIMETABLES = ALL.flatMap(({ initials }) =>
  initials ? whole(initials.map((initial) => `(${initial})?`).join('')) : [],
);

/** The weekdays of `MWF` or `TTh`. */
export function weekdaysByInitials(text: string): number[] {
  const [, ...found] = TIMETABLES.map((pattern) => pattern.exec(text)).find(Boolean) ?? [];
  return found.flatMap((initial, weekday) => (initial ? weekday : []));
}

const PHRASES = ALL.flatMap(({ phrases }) => Object.entries(phrases)).map(
  ([meaning, pattern]) =>
    [new RegExp(`(?<!${LETTER})(?:${unaccented(pattern)})(?!${LETTER})`, 'g'), meaning] as const,
);

const MOST_REMEMBERED = 1000;
const LONGEST_REMEMBERED = 100;

/** Keeps the latest answers, since the same words are tried many times over with their neighbours. */
export function remembering<T>(answer: (text: string) => T): (text: string) => T {
  const answers = new Map<string, T>();
  return (text) => {
    if (text.length > LONGEST_REMEMBERED) return answer(text);
    if (answers.size >= MOST_REMEMBERED) answers.clear();
    if (!answers.has(text)) answers.set(text, answer(text));
    return answers.get(text) as T;
  };
}

/** Folds a text, and rewrites its set phrases as words that the tables have. */
export const simplify = remembering((text) =>
  PHRASES.reduce((rest, [pattern, meaning]) => rest.replace(pattern, meaning), fold(text)),
);

/** The language that a folded word is the name of. */
export function languageNamed(text: string): Language | undefined {
  const languages = Object.keys(VOCABULARIES) as Language[];
  return languages.find((code) => whole(either([VOCABULARIES[code].words.language])).test(text));
}

const cuePatterns = new Map<keyof Cues, RegExp>();

/** Finds a cue of any language in a folded text. */
export function cuePattern(cue: keyof Cues): RegExp {
  const pattern =
    cuePatterns.get(cue) ??
    new RegExp(
      `(?:(?<!${LETTER})|(?=/))(?:${unaccented(ALL.map(({ cues }) => cues[cue]).join('|'))})(?!${LETTER})`,
    );
  cuePatterns.set(cue, pattern);
  return pattern;
}

export function says(text: string, ...cues: (keyof Cues)[]): boolean {
  const folded = fold(text);
  return cues.some((cue) => cuePattern(cue).test(folded));
}

const known = new Map<Language, RegExp>();

/** Whether a folded word is one that this language has for dates, times and numbers. */
export function isWordOf(language: Language, word: string): boolean {
  const { weekdays, months, ordinals, numbers, nearDays, words } = VOCABULARIES[language];
  const lists = [weekdays, months, ordinals, numbers, nearDays, Object.values(words)];
  const pattern = known.get(language) ?? whole(either(lists.flat()));
  known.set(language, pattern);
  return pattern.test(word);
}

export const wordsIn = (text: string): string[] =>
  fold(text).match(new RegExp(`${LETTER}+`, 'g')) ?? [];

/** Whether a text has a word that the English table lacks. */
export function hasForeignWord(text: string): boolean {
  return wordsIn(text).some((word) => !isWordOf('en', word) && !/^(?:[ap]m?|t)$/.test(word));
}

/** The language that knows most of a value's words. Of several, the first. */
export function languageOfValue(text: string): Language | undefined {
  const words = wordsIn(text);
  const counts = LANGUAGES.map((code) => words.filter((word) => isWordOf(code, word)).length);
  const most = Math.max(...counts);
  return most > 0 ? LANGUAGES[counts.indexOf(most)] : undefined;
}

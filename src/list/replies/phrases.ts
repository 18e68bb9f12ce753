/** Looking up the words of a reply in one language's table. */
import { distance } from 'fastest-levenshtein';
import { fold, unaccented } from '../../config/text.js';
import { REPLY_WORDS, VOCABULARIES, type Language } from '../../languages/index.js';
import type { ReplyWords } from '../../languages/replies.js';

export type Sense = keyof ReplyWords;

export interface Phrasebook {
  senseOf(words: string[]): Sense | undefined;
  /** Whether the words have this sense, among any others, once accents are left out. */
  says(sense: Sense, words: string[]): boolean;
  /** Whether the word stands before an hour. */
  isAt(word: string): boolean;
  /** The word of an answer that this one is a slip for. */
  meantBy(word: string): string | undefined;
  /** The word's place in a list of the language's vocabulary, from 0. */
  indexIn(list: 'weekdays' | 'nearDays' | 'numbers', word: string): number | undefined;
}

const MISTYPED: Sense[] = ['signUp', 'signOff', 'coming', 'notComing', 'maybe', 'done', 'paid'];
const WHOLE_CLAUSES: Sense[] = ['queueUp', 'turnOver', 'goAhead', 'notLate', 'havePaid'];
const SHORTEST_SLIP = 4;

function spelledOut(pattern: string): string[] {
  const [group, choices] = /\(([^()]*)\)/.exec(pattern) ?? [];
  if (group === undefined || choices === undefined) return [pattern.trim().replace(/\s+/g, ' ')];
  return choices.split('|').flatMap((choice) => spelledOut(pattern.replace(group, choice)));
}

const phrasesIn = (field: string) => field.split(',').flatMap(spelledOut);

/** One wrong letter, or two swapped. Another ending is no slip, but another person or tense. */
function isSlip(typed: string, word: string): boolean {
  if (typed[0] !== word[0] || Math.abs(typed.length - word.length) > 1) return false;
  const letters = (text: string) => Array.from(text).sort().join('');
  const slips = distance(typed, word);
  return slips === 1
    ? typed.at(-1) === word.at(-1)
    : slips === 2 && letters(typed) === letters(word);
}

function compile(language: Language): Phrasebook {
  const table = REPLY_WORDS[language];
  const senses = (Object.keys(table) as Sense[]).filter((one) => !WHOLE_CLAUSES.includes(one));
  const entries = senses
    .flatMap((sense) => phrasesIn(table[sense]).map((phrase) => [phrase, sense] as const))
    .reverse();
  const exact = new Map(entries);
  const folded = new Map(entries.map(([phrase, sense]) => [unaccented(phrase), sense]));
  const wordsOf = (senses: Sense[]) =>
    new Set(
      senses.flatMap((sense) => phrasesIn(fold(table[sense]))).flatMap((one) => one.split(' ')),
    );
  const known = wordsOf(senses);
  const answers = [...wordsOf(MISTYPED)].filter(({ length }) => length >= SHORTEST_SLIP);
  const bySense = new Map<Sense, Set<string>>();
  const whole = (forms: string) => new RegExp(`^(?:${unaccented(forms).replaceAll(' ', '|')})$`);
  const { weekdays, nearDays, numbers } = VOCABULARIES[language];
  const at = whole(VOCABULARIES[language].words.at);
  const lists = {
    weekdays: weekdays.map(whole),
    nearDays: nearDays.map(whole),
    numbers: numbers.map(whole),
  };
  return {
    senseOf(words) {
      const phrase = words.join(' ');
      return exact.get(phrase) ?? folded.get(unaccented(phrase));
    },
    says(sense, words) {
      const phrases = bySense.get(sense) ?? new Set(phrasesIn(fold(table[sense])));
      bySense.set(sense, phrases);
      return phrases.has(unaccented(words.join(' ')));
    },
    isAt: (word) => at.test(unaccented(word)),
    meantBy(word) {
      const typed = unaccented(word);
      if (known.has(typed)) return undefined;
      // "Yesss" and "дааа".
      const shortened = ['$1', '$1$1'].map((kept) => typed.replace(/(.)\1+/g, kept));
      return (
        shortened.find((one) => known.has(one) && /(.)\1\1|(.)\2$/.test(typed)) ??
        (typed.length < SHORTEST_SLIP ? undefined : answers.find((one) => isSlip(typed, one)))
      );
    },
    indexIn(list, word) {
      const index = lists[list].findIndex((pattern) => pattern.test(unaccented(word)));
      return index < 0 ? undefined : index;
    },
  };
}

const compiled = new Map<Language, Phrasebook>();

export function phrasebookOf(language: Language): Phrasebook {
  const book = compiled.get(language) ?? compile(language);
  compiled.set(language, book);
  return book;
}

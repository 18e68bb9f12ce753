/** Looks up what commands read in all six languages, since a group's people may mix them. */
import { fold } from '../../config/text.js';
import { COMMAND_VOCABULARIES, type CommandVocabulary } from '../../languages/index.js';

export type Meaning = keyof CommandVocabulary['words'];

const LONGEST_PHRASE = 4;

const folded = (text: string) => fold(text).replaceAll('ß', 'ss');

/** Text as the tables are compared: without case, accents, brackets and the sign that ends it. */
export const plain = (text: string): string =>
  folded(text).replace(/^[(¡¿]+(?=.)|(?<=.)[).,:;!]+$/g, '');

/** One entry of the tables, from every language. */
export const entriesOf = (pick: (vocabulary: CommandVocabulary) => string): string[] =>
  Object.values(COMMAND_VOCABULARIES)
    .flatMap((vocabulary) => pick(vocabulary).split(/,\s+/).map(folded))
    .filter((entry) => entry !== '');

const phrases = new Map<Meaning, Set<string>>();

/** Whether all of the text is a word or phrase with one of these meanings. */
export function says(text: string | undefined, ...meanings: Meaning[]): boolean {
  const typed = plain(text ?? '');
  return meanings.some((meaning) => {
    const known = phrases.get(meaning) ?? new Set(entriesOf(({ words }) => words[meaning]));
    phrases.set(meaning, known);
    return known.has(typed);
  });
}

interface Word {
  kind: string;
  text: string;
}

function longest(runOf: (count: number) => Word[], meanings: Meaning[]): number {
  for (let count = LONGEST_PHRASE; count > 0; count--) {
    const run = runOf(count);
    const isPlain = run.length === count && run.every(({ kind }) => kind === 'word');
    if (isPlain && says(run.map(({ text }) => text).join(' '), ...meanings)) return count;
  }
  return 0;
}

/** How many of the first terms are a phrase with one of these meanings. Quoted words have none. */
export const leading = (terms: Word[], ...meanings: Meaning[]): number =>
  longest((count) => terms.slice(0, count), meanings);

/** The same for the last terms. */
export const trailing = (terms: Word[], ...meanings: Meaning[]): number =>
  longest((count) => terms.slice(-count), meanings);

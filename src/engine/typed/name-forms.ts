/** A name changes its ending in a Ukrainian or Russian sentence: "додай Олега" is about Олег. */
import { entriesOf } from './words.js';

const SHORTEST_STEM = 2;

const ENDINGS = entriesOf(({ nameEndings }) => nameEndings).map((pair) => pair.split(':'));
const LOOK_INFLECTED = new Set(entriesOf(({ lookInflected }) => lookInflected));

const isWordOf = (typed: string, word = '') =>
  typed === word ||
  ENDINGS.some(([inSentence = '', alone = '']) => {
    const stem = typed.slice(0, -inSentence.length);
    return typed.endsWith(inSentence) && stem.length >= SHORTEST_STEM && stem + alone === word;
  });

/** Whether the typed words are those of the name, in any form. Both are folded. */
export function isFormOf(typed: string, name: string): boolean {
  const [words, own] = [typed.split(' '), name.split(' ')];
  return words.length === own.length && words.every((word, at) => isWordOf(word, own[at]));
}

/** "Олександра" is a form of Олександр, and a woman's name as well. */
export const isNameByItself = (typed: string): boolean => LOOK_INFLECTED.has(typed);

/** A name changes its ending in a Ukrainian or Russian sentence: "додай Олега" is about Олег. */
import { fold } from '../../config/text.js';
import { COMMAND_VOCABULARIES } from '../../languages/index.js';

const SHORTEST_STEM = 2;

const ENDINGS = Object.values(COMMAND_VOCABULARIES).flatMap(({ nameEndings }) =>
  nameEndings === '' ? [] : nameEndings.split(/,\s+/).map((pair) => fold(pair).split(':')),
);

/** Whether the typed word is that word of a name, in any form. Both are folded. */
export const isNameWord = (typed: string, word = ''): boolean =>
  typed === word ||
  ENDINGS.some(([inSentence = '', alone = '']) => {
    const stem = typed.slice(0, -inSentence.length);
    return typed.endsWith(inSentence) && stem.length >= SHORTEST_STEM && stem + alone === word;
  });

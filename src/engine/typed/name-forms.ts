/** Telling whose name a word with another ending is. */
import { fold } from '../../config/text.js';
import { COMMAND_VOCABULARIES, LANGUAGES, type Language } from '../../languages/index.js';
import { isNameWord } from '../../list/people/word-forms.js';
import { entriesOf } from './words.js';

const LOOK_INFLECTED = new Set(entriesOf(({ lookInflected }) => lookInflected));
const FIRST_NAMES = new Set(entriesOf(({ firstNames }) => firstNames));

/** Whether the typed words are those of the name, in any form. Both are folded. */
export function isFormOf(typed: string, name: string): boolean {
  const [words, own] = [typed.split(' '), name.split(' ')];
  return words.length === own.length && words.every((word, at) => isNameWord(word, own[at]));
}

/** The common first name that a word is a form of, if it is no name as it stands. */
export function firstNameBehind(typed: string, language: Language): string | undefined {
  const key = fold(typed);
  if (isNameByItself(key) || FIRST_NAMES.has(key)) return undefined;
  return [language, ...LANGUAGES]
    .flatMap((one) => COMMAND_VOCABULARIES[one].firstNames.split(/,\s+/))
    .find((name) => isFormOf(key, fold(name)));
}

/** "Олександра" is a form of Олександр, and a woman's name as well. */
export const isNameByItself = (typed: string): boolean => LOOK_INFLECTED.has(typed);

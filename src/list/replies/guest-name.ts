/** A capital alone does not make a name: phones add one, and German nouns have one. */
import { fold } from '../../config/text.js';
import { COMMAND_VOCABULARIES, type Language } from '../../languages/index.js';

const KNOWN = new Set(
  Object.values(COMMAND_VOCABULARIES).flatMap(({ firstNames }) => fold(firstNames).split(/,\s+/)),
);

export function isSurelyName(name: string, language: Language): boolean {
  const [first = ''] = name.split(' ');
  const { wordEndings } = COMMAND_VOCABULARIES[language];
  return KNOWN.has(fold(first)) || !new RegExp(`(?:${wordEndings})$`, 'u').test(first);
}

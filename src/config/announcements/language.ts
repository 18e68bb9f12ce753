import { LANGUAGES, VOCABULARIES, type Language } from '../../languages/index.js';
import { fold, unaccented } from '../text.js';
import { isWordOf, LETTER, wordsIn } from '../words/lookup.js';

/** The start of a text is enough to tell. */
const LONGEST = 2000;
/** Letters that only one of the languages has. */
const OWN_LETTERS: Partial<Record<Language, RegExp>> = {
  uk: /[іїєґ]/gi,
  ru: /[ыэъё]/gi,
  de: /[äöüß]/gi,
  es: /[ñ¿¡áíóú]/gi,
  it: /[àèìòù]/gi,
};

const patterns = new Map<Language, RegExp>();

/** Finds the cues and the set phrases of one language. */
function patternOf(language: Language): RegExp {
  const { cues, phrases } = VOCABULARIES[language];
  const all = unaccented([...Object.values(cues), ...Object.values(phrases)].join('|'));
  const pattern =
    patterns.get(language) ?? new RegExp(`(?<!${LETTER})(?:${all})(?!${LETTER})`, 'g');
  patterns.set(language, pattern);
  return pattern;
}

/** The language that knows most of a text. Long words say more than short ones, which several share. */
export function languageOfText(whole: string): Language | undefined {
  const text = whole.slice(0, LONGEST).replace(/[#@]\w+/g, '');
  const [words, folded] = [wordsIn(text), fold(text)];
  const scores = LANGUAGES.map((language) => {
    const known = words.filter((word) => isWordOf(language, word));
    const cues = folded.match(patternOf(language)) ?? [];
    const letters = text.match(OWN_LETTERS[language] ?? /$^/)?.length ?? 0;
    return [...known, ...cues].join('').length + 3 * letters;
  });
  const best = Math.max(...scores);
  return best > 0 ? LANGUAGES[scores.indexOf(best)] : undefined;
}

/** The names that commands go by. Each works in every group, and help shows the group's own. */
import { distance } from 'fastest-levenshtein';
import { fold } from '../../config/text.js';
import {
  COMMAND_VOCABULARIES,
  type CommandVocabulary,
  type Language,
} from '../../languages/index.js';
import { entriesOf, plain } from './words.js';

export type CommandName = keyof CommandVocabulary['names'];

const NAMES = Object.keys(COMMAND_VOCABULARIES.en.names) as CommandName[];

const BY_ANY_NAME = new Map(
  NAMES.flatMap((name) => entriesOf(({ names }) => names[name]).map((one) => [one, name] as const)),
);

export const commandNamed = (typed: string): CommandName | undefined =>
  BY_ANY_NAME.get(plain(typed));

export const shownNameOf = (name: CommandName, language: Language): string =>
  COMMAND_VOCABULARIES[language].names[name].split(', ')[0] ?? name;

const sorted = (text: string) => Array.from(text).sort().join('');

/** In a short word, another letter makes another word: "ban" is no slip for "back" or "at". */
function isCloseTo(typed: string, name: string): boolean {
  const slips = distance(typed, name);
  if (slips <= 2 && sorted(typed) === sorted(name)) return true;
  if (typed.length < 2 || name.length < 3 || typed[0] !== name[0]) return false;
  if (typed.length <= 3) return slips === 1 && name.length > typed.length;
  return name.startsWith(typed) || slips <= (name.length >= 8 ? 2 : 1);
}

/** The command that a word is a slip of the finger for, in English or the group's language. */
export function commandNear(word: string, language: Language): CommandName | undefined {
  const typed = plain(word).slice(0, 30);
  const near = NAMES.flatMap((name) =>
    [name, ...fold(COMMAND_VOCABULARIES[language].names[name]).split(', ')]
      .filter((one) => !one.includes(' ') && isCloseTo(typed, one))
      .map((one) => ({ name, slips: distance(typed, one) })),
  );
  return near.sort((a, b) => a.slips - b.slips)[0]?.name;
}

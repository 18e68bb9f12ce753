/** A register and Telegram often spell one name differently. */
import { fold } from '../../config/text.js';
import { VOCABULARIES } from '../../languages/index.js';

const LATIN = Object.values(VOCABULARIES)
  .flatMap(({ latin }) => latin?.match(/\S+/g) ?? [])
  .map((pair) => pair.split(':'));

export const wordsOf = (name: string): string[] => fold(name).match(/[\p{L}\p{N}]+/gu) ?? [name];

const isLatin = (name: string) => /\p{Script=Latin}/u.test(name);

const inLatin = (word: string) =>
  LATIN.reduce((text, [from = '', to = '']) => text.replaceAll(from, to), word).replace(
    /(.)\1+/gu,
    '$1',
  );

/**
 * Whether a register's name is that of an account with two names or more: in other letters, with a
 * patronymic or a middle name, or with an initial. Only the first initial can be the given name's.
 */
export function isSpeltAs(typed: string, name: string): boolean {
  const spelt = isLatin(typed) === isLatin(name) ? (word: string) => word : inLatin;
  const [words, own] = [wordsOf(typed), [...new Set(wordsOf(name).map(spelt))]];
  const whole = words.filter((word) => word.length > 1).map(spelt);
  const initial = words.find((word) => word.length === 1);
  const [left, another] = own.filter((word) => !whole.includes(word));
  if (own.length < 2 || another || !own.includes(whole[0] ?? '')) return false;
  return !left || (whole.length === 1 && initial !== undefined && left.startsWith(spelt(initial)));
}

import { distance } from 'fastest-levenshtein';

const sorted = (text: string) => Array.from(text).sort().join('');

/** Whether `typed` is `word`, or could be a slip of the finger for it. Both are folded. */
export function isSlipOf(typed: string, word: string): boolean {
  if (Math.min(typed.length, word.length) < 3) return typed === word;
  const slips = distance(typed, word);
  return slips <= (word.length >= 7 || sorted(typed) === sorted(word) ? 2 : 1);
}

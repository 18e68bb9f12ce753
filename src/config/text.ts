import { closest, distance } from 'fastest-levenshtein';
import { refuse } from './problem.js';

/** The quotation marks that keyboards put for `"`, as the inside of a character class. */
export const DOUBLE_QUOTES = '"“”„‟«»″＂〝〞「」';
export const SINGLE_QUOTES = "'‘’‚‛‹›";

/** Normalising takes quadratic time on a pile of accents, so a pile is cut down first. */
export function normalised(text: string, form: 'NFC' | 'NFKC' | 'NFD'): string {
  return text.replace(/(\p{M}{30})\p{M}+/gu, '$1').normalize(form);
}

/** For syntax, never for names: drops what cannot be seen, and evens out spaces and dashes. */
export function tidy(text: string): string {
  return normalised(text, 'NFKC')
    .replace(/\p{Default_Ignorable_Code_Point}/gu, '')
    .replace(/[\p{Pd}−]/gu, '-')
    .replace(/[\s\u2800]+/g, ' ')
    .trim();
}

export function unaccented(text: string): string {
  return normalised(text, 'NFD').replace(/[\p{M}'’‘ʼ`]/gu, '');
}

/** For comparing words: also without case, accents and apostrophes. */
export function fold(text: string): string {
  return unaccented(tidy(text).toLowerCase());
}

const BLANK = /[\s\u200b-\u200f\u202a-\u202e\u2060-\u2069\u2800\u00ad]/;

/** Like `trim`, for invisible characters too. The inside stays as it was typed. */
export function trimBlank(text: string): string {
  let start = 0;
  let end = text.length;
  while (start < end && BLANK.test(text.charAt(start))) start++;
  while (end > start && BLANK.test(text.charAt(end - 1))) end--;
  return text.slice(start, end);
}

const MOST_SLIPS = 3;

/** The choice that a mistyped word meant: one slip in five letters, or two letters swapped. */
export function nearest<T extends string>(word: string, choices: readonly T[]): T | undefined {
  const typed = word.slice(0, 60).toLowerCase();
  const lowered = choices.map((choice) => choice.toLowerCase());
  const best = closest(typed, lowered);
  const letters = (text: string) => Array.from(text).sort().join('');
  const swapped = lowered.find(
    (each) => distance(typed, each) === 2 && letters(each) === letters(typed),
  );
  const slips = Math.min(typed.length - 1, Math.ceil(best.length / 5), MOST_SLIPS);
  const meant = distance(typed, best) <= slips ? best : swapped;
  return meant === undefined ? undefined : choices[lowered.indexOf(meant)];
}

export function withinLength(value: string, key: string, limit: number): string {
  if (value.length > limit && Array.from(value).length > limit) {
    refuse({ code: 'too-long', key, value, limit });
  }
  return value;
}

/** Words that could be meant as a date, among others that are not. */
import { Info } from 'luxon';
import { fold } from '../../config/text.js';
import type { Token } from '../../config/values/tokens.js';
import { LANGUAGES } from '../../languages/index.js';
import { dayTokens } from './day.js';
import { isSlipOf } from './slips.js';
import { says } from './words.js';

/** A slip in a shorter word is too often another word. */
const SHORTEST_SPELT = 6;

let spelt: string[] | undefined;

function isMistypedDay(word: string): boolean {
  spelt ??= LANGUAGES.flatMap((locale) => [
    ...Info.weekdays('long', { locale }),
    new Intl.RelativeTimeFormat(locale, { numeric: 'auto' }).format(1, 'day'),
  ]).map(fold);
  return (
    word.length >= SHORTEST_SPELT && spelt.some((day) => day[0] === word[0] && isSlipOf(word, day))
  );
}

function isDateWord(token: Token): boolean {
  const { kind, text } = token;
  switch (kind) {
    case 'weekdays':
      return !says(text, 'alsoAWord') && (text.length > 2 || /^[а-я]{2}$/.test(text));
    case 'month':
      return text.length > 3;
    case 'period':
      return token.period === 'week' || token.period === 'month';
    case 'number':
      return /^\d+[^\d.]/.test(text);
    case 'unknown':
      return isMistypedDay(text);
    default:
      return ['near', 'date', 'pair'].includes(kind);
  }
}

/** The parts of a text that could name a date. */
export function dateWordsIn(text: string): Token[] {
  const tokens = dayTokens(text.replace(/\d+:\d+/g, ''));
  // One time that cannot be, such as 99 pm, leaves the whole text unread.
  return (tokens.length > 0 ? tokens : text.split(/\s+/).flatMap(dayTokens)).filter(isDateWord);
}

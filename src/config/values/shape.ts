import { attempt } from '../problem.js';
import { readPhrase } from './phrase.js';
import { has, tokenise, withoutGlue, type Token } from './tokens.js';

/**
 * How much of a `when` a text is: a `time` alone, one `date` alone, other `days` with no time,
 * the `whole` of it, or some `other` text.
 */
export type Shape = 'time' | 'date' | 'days' | 'whole' | 'other';

export function shapeOf(text: string): Shape {
  if (
    /^\d\d?(?:\.[0-5][05])?(?: ?[-–] ?\d\d?(?:\.\d\d)?)?$/.test(text) &&
    !/\.(?:05|10)$/.test(text)
  )
    return 'time';
  const reading = { key: 'when', dayFirst: true, quiet: true, doubt: () => undefined };
  const tokens = withoutGlue(attempt(0, [], () => readPhrase(text, reading, true)) ?? []);
  const days = tokens.filter(({ kind }) => kind !== 'time');
  if (!has(days, 'date', 'weekdays', 'period', 'near'))
    return tokens.length > 0 && days.length === 0 ? 'time' : 'other';
  if (days.length < tokens.length) return 'whole';
  return days.length === 1 && has(days, 'date') ? 'date' : 'days';
}

/** None if the text has a time or a length that cannot be. */
export function tokensOf(text: string): Token[] {
  return attempt(0, [], () => tokenise(text, 'when')) ?? [];
}

/** `1 hour later` and `earlier by 30 min`, which only a date that is being moved can have. */
import { attempt } from '../../config/problem.js';
import type { Span } from '../../config/types.js';
import { lengthOf, partsOf, sum } from '../../config/values/duration.js';
import { TWO_YEARS } from '../../schedule/span.js';
import { MINUTE } from '../../time.js';
import { leading, says, trailing } from './words.js';

const LONGEST = 60;

/** Nothing, unless all of the text is a length of time, with or without a "by" before it. */
export function spanIn(typed: string): Span | undefined {
  const words = typed.split(/\s+/);
  const text = words.slice(says(words[0], 'by') ? 1 : 0).join(' ');
  if (text.length > LONGEST) return undefined;
  const span = attempt(0, [], () => sum(partsOf(text, 'when'), 'after', text, 'when'));
  return span && lengthOf(span) >= MINUTE && lengthOf(span) <= TWO_YEARS ? span : undefined;
}

/** How far a date moves. It is negative for an earlier time. */
export function shiftIn(typed: string): Span | undefined {
  const words = typed.split(/\s+/).map((text) => ({ kind: 'word', text }));
  for (const way of ['later', 'earlier'] as const) {
    const rest = words.slice(leading(words, way), words.length - trailing(words, way));
    const span = rest.length < words.length && spanIn(rest.map(({ text }) => text).join(' '));
    if (span) return way === 'later' ? span : { days: -span.days, ms: -span.ms };
  }
  return undefined;
}

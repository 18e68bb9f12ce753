/** The line that asks a member whether they meant an answer. */
import type { Locale } from '../config/types.js';
import { WORDS } from '../languages/index.js';
import type { TypedAnswer } from '../list/answers/typed-answers.js';
import type { Occurrence } from '../list/types.js';
import { spanOf } from './dates.js';
import { clipped } from './head.js';
import { partLabel } from './parts.js';
import { SIGN } from './signs.js';

export function meantQuestion(
  occurrence: Occurrence,
  { means, guests, role, part }: TypedAnswer,
  emoji: string,
  locale: Locale,
): string {
  const words = WORDS[locale.language].meant;
  const list = `${clipped(occurrence.settings.name, 60)}, ${spanOf(occurrence, locale)}`;
  const withGuests = means === 'join' ? words.moreGuests : words.fewerGuests;
  const ask = guests ? withGuests(guests) : words[means === 'no' ? 'leave' : means];
  const choice = role ?? (part && partLabel(occurrence, part, locale));
  return `${SIGN.condition} ${list}${choice ? ` (${choice})` : ''}: ${ask} ${words.tap(emoji)}`;
}

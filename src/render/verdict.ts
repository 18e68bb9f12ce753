/** The lines of a post that tell whether the date happens. */
import type { Locale } from '../config/types.js';
import type { Occurrence } from '../list/types.js';
import { pendingAt } from '../list/verdict.js';
import { dateOf } from './dates.js';
import { SIGN } from './signs.js';
import { WORDS } from '../languages/index.js';

const onLine = ({ language }: Locale) => `${SIGN.on} ${WORDS[language].goNoGo.isOn}`;

export function verdictLines(occurrence: Occurrence, locale: Locale): string[] {
  const { verdict, settings } = occurrence;
  if (!verdict) return [];
  if (verdict.is !== 'pending') return [onLine(locale)];
  if (pendingAt(occurrence) === Infinity) return [];
  const { decidesAt } = WORDS[locale.language].goNoGo;
  return [`${SIGN.undecided} ${decidesAt(settings.minimum ?? 0, dateOf(verdict.at, locale))}`];
}

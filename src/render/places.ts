/** What posts say of regulars, offers and leaving late. */
import type { Locale } from '../config/types.js';
import { WORDS } from '../languages/index.js';
import { lateAt } from '../list/late.js';
import { isOffered } from '../list/offers.js';
import { keepsPlaces, regularsUntil } from '../list/regulars.js';
import type { Occurrence } from '../list/types.js';
import { dateOf } from './dates.js';
import { SIGN } from './signs.js';

/** The lines of an open post. */
export function placeLines(occurrence: Occurrence, locale: Locale): string[] {
  const { settings, list, started } = occurrence;
  const words = WORDS[locale.language];
  return [
    keepsPlaces(occurrence) &&
      `${SIGN.kept} ${words.regulars.keptUntil(dateOf(regularsUntil(occurrence), locale))}`,
    list.entries.some(isOffered) &&
      `${SIGN.offered} ${words.offers.onOffer(settings.reactions.join)}`,
    settings.late &&
      !started &&
      `⌛ ${words.lateLeaving.lateFrom(dateOf(lateAt(occurrence), locale))}`,
  ].filter((line) => typeof line === 'string');
}

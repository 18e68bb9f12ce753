/** What posts and the read-back say of regulars, offers and leaving late. */
import type { EventSettings, Lead, Locale } from '../config/types.js';
import { WORDS, type Language } from '../languages/index.js';
import { lateAt } from '../list/late.js';
import { isOffered } from '../list/offers.js';
import { inert } from '../list/people/names.js';
import { keepsPlaces, regularsUntil } from '../list/regulars.js';
import type { Occurrence } from '../list/types.js';
import { dateOf } from './dates.js';
import { SIGN } from './signs.js';

const MOST_NAMED = 20;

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

/** The lines of the read-back. Usernames are made inert, so that saving a config pings nobody. */
export function placeFacts(
  { regulars, regularsUntil: until, confirm, late }: EventSettings,
  language: Language,
  text: Record<'lead' | 'span', (lead: Lead, language: Language) => string>,
): string[] {
  const words = WORDS[language];
  const names = regulars?.usernames.map((name) => inert(`@${name}`)) ?? [];
  const who = [
    ...names.slice(0, MOST_NAMED),
    ...(names.length > MOST_NAMED ? [WORDS[language].poll.more(names.length - MOST_NAMED)] : []),
    ...(regulars?.came ? [words.regulars.came(regulars.came.times, regulars.came.of)] : []),
  ];
  return [
    regulars && `${words.regulars.regulars}: ${who.join(', ')}`,
    regulars &&
      `${words.regulars.regularsUntil}: ${until ? text.lead(until, language) : words.regulars.halfway}`,
    confirm && `${words.offers.confirm}: ${text.span({ days: 0, ms: confirm }, language)}`,
    late && `${words.lateLeaving.late}: ${text.lead(late, language)}`,
  ].filter((line) => typeof line === 'string');
}

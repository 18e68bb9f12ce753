/** What posts and the read-back say of regulars, offers and leaving late. */
import type { EventSettings, Language, Lead, Locale } from '../config/types.js';
import { lateAt } from '../roster/late.js';
import { inert } from '../roster/name.js';
import { isOffered } from '../roster/offers.js';
import { keepsPlaces, regularsUntil } from '../roster/regulars.js';
import type { Occurrence } from '../roster/types.js';
import { dateOf } from './dates.js';
import { SIGN } from './signs.js';
import { WORDS } from './words/index.js';

const MOST_NAMED = 20;

/** The lines of an open post. */
export function placeLines(occurrence: Occurrence, locale: Locale): string[] {
  const { settings, list, started } = occurrence;
  const words = WORDS[locale.language].places;
  return [
    keepsPlaces(occurrence) &&
      `${SIGN.kept} ${words.keptUntil(dateOf(regularsUntil(occurrence), locale))}`,
    list.entries.some(isOffered) && `${SIGN.offered} ${words.onOffer(settings.reactions.join)}`,
    settings.late && !started && `⌛ ${words.lateFrom(dateOf(lateAt(occurrence), locale))}`,
  ].filter((line) => typeof line === 'string');
}

/** The lines of the read-back. Usernames are made inert, so that saving a config pings nobody. */
export function placeFacts(
  { regulars, regularsUntil: until, confirm, late }: EventSettings,
  language: Language,
  text: Record<'lead' | 'span', (lead: Lead, language: Language) => string>,
): string[] {
  const words = WORDS[language].places;
  const names = regulars?.usernames.map((name) => inert(`@${name}`)) ?? [];
  const who = [
    ...names.slice(0, MOST_NAMED),
    ...(names.length > MOST_NAMED ? [WORDS[language].poll.more(names.length - MOST_NAMED)] : []),
    ...(regulars?.came ? [words.came(regulars.came.times, regulars.came.of)] : []),
  ];
  return [
    regulars && `${words.regulars}: ${who.join(', ')}`,
    regulars && `${words.regularsUntil}: ${until ? text.lead(until, language) : words.halfway}`,
    confirm && `${words.confirm}: ${text.span({ days: 0, ms: confirm }, language)}`,
    late && `${words.late}: ${text.lead(late, language)}`,
  ].filter((line) => typeof line === 'string');
}

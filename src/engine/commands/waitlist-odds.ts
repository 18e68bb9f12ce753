/** What `/q me` adds for someone who waits. */
import { oddsOf } from '../../history/odds.js';
import { dateOf } from '../../render/dates.js';
import { SIGN } from '../../render/signs.js';
import { isOffered } from '../../list/offers.js';
import { awaitsDraw } from '../../list/phases.js';
import { isFixed, shownRows } from '../../list/seating/places.js';
import { keepsPlaces, regularsUntil } from '../../list/regulars.js';
import { positionsOf } from '../../list/seating/waiting-positions.js';
import type { OccurrenceRecord } from '../../store/state.js';
import { pastOf } from '../state/earlier-lists.js';
import type { StoreCall } from './call.js';

export async function waitlistOdds(
  call: StoreCall,
  occurrence: OccurrenceRecord,
): Promise<string[]> {
  const { message, words, locale, store, known } = call;
  const rows = shownRows(occurrence);
  const entry = rows.find(({ person }) => person.id === message.from.id);
  const position = entry && positionsOf(rows).get(entry.ticket);
  const isSettled = occurrence.ended || occurrence.cancelled !== undefined || isFixed(occurrence);
  if (!entry || !position || isSettled || awaitsDraw(occurrence)) return [];
  if (isOffered(entry))
    return [`${SIGN.offered} ${words.offers.offeredToYou(occurrence.settings.reactions.join)}`];

  const odds = oddsOf(position, await pastOf(store, occurrence, known.clock.now()));
  return [
    keepsPlaces(occurrence) && words.regulars.keptUntil(dateOf(regularsUntil(occurrence), locale)),
    odds && words.odds.odds(position, odds.placed, odds.of),
  ].filter((line) => typeof line === 'string');
}

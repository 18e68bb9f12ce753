/** An open list or poll, with who is on it. */
import type { Locale } from '../config/types.js';
import { asidesOf, signUpsOf, type Standing } from '../history/standings.js';
import { dateOf, spanOf, timeOf } from '../render/dates.js';
import { outcomeOf, tallyOf } from '../render/list.js';
import { labelOf } from '../render/label.js';
import { costLines } from '../render/money.js';
import { verdictLines } from '../render/verdict.js';
import { pollSettings } from '../list/polls.js';
import { keepsPlaces, regularsUntil } from '../list/regulars.js';
import type { OccurrenceRecord } from '../store/state.js';
import { html, type Markup } from './html.js';

const TAGS: Record<Standing['status'], string | undefined> = {
  in: undefined,
  draw: 'in the draw',
  waiting: 'waiting',
  offered: 'offered a place',
  'left-late': 'left late',
  skip: 'lets others pass',
  done: 'done',
  absent: 'absent',
  maybe: 'maybe',
  no: 'not coming',
  late: 'after closing',
  if: 'if there are enough',
};

function rowOf(standing: Standing, locale: Locale): Markup {
  const { person, place, guests, status, role, slot, note, needs } = standing;
  const tag = needs === undefined ? TAGS[status] : `if there are ${needs}`;
  const part = slot === undefined ? role : timeOf(slot, locale);
  return html`<li>
    <span class="place">${place}</span>
    <span class="name"><bdi>${labelOf(person)}</bdi>${guests > 0 && ` +${guests}`}</span>
    ${part !== undefined && html`<span class="tag"><bdi>${part}</bdi></span>`}
    ${note !== undefined && html`<span class="tag"><bdi>${note}</bdi></span>`}
    ${tag !== undefined && html`<span class="tag">${tag}</span>`}
  </li>`;
}

function peopleOn(occurrence: OccurrenceRecord, locale: Locale, now: number): Markup {
  const people = [...signUpsOf(occurrence, now), ...asidesOf(occurrence)];
  if (people.length === 0) return html`<p class="quiet">Nobody yet.</p>`;
  return html`<ul class="people">
    ${people.map((one) => rowOf(one, locale))}
  </ul>`;
}

export function listCard(occurrence: OccurrenceRecord, locale: Locale, now: number): Markup {
  const { settings, starts, poll, closed, cancelled } = occurrence;
  const notes = [
    ...(poll ? ['Date poll'] : [dateOf(starts, locale), ...tallyOf(occurrence, locale)]),
    ...(closed && !cancelled ? ['sign-up is closed'] : []),
    ...(keepsPlaces(occurrence) && !cancelled
      ? [`kept for regulars until ${dateOf(regularsUntil(occurrence), locale)}`]
      : []),
    costLines(occurrence, locale).slice(0, settings.cost ? 1 : 0),
    outcomeOf(occurrence, locale) ?? verdictLines(occurrence, locale),
  ];
  const dates = poll?.dates.map(
    ({ list, ...date }) =>
      html`<h4>${spanOf(date, locale)}</h4>
        ${peopleOn({ ...occurrence, settings: pollSettings(settings), list }, locale, now)}`,
  );
  return html`<article>
    <h3><bdi>${settings.name}</bdi></h3>
    <p class="quiet">${notes.flat().join(' · ')}</p>
    ${dates ?? peopleOn(occurrence, locale, now)}
  </article>`;
}

/** An open list or poll, with who is on it. */
import type { Locale } from '../config/types.js';
import { entryText, secondOf, worthTelling } from '../history/journal/text.js';
import { asidesOf, signUpsOf, type Standing } from '../history/standings.js';
import { pollSettings } from '../list/answers/polls.js';
import { ruleLines } from '../render/by-rules.js';
import { dateOf, dayOf, spanOf, timeOf } from '../render/dates.js';
import { guestsLabel, labelOf } from '../render/label.js';
import { outcomeOf, tallyOf } from '../render/list.js';
import type { StoredEntry } from '../store/records/journal.js';
import type { OccurrenceRecord } from '../store/state.js';
import { html, type Markup } from './html.js';

export const LATEST_SHOWN = 5;

const TAGS: Partial<Record<string, string>> = {
  draw: 'in the draw',
  waiting: 'waiting',
  skip: 'lets others pass',
  done: 'done',
  absent: 'absent',
  maybe: 'maybe',
  no: 'not coming',
  late: 'after closing',
  if: 'if there are enough',
};

function rowOf(standing: Standing, locale: Locale): Markup {
  const { person, place, guests, status, role, slot, note, needs, columns } = standing;
  const names = columns?.guest_names;
  const company = guests > 0 && ` ${guestsLabel(guests, Array.isArray(names) ? names : [])}`;
  const tag = needs === undefined ? (standing.label ?? TAGS[status]) : `if there are ${needs}`;
  const part = slot === undefined ? role : timeOf(slot, locale);
  return html`<li>
    <span class="place">${place}</span>
    <span class="name"><bdi>${labelOf(person)}</bdi>${company}</span>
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

function latest(entries: StoredEntry[], locale: Locale): Markup | false {
  const rows = worthTelling(entries)
    .slice(-LATEST_SHOWN)
    .reverse()
    .map(
      (entry) =>
        html`<li>
          <p class="quiet">${dayOf(entry.at, locale)}, ${secondOf(entry.at, locale)}</p>
          ${entry.person && html`<bdi>${labelOf(entry.person)}</bdi>: `}${entryText(entry, locale)}
        </li>`,
    );
  return (
    rows.length > 0 &&
    html`<h4>Latest</h4>
      <ul>
        ${rows}
      </ul>`
  );
}

export function listCard(
  occurrence: OccurrenceRecord,
  locale: Locale,
  now: number,
  entries: StoredEntry[] = [],
): Markup {
  const { settings, starts, poll, closed, cancelled } = occurrence;
  const notes = [
    ...(poll ? ['Date poll'] : [dateOf(starts, locale), ...tallyOf(occurrence, locale)]),
    ...(closed && !cancelled ? ['sign-up is closed'] : []),
    ...ruleLines(occurrence, locale, 'summary'),
    outcomeOf(occurrence, locale) ?? [],
  ];
  const dates = poll?.dates.map(
    ({ list, ...date }) =>
      html`<h4>${spanOf(date, locale)}</h4>
        ${peopleOn({ ...occurrence, settings: pollSettings(settings), list }, locale, now)}`,
  );
  return html`<article>
    <h3><bdi>${settings.name}</bdi></h3>
    <p class="quiet">${notes.flat().join(' · ')}</p>
    ${dates ?? peopleOn(occurrence, locale, now)} ${latest(entries, locale)}
  </article>`;
}

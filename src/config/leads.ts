/** How `opens`, `closes` and `remind` fall against an event's starts and against one another. */
import { DAY } from '../time.js';
import { dayOf, weekdayOnOrBefore } from './days.js';
import { SETTINGS, type Key } from './keys/index.js';
import type { Findings } from './problem.js';
import { sampleOf } from './recurrences.js';
import type { Sections } from './schedule.js';
import { lineOf } from './schema.js';
import type { EventSettings, Lead, Schedule } from './types.js';
import { lengthOf } from './values/duration.js';
import { constantStep } from './values/step.js';

/** The wall-clock time at which a lead falls, with no regard to clock changes. */
export function wallBefore(start: number, lead: Lead): number {
  const { days, weekday, time } = lead;
  if (time === undefined) return start - lengthOf(lead);
  if (weekday === undefined) return (dayOf(start) - days) * DAY + time;
  const wall = weekdayOnOrBefore(dayOf(start), weekday) * DAY + time;
  return wall > start ? wall - 7 * DAY : wall;
}

/** A `closes` that counts from the end is stored as counting from the start. */
function closingFromStart(
  settings: EventSettings,
  { dates }: Schedule,
  sections: Sections,
  { errors }: Findings,
): EventSettings {
  const { closes, ...without } = settings;
  if (!closes || !('fromEnd' in closes)) return settings;
  const lasts = settings.lasts && lengthOf(settings.lasts);
  const rules = dates.kind === 'calendar' ? dates.rules : [];
  const lengths = new Set(rules.map(({ time, end }) => (end === undefined ? lasts : end - time)));
  const [length = lasts] = lengths;
  // A default can be meant for the events that have an end.
  if (lengthOf(closes) === 0 || (length === undefined && !sections[0].values.closes))
    return without;
  if (length === undefined || lengths.size > 1)
    errors.push({ line: lineOf('closes', ...sections), code: 'no-end', name: settings.name });
  return { ...without, closes: { days: 0, ms: lengthOf(closes) - (length ?? 0) } };
}

/** Moves a clock time that could only come after the start to the day before, and warns of the rest. */
export function fitLeads(
  schedule: Schedule,
  given: EventSettings,
  sections: Sections,
  findings: Findings,
): [Schedule, EventSettings] {
  const { warnings } = findings;
  const settings = closingFromStart(given, schedule, sections, findings);
  const { dates, offset } = schedule;
  const starts = dates.kind === 'calendar' ? dates.rules.map(sampleOf) : [dates.wall];
  const warn = (code: 'day-before' | 'after-start' | 'before-opens', key: Key) =>
    warnings.push({ line: lineOf(key, ...sections), code, key, name: settings.name });
  const fit = (lead: Lead, key: Key): Lead => {
    const late =
      lead.time === undefined ? [] : starts.filter((start) => wallBefore(start, lead) > start);
    if (late.length === 0) return lead;
    const moves = key !== 'closes' && late.length === starts.length;
    warn(moves ? 'day-before' : 'after-start', key);
    return moves ? { ...lead, days: lead.days + 1 } : lead;
  };

  const stated = offset.varies ? undefined : offset.at(0);
  const opens = stated?.months === 0 ? fit(stated, 'opens') : undefined;
  const remind = settings.remind.map((lead) => fit(lead, 'remind'));
  const gaps = (lead: Lead) =>
    opens ? starts.map((start) => wallBefore(start, lead) - wallBefore(start, opens)) : [];
  const moments = SETTINGS.flatMap(({ key, setting, moment }) => {
    const lead = moment && settings[setting] && fit(settings[setting] as Lead, key);
    if (!lead) return [];
    if (moment === 'after the post' && gaps(lead).some((gap) => gap <= 0))
      warn('before-opens', key);
    return [[setting, lead] as const];
  });
  if (remind.flatMap(gaps).some((gap) => gap < 0)) warn('before-opens', 'remind');
  return [
    opens && opens !== stated
      ? { ...schedule, offset: constantStep(opens, offset.line) }
      : schedule,
    { ...settings, remind, ...Object.fromEntries(moments) },
  ];
}

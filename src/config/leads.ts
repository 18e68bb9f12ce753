/** How `opens`, `closes` and `remind` fall against an event's starts and against one another. */
import { DAY } from '../time.js';
import { dayOf, weekdayOnOrBefore } from './days.js';
import { SETTINGS, type Key } from './keys/index.js';
import type { Findings, Problem } from './problem.js';
import { sampleOf } from './recurrences.js';
import { deciding, type Sections } from './schedule.js';
import { lineOf } from './schema.js';
import type { EventSettings, Lead, Schedule } from './types.js';
import { lengthOf } from './values/duration.js';
import { constantStep } from './values/step.js';
import { simplify } from './words/lookup.js';

const NO_TIME = { days: 0, ms: 0 };

/** The wall-clock time at which a lead falls, with no regard to clock changes. */
export function wallBefore(start: number, lead: Lead): number {
  const { days, weekday, time } = lead;
  if (time === undefined) return start - lengthOf(lead);
  if (weekday === undefined) return (dayOf(start) - days) * DAY + time;
  const wall = weekdayOnOrBefore(dayOf(start), weekday) * DAY + time;
  return wall > start ? wall - 7 * DAY : wall;
}

/** A `closes` that counts from the end is stored as counting from the start. */
export function closingFromStart(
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

/** Asks about a clock time that comes after the start, and about what comes before the post. */
export function checkLeads(
  { dates, offset }: Schedule,
  settings: EventSettings,
  sections: Sections,
  { errors, warnings }: Findings,
): void {
  const starts = dates.kind === 'calendar' ? dates.rules.map(sampleOf) : [dates.wall];
  const { name } = settings;
  const stated = offset.varies ? undefined : offset.at(0);
  const opens = stated?.months === 0 ? stated : undefined;

  function check(key: Key, lead: Lead, tooEarly?: Problem[]): void {
    const entry = deciding(sections, key).entries[key]?.[0];
    const line = lineOf(key, ...sections);
    const leads = starts.map((start) => start - wallBefore(start, lead));
    // Sign-up can go on while the event does, or for the rest of its day.
    const isMeant = (after: number) =>
      key === 'closes' &&
      (after <= lengthOf(settings.lasts ?? NO_TIME) ||
        simplify(entry?.text ?? '').includes('sameday'));
    if (entry && lead.time !== undefined && leads.some((ms) => ms < 0 && !isMeant(-ms)))
      errors.push({ line, code: 'after-start', key, name });
    else if (opens && tooEarly) {
      const gaps = starts.map((start) => wallBefore(start, lead) - wallBefore(start, opens));
      const days = Math.floor(Math.max(...leads) / DAY) + 2;
      if (gaps.some((gap) => (key === 'remind' ? gap < 0 : gap <= 0)))
        tooEarly.push({ line, code: 'before-opens', key, name, days });
    }
  }

  if (opens) check('opens', opens);
  for (const lead of settings.remind) check('remind', lead, warnings);
  for (const { key, setting, moment } of SETTINGS) {
    const lead = moment && (settings[setting] as Lead | undefined);
    if (lead) check(key, lead, moment === 'after the post' ? errors : undefined);
  }
}

/** With no `opens`, the post goes out early enough for the deadlines and reminders that are stated. */
export function withRoomForLeads(
  schedule: Schedule,
  settings: EventSettings,
  sections: Sections,
): Schedule {
  const { entries } = deciding(sections, 'opens', 'offset');
  if (entries.opens || entries.offset || schedule.dates.kind !== 'calendar') return schedule;
  const found: Problem[] = [];
  checkLeads(schedule, settings, sections, { errors: found, warnings: found });
  const days = Math.max(0, ...found.map(({ days = 0 }) => days));
  return days > 0
    ? { ...schedule, offset: constantStep({ days, ms: 0 }, schedule.offset.line) }
    : schedule;
}

import { createHash } from 'node:crypto';
import { checkReactions } from './check-reactions.js';
import { checkSlots } from './check-slots.js';
import { SETTINGS } from './keys/index.js';
import { checkLeads, closingFromStart, withRoomForLeads } from './leads.js';
import type { Findings } from './problem.js';
import { withRoles } from './roles.js';
import { deciding, scheduleOf, type Sections } from './schedule.js';
import { lineOf } from './schema.js';
import { settingsOf } from './settings.js';
import type { Event, EventSettings, ParseContext, Schedule } from './types.js';
import { lengthOf } from './values/duration.js';
import { haveSameClocks } from './values/timezone.js';

function keyOf({ dates, offset, from, until, skip }: Schedule, timezone: string): string {
  const formulas = [offset, dates.kind === 'stepped' ? dates.periodicity : undefined].map(
    (formula) => (formula?.varies ? formula.text.replace(/\s/g, '') : formula?.at(0)),
  );
  // Where an occurrence ends does not make it another.
  const rules = dates.kind === 'calendar' && {
    rules: dates.rules.map((rule) => ({ ...rule, end: undefined })),
  };
  const decisive = [
    timezone,
    { ...dates, ...rules, periodicity: null },
    formulas,
    from,
    until,
    skip,
  ];
  return createHash('sha256').update(JSON.stringify(decisive)).digest('hex').slice(0, 16);
}

/** A range of times in `when` says how long the event lasts. */
function withEnd(
  settings: EventSettings,
  { dates }: Schedule,
  [own]: Sections,
  { errors }: Findings,
): EventSettings {
  const rules = dates.kind === 'calendar' ? dates.rules : [];
  const lengths = rules.flatMap(({ time, end }) => (end === undefined ? [] : end - time));
  if (lengths.length === 0) return settings;
  const ms = Math.max(...lengths);
  if (own.values.lasts && lengths.length === rules.length && lengthOf(own.values.lasts) !== ms) {
    errors.push({ line: lineOf('lasts', own), code: 'lasts-twice', name: settings.name });
  }
  return { ...settings, lasts: { days: 0, ms }, showsEnd: true };
}

/** Lines that were not written as a description add to the default one, and do not replace it. */
function withExtras(
  settings: EventSettings,
  [own]: Sections,
  defaults: EventSettings,
): EventSettings {
  if (
    !defaults.description ||
    !own.entries.description?.every(({ extra }) => extra) ||
    own.entries.description.length === 0
  )
    return settings;
  return { ...settings, description: `${defaults.description}\n${settings.description ?? ''}` };
}

/** Values that are sound by themselves and make no sense together. */
function checkTogether(
  settings: EventSettings,
  sections: Sections,
  { errors, warnings }: Findings,
): void {
  const { timezone } = settings;
  for (const declared of SETTINGS) {
    const { key } = declared;
    if (!settings[declared.setting] || !sections.some(({ values }) => values[key])) continue;
    const line = lineOf(key, ...sections);
    declared.check?.({
      settings,
      isOwn: Boolean(sections[0].values[key]),
      error: (cause) => errors.push({ ...cause, line }),
      warn: (cause) => warnings.push({ ...cause, line }),
    });
  }
  // After a time, the name of a place can be a venue as well as a zone.
  const [{ entries }, { values }] = sections;
  const inWhen = entries.timezone?.find(({ extra }) => extra);
  if (inWhen && values.timezone && !haveSameClocks(timezone, values.timezone)) {
    errors.push({
      key: 'when',
      line: inWhen.line,
      code: 'zone-doubt',
      value: inWhen.text,
      read: timezone,
      other: values.timezone,
    });
  }
}

/** The result is of use only if no error was found. */
export function eventOf(
  sections: Sections,
  defaults: EventSettings,
  context: ParseContext,
  findings: Findings,
): Event {
  const [own] = sections;
  const { line } = own;
  const stated = withExtras(settingsOf(own.values, defaults), sections, defaults);
  if (!own.entries.event || own.values.event === '') {
    findings.errors.push({ line, code: 'missing-name' });
  }
  const { entries } = deciding(sections, 'when', 'initial_date');
  if (!entries.when && !entries.initial_date) {
    const [key, example] = own.entries.periodicity
      ? ['initial_date', '"initial_date": "01-03-2027 18:00"']
      : ['when', 'when: every Tue 18:00'];
    const name = stated.name || '?';
    findings.errors.push({ line, code: 'missing-key', name, key, example, needs: key });
  }
  const schedule = scheduleOf(sections, stated, findings);
  const timed = closingFromStart(stated, schedule, sections, findings);
  const ended = withEnd(timed, schedule, sections, findings);
  const settings = withRoles(ended, sections, context, findings);
  const opened = withRoomForLeads(schedule, settings, sections);
  const event = { ...opened, settings, key: keyOf(opened, settings.timezone), line };
  checkTogether(settings, sections, findings);
  checkLeads(opened, settings, sections, findings);
  checkSlots(event, sections, findings);
  checkReactions(settings, sections, context, findings);
  return event;
}

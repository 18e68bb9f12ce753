import { createHash } from 'node:crypto';
import { checkReactions } from './check-reactions.js';
import type { Findings } from './problem.js';
import { deciding, scheduleOf, type Sections } from './schedule.js';
import { lineOf } from './schema.js';
import { settingsOf } from './settings.js';
import type { Event, EventSettings, ParseContext, Schedule } from './types.js';
import { lengthOf } from './values/duration.js';

function keyOf({ dates, offset, from, until, skip }: Schedule, timezone: string): string {
  const formulas = [offset, dates.kind === 'stepped' ? dates.periodicity : undefined].map(
    (formula) => (formula?.varies ? formula.text.replace(/\s/g, '') : formula?.at(0)),
  );
  const decisive = [timezone, { ...dates, periodicity: null }, formulas, from, until, skip];
  return createHash('sha256').update(JSON.stringify(decisive)).digest('hex').slice(0, 16);
}

/** Values that are sound by themselves and make no sense together. */
function checkTogether(event: Event, sections: Sections, { errors, warnings }: Findings): void {
  const { name, minimum, capacity, closes, remind } = event.settings;
  if (minimum !== undefined && capacity !== undefined && minimum > capacity) {
    const line = lineOf('minimum', ...sections);
    errors.push({ line, code: 'minimum-over-capacity', minimum, capacity });
  }
  const opens = event.offset.varies ? undefined : event.offset.at(0);
  if (opens?.months !== 0) return;
  if (closes && lengthOf(closes) >= lengthOf(opens)) {
    warnings.push({
      line: lineOf('closes', ...sections),
      code: 'before-opens',
      key: 'closes',
      name,
    });
  }
  if (remind.some((span) => lengthOf(span) > lengthOf(opens))) {
    warnings.push({
      line: lineOf('remind', ...sections),
      code: 'before-opens',
      key: 'remind',
      name,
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
  const settings = settingsOf(own.values, defaults);
  if (!own.entries.event || own.values.event === '') {
    findings.errors.push({ line, code: 'missing-name' });
  }
  const { entries } = deciding(sections, 'when', 'initial_date');
  if (!entries.when && !entries.initial_date) {
    const [key, example] = own.entries.periodicity
      ? ['initial_date', '"initial_date": "01-03-2027 18:00"']
      : ['when', 'when: every Tue 18:00'];
    const name = settings.name || '?';
    findings.errors.push({ line, code: 'missing-key', name, key, example });
  }
  const schedule = scheduleOf(sections, settings, findings);
  const event = { ...schedule, settings, key: keyOf(schedule, settings.timezone), line };
  checkTogether(event, sections, findings);
  checkReactions(settings, sections, context, findings);
  return event;
}

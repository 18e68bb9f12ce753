import { draftOf } from '../../src/config/draft/index.js';
import { parseConfig } from '../../src/config/parse.js';
import { before } from '../../src/schedule/span.js';
import { MINUTE } from '../../src/time.js';
import { iso, take } from './read.js';

/** A Monday morning. */
export const NOW = Date.parse('2027-01-04T08:00:00Z');

/** What a config was read as, in the terms of the cases, or else its draft, and what its writer was told. */
export function outcomeOf(text, name?) {
  const result = parseConfig(text, { now: NOW });
  if (!result.ok) {
    const { errors, language = 'en' } = result;
    const draft = draftOf(text, errors, { now: NOW, language, lastZone: 'Europe/London' });
    const drafted = draft && !draft.hasBlank ? outcomeOf(draft.text, name).read : undefined;
    return { told: errors, draft, drafted };
  }
  const event = result.config.events.find(
    ({ settings }) => (name ?? settings.name) === settings.name,
  );
  if (!event) return { told: [] };
  const { settings } = event;
  const { cost } = settings;
  const timings = take(event, NOW, 3);
  const lead = (span) => timings.map(({ starts }) => iso(before(starts, span, settings.timezone)));
  const read = {
    ...settings,
    event: settings.name,
    starts: timings.map(({ starts }) => iso(starts)),
    opens: timings.map(({ opens }) => iso(opens)),
    closes: settings.closes && lead(settings.closes),
    reminds: settings.remind.flatMap(lead).sort(),
    lasts_minutes: timings[0] && (timings[0].ends - timings[0].starts) / MINUTE,
    slot_minutes: settings.slot && settings.slot / MINUTE,
    cost: cost && { minorUnits: cost.amount, currency: cost.currency.code, each: cost.each },
  };
  return { read, told: result.warnings };
}

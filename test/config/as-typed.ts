import { parseConfig } from '../../src/config/parse.js';
import { isConfigText } from '../../src/config/recognise.js';
import { before } from '../../src/schedule/span.js';
import { MINUTE } from '../../src/time.js';
import { iso, take } from './read.js';

/** A Monday morning. */
export const NOW = Date.parse('2027-01-04T08:00:00Z');

/** What a config was read as, in the terms of the cases, and what its writer was told. */
export function outcomeOf(text, name?) {
  const result = parseConfig(text, { now: NOW });
  if (!result.ok) return { told: result.errors };
  const event = result.config.events.find(
    ({ settings }) => (name ?? settings.name) === settings.name,
  );
  const { settings } = event;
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
  };
  return { read, told: result.warnings, recognised: isConfigText(text) };
}

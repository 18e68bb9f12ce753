/** A config as it was understood. It is stored so, and no later reader can change its meaning. */
import { z } from 'zod';
import { EventSettings, Locale, Recurrence, StepSource, type Config, type Event } from './types.js';
import { constantStep, readFields, stepFormula } from './values/step.js';

const StoredEvent = z.object({
  settings: EventSettings,
  key: z.string(),
  line: z.number(),
  dates: z.discriminatedUnion('kind', [
    z.object({ kind: z.literal('calendar'), rules: z.array(Recurrence) }),
    z.object({
      kind: z.literal('stepped'),
      at: z.number(),
      wall: z.number(),
      timesOccurred: z.number(),
      periodicity: StepSource.optional(),
    }),
  ]),
  offset: StepSource,
  from: z.number().optional(),
  until: z.number().optional(),
  skip: z.array(z.tuple([z.number(), z.number()])),
});

export const StoredConfig = Locale.extend({
  organizers: z.array(z.string()),
  accepts: z.array(z.string()),
  defaults: EventSettings,
  events: z.array(StoredEvent),
});
export type StoredConfig = z.infer<typeof StoredConfig>;

/** Each formula is stored as its source. */
export function toStored(config: Config): StoredConfig {
  const json = JSON.stringify(config, (key, value?: { source?: StepSource }) =>
    key === 'offset' || key === 'periodicity' ? value?.source : value,
  );
  return JSON.parse(json) as StoredConfig;
}

function compiled(source: StepSource) {
  const { line } = source;
  if ('lead' in source) return constantStep(source.lead, line);
  const fields = source.fields.map((field) => ({ ...field, line }));
  const formula = stepFormula(readFields({ key: 'periodicity', line, text: '', fields }, []));
  return formula ?? constantStep({ days: 0, ms: 0 }, line);
}

export function fromStored(stored: StoredConfig): Config {
  const events = stored.events.map(({ dates, offset, from, until, ...event }): Event => ({
    ...event,
    from,
    until,
    offset: compiled(offset),
    dates:
      dates.kind === 'calendar'
        ? dates
        : { ...dates, periodicity: dates.periodicity && compiled(dates.periodicity) },
  }));
  return { ...stored, events };
}

import { DEFAULT_REACTIONS } from './emoji.js';
import type { Values } from './schema.js';
import type { EventSettings } from './types.js';
import { lengthOf } from './values/duration.js';
import { UTC } from './values/timezone.js';

export const BUILT_IN: EventSettings = {
  name: '',
  language: 'en',
  timezone: UTC,
  kind: 'queue',
  guests: 0,
  order: 'first-come',
  remind: [],
  reactions: DEFAULT_REACTIONS,
  pin: false,
  organizers: [],
  alsoIn: [],
};

/** A section's values over its defaults. A `null` takes a default back. */
export function settingsOf(values: Values, defaults: EventSettings): EventSettings {
  const chosen = (values.reactions ?? []).map(({ value }) => [value.meaning, value.emoji] as const);
  const given = {
    name: values.event,
    language: values.language,
    timezone: values.timezone,
    description: values.description,
    where: values.where,
    heading: values.heading,
    kind: values.kind,
    capacity: values.capacity,
    minimum: values.minimum === 0 ? null : values.minimum,
    guests: values.guests === null ? 0 : values.guests,
    order: values.order,
    regulars: values.regulars,
    regularsUntil: values['regulars until'],
    confirm: values.confirm && lengthOf(values.confirm),
    late: values.late,
    slot: values.slot && lengthOf(values.slot),
    perSlot: values['per slot'],
    breaks: values.break && values.break.map(({ value }) => value),
    roles: values.role && values.role.map(({ value }) => value),
    desks: values.desks,
    decide: values.decide,
    closes: values.closes,
    lasts: values.lasts,
    showsEnd: undefined,
    remind: values.remind,
    reactions: { ...defaults.reactions, ...Object.fromEntries(chosen) },
    cost: values.cost,
    pay: values.pay,
    pin: values.pin,
    typed: values.typed,
    topic: values.topic,
    organizers: values.organizers,
    alsoIn: values['also in'],
  } satisfies { [Name in keyof Required<EventSettings>]: EventSettings[Name] | null | undefined };
  const stated = Object.entries(given).filter(([, value]) => value !== undefined);
  const merged = Object.entries<unknown>({ ...defaults, ...Object.fromEntries(stated) });
  return { ...BUILT_IN, ...Object.fromEntries(merged.filter(([, value]) => value !== null)) };
}

import { SETTINGS, type EventSettings, type Values } from './keys/index.js';

/** The settings that have a value. */
function settingsBy(valueOf: (declared: (typeof SETTINGS)[number]) => unknown): EventSettings {
  const pairs = SETTINGS.map((declared) => [declared.setting, valueOf(declared) ?? declared.usual]);
  return Object.fromEntries(pairs.filter(([, value]) => value !== undefined)) as EventSettings;
}

export const BUILT_IN = settingsBy(() => undefined);

/** A section's values over its defaults. A `null` takes a default back. */
export function settingsOf(values: Values, defaults: EventSettings): EventSettings {
  const settings = settingsBy((declared) => {
    const [value, inherited] = [values[declared.key], defaults[declared.setting]];
    if (value === undefined) return inherited;
    return value !== null && declared.store ? declared.store(value, inherited) : value;
  });
  const { showsEnd, showsZone } = defaults;
  return { ...settings, ...(showsEnd && { showsEnd }), ...(showsZone && { showsZone }) };
}

/** The keys of an event, typed into a command. */
import { isDeepStrictEqual } from 'node:util';
import { splitLine } from '../../config/forms/line.js';
import { parseOneOff } from '../../config/one-off.js';
import { BUILT_IN } from '../../config/settings.js';
import type { EventSettings } from '../../config/types.js';
import type { Stated } from '../../list/date-change.js';

type ParseContext = Parameters<typeof parseOneOff>[2];

export const keyIn = (line: string) => splitLine(line).key;

/** Where the first key after the start of a line begins. A key can be several words. */
function nextKey(line: string, from: number): number | undefined {
  const words = [...line.matchAll(/(?<=[\s,;])\p{L}/gu)].map(({ index }) => index);
  return words.find((index) => index >= from && keyIn(line.slice(index)) !== undefined);
}

/** `Quiz when: Fri 19:00, where: Hall 9` as three lines. A description takes the rest of its line. */
export function oneKeyALine(line: string): string[] {
  const key = keyIn(line);
  const next = key === 'description' ? undefined : nextKey(line, key ? line.search(/[:：]/) : 0);
  if (next === undefined) return [line];
  return [line.slice(0, next).replace(/[\s,;]+$/, ''), ...oneKeyALine(line.slice(next))];
}

export function differing(settings: EventSettings, defaults: EventSettings) {
  const names = Object.keys({ ...defaults, ...settings }) as (keyof EventSettings)[];
  return names.filter((name) => !isDeepStrictEqual(settings[name], defaults[name]));
}

/**
 * Reads one event over `defaults`, and tells which settings its lines state. A line that repeats a
 * default shows only against the built-in ones, so the lines are read over those too.
 */
export function readKeys(lines: string[], defaults: EventSettings, context: ParseContext) {
  const parsed = parseOneOff(lines.join('\n'), defaults, context);
  if (!parsed.ok) return parsed;
  const { settings } = parsed.event;
  const blank = { ...BUILT_IN, language: defaults.language, timezone: defaults.timezone };
  const alone = parseOneOff(lines.join('\n'), blank, { now: context?.now });
  const names = [
    ...differing(settings, defaults),
    ...(alone.ok ? differing(alone.event.settings, blank) : []),
    ...(['timezone', 'language'] as const).filter((key) => lines.map(keyIn).includes(key)),
  ];
  const stated: Stated = Object.fromEntries(names.map((name) => [name, settings[name] ?? null]));
  return { ...parsed, stated };
}

/** The same for lines that give no date, and a name only to change it. */
export function readSettings(lines: string[], defaults: EventSettings, context: ParseContext) {
  const renames = lines.map(keyIn).includes('event');
  const anyDate = `when: ${new Date(context?.now ?? 0).getUTCFullYear() + 3}-06-01 12:00`;
  const head = renames ? [] : [`event: ${defaults.name}`];
  const read = readKeys([...head, ...lines, anyDate], defaults, context);
  if (read.ok && !renames) delete read.stated.name;
  return read;
}

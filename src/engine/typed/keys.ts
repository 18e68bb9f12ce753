/** The keys of an event, typed into a command. */
import { isDeepStrictEqual } from 'node:util';
import { clockText, dayOf, isoDate } from '../../config/days.js';
import { splitLine } from '../../config/forms/line.js';
import { parseOneOff } from '../../config/one-off.js';
import { BUILT_IN } from '../../config/settings.js';
import type { EventSettings } from '../../config/types.js';
import { toWall } from '../../config/wall-clock.js';
import type { Stated } from '../../list/date-change.js';
import { DAY } from '../../time.js';

type ParseContext = Parameters<typeof parseOneOff>[2];

const WEEKS_AHEAD = 150;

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

/** The same for lines that give no date, and a name only to change it. The event begins at `starts`. */
export function readSettings(
  lines: string[],
  defaults: EventSettings,
  starts: number,
  context: ParseContext,
) {
  const renames = lines.map(keyIn).includes('event');
  // Its weekday and time, in a week that is sure to lie ahead.
  const wall = toWall(starts, defaults.timezone) + WEEKS_AHEAD * 7 * DAY;
  const anyDate = `when: ${isoDate(dayOf(wall))} ${clockText(wall).slice(0, 5)}`;
  const head = renames ? [] : [`event: ${defaults.name}`];
  const read = readKeys([...head, ...lines, anyDate], defaults, context);
  if (read.ok && !renames) delete read.stated.name;
  return read;
}

import { eventOf } from './event.js';
import { splitLine } from './forms/line.js';
import { readPlain } from './forms/plain.js';
import { takeAsides } from './forms/asides.js';
import { parseDateTime, readMoments } from './moments.js';
import { attempt, inOrder, refuse, type Findings, type Problem } from './problem.js';
import { readingsIn, zoneOf } from './readings.js';
import { lineOf, readSection } from './schema.js';
import { trimBlank } from './text.js';
import type { Event, EventSettings, ParseContext } from './types.js';

export { parseDateTime };

/** Gives a bare first line its key, `event`, and a bare second line that reads as a date `when`. */
function withKeys(text: string, timezone: string, now: number): string {
  const lines = text.split(/\r\n?|\n/);
  const first = lines.findIndex((line) => trimBlank(line) !== '');
  const keys = lines.map((line) => splitLine(line).key);
  const bare = lines.flatMap((line, index) => (trimBlank(line) && !keys[index] ? [index] : []));
  const name = !keys.includes('event') && bare[0] === first ? bare.shift() : undefined;
  const when = keys.includes('when')
    ? undefined
    : bare.find((index) => {
        const read = parseDateTime(lines[index] ?? '', timezone, now);
        return read.ok || read.problem.code !== 'bad-when';
      });
  return lines
    .map((line, index) =>
      index === name
        ? `event: ${line}`
        : index === when
          ? `when: ${line.replace(/^[-•*] /, '')}`
          : line,
    )
    .join('\n');
}

/** One event with one date, in the plain form, over the defaults of the group's config. */
export function parseOneOff(
  text: string,
  defaults: EventSettings,
  context: ParseContext = {},
): { ok: true; event: Event } | { ok: false; errors: Problem[] } {
  const { now = Date.now() } = context;
  const findings: Findings = { errors: [], warnings: [] };
  const { errors } = findings;
  const document = readPlain(withKeys(text, defaults.timezone, now), findings);
  const [first, second] = document.events;
  if (second) errors.push({ line: second.line, code: 'one-event' });

  const section = {
    line: first?.line ?? 1,
    entries: { ...document.defaults.entries, ...first?.entries },
  };
  takeAsides([section]);
  const timezone = zoneOf(section) ?? defaults.timezone;
  const readingOf = readingsIn({ now, timezone, language: defaults.language }, errors);
  const { when: whens, ...entries } = section.entries;
  const own = readSection({ ...section, entries }, readingOf, errors);
  for (const key of ['from', 'until', 'skip'] as const) {
    if (entries[key]) errors.push({ line: lineOf(key, own), code: 'not-once', value: key });
  }
  const [when, another] = whens ?? [];
  if (another) errors.push({ line: another.line, code: 'not-once', value: another.text });
  if (!whens) {
    const name = own.values.event ?? '?';
    const example = 'when: Sat 18:00';
    errors.push({ line: own.line, code: 'missing-key', name, key: 'when', example });
  }
  own.entries.when = [];
  if (when) {
    const { line, text: value } = when;
    const read = () => {
      const [only, more] = readMoments(value, readingOf(when));
      return only && !more ? only : refuse({ code: 'not-once', value });
    };
    const { day = 0, time = 0, end } = attempt(line, errors, read) ?? {};
    own.values.when = [
      { line, value: { period: 'once', days: [day], hours: [{ time, end }], text: value } },
    ];
  }
  const event = eventOf([own, { line: 1, entries: {}, values: {} }], defaults, context, findings);
  // A one-off is posted at once, whatever `opens` says.
  const faults = errors.filter(({ code }) => code !== 'before-opens');
  return faults.length > 0 ? { ok: false, errors: inOrder(faults) } : { ok: true, event };
}

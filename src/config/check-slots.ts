/** What `kind: slots` needs of an event's other keys. */
import { DAY, MINUTE } from '../time.js';
import { clockText } from './days.js';
import type { Findings } from './problem.js';
import type { Sections } from './schedule.js';
import { lineOf } from './schema.js';
import type { Break, Event } from './types.js';
import { lengthOf } from './values/duration.js';

function checkBreaks({ dates }: Event, lasts: number, [own]: Sections, { errors }: Findings) {
  if (dates.kind !== 'calendar') return;
  const isInside = ({ time, end }: Break) =>
    dates.rules.some((rule) =>
      [-DAY, 0, DAY].some(
        (shift) => time + shift < (rule.end ?? rule.time + lasts) && end + shift > rule.time,
      ),
    );
  for (const { line, value } of own.values.break ?? []) {
    const typed = `${clockText(value.time)}-${clockText(value.end)}`;
    if (!isInside(value)) errors.push({ line, code: 'break-outside', value: typed });
  }
}

export function checkSlots(event: Event, sections: Sections, findings: Findings): void {
  const { kind, name, slot, lasts } = event.settings;
  const { errors, warnings } = findings;
  const [own] = sections;
  if (kind !== 'slots') {
    for (const key of ['break', 'per slot'] as const) {
      if (own.values[key]) warnings.push({ line: lineOf(key, own), code: 'needs-slots', key });
    }
    return;
  }
  const line = lineOf('kind', ...sections);
  // A value that was refused has its error already.
  const isRefused = (key: 'slot' | 'lasts' | 'when') =>
    sections.some(({ entries, values }) => entries[key] && values[key] === undefined);
  if (slot === undefined && !isRefused('slot'))
    errors.push({
      line,
      code: 'missing-key',
      name,
      key: 'slot',
      example: 'slot: 15 min',
      needs: 'slot',
    });
  const length = lasts && lengthOf(lasts);
  if (length === undefined || length > DAY) {
    if (!isRefused('when') && !isRefused('lasts'))
      errors.push({ line, code: 'slots-hours', name, needs: 'lasts' });
    return;
  }
  if (slot !== undefined && (slot % MINUTE !== 0 || slot > length))
    errors.push({ line: lineOf('slot', ...sections), code: 'slot-length', name });
  checkBreaks(event, length, sections, findings);
}

/** Makes whole `when` values of lines such as `day:`, `time:`, `end:` and `repeat:`. */
import type { Section } from '../document.js';
import type { Entry } from '../values/reading.js';
import { MAX_NAME } from '../limits.js';
import { shapeOf, tokensOf } from '../values/shape.js';
import { has } from '../values/tokens.js';
import type { Line } from './line.js';

export type WhenPart = Entry & Pick<Line, 'part'>;

/** One `when` as it is put together. */
interface Draft {
  line: number;
  days: string[];
  times: string[];
  /** A line gave its days and its times at once. */
  whole: boolean;
}

/** `every 2 weeks` with no day and no time is a part of another line, under any key. */
export function isRhythm(text: string): boolean {
  const tokens = text.length <= MAX_NAME ? tokensOf(text) : [];
  const others = ['weekdays', 'time', 'pair', 'date', 'month', 'unknown'] as const;
  return (
    has(tokens, 'period', 'cycle', 'calendarweek') &&
    !has(tokens, ...others) &&
    shapeOf(text) !== 'whole'
  );
}

function sortOf({ part, text }: WhenPart): 'end' | 'time' | 'rhythm' | 'days' | 'whole' {
  if (part === 'end') return part;
  if (isRhythm(text)) return 'rhythm';
  const shape = shapeOf(text.replace(/\([^()]*\)/, ''));
  if (shape === 'whole' || shape === 'time') return shape;
  // What cannot be read is left to the reader of `when`, in the place that its key gives it.
  if (part === 'time' && shape !== 'days') return 'time';
  if (shape === 'other') return part === undefined ? 'whole' : 'days';
  return has(tokensOf(text), 'weekdays', 'date', 'near') ? 'days' : 'rhythm';
}

function draftsOf(parts: WhenPart[]): Draft[] {
  const drafts: Draft[] = [];
  for (const entry of parts) {
    const sort = sortOf(entry);
    const text = entry.part === 'every' ? `every ${entry.text}` : entry.text;
    let draft = drafts.at(-1);
    const isFull =
      draft &&
      (draft.whole || (sort === 'days' && draft.days.length > 0 && draft.times.length > 0));
    if (!draft || sort === 'whole' || (isFull && sort !== 'end' && sort !== 'rhythm')) {
      drafts.push((draft = { line: entry.line, days: [], times: [], whole: sort === 'whole' }));
    }
    if (sort === 'rhythm') draft.days.unshift(text);
    else if (sort === 'end') draft.times.push(`${draft.times.pop() ?? ''} to ${text}`);
    else if (sort === 'time') draft.times.push(/^\d/.test(text) ? `@ ${text}` : text);
    else draft.days.push(text);
  }
  return drafts;
}

/** A `time:` or a `day:` above the first event completes the events that lack it. */
export function joinParts(defaults: Section, events: Section[]): void {
  const hasParts = ({ entries }: Section) =>
    (entries.when ?? []).some((entry: WhenPart) => entry.part ?? isRhythm(entry.text));
  const [shared, another] = hasParts(defaults) ? draftsOf(defaults.entries.when ?? []) : [];
  const lent = shared && !another && !shared.whole ? shared : undefined;
  for (const section of [defaults, ...events].filter((each) => lent ?? hasParts(each))) {
    const { entries } = section;
    if (!entries.when) continue;
    entries.when = draftsOf(entries.when).map(({ line, days, times, whole }) => {
      const filled = (own: string[], other: string[] = []) =>
        own.length > 0 || whole ? own : other;
      const text = [...filled(days, lent?.days), filled(times, lent?.times).join(', ')].join(' ');
      return { key: 'when', line, text: text.trim().replace(/^@ (?=\d+\D)/, '') };
    });
  }
  if (lent && events.every(({ entries }) => entries.when)) delete defaults.entries.when;
}

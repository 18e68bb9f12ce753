import { isoDate } from './days.js';
import { saysNone } from './keys/entries.js';
import type { Key } from './keys/index.js';
import { MAX_RULES } from './limits.js';
import { attempt, type Findings, type Problem } from './problem.js';
import { recurrencesOf } from './recurrences.js';
import { lineOf, type ReadSection } from './schema.js';
import type {
  Calendar,
  EventSettings,
  Recurrence,
  Schedule,
  StepFormula,
  Stepped,
} from './types.js';
import { seasonOf } from './values/bounds.js';
import { mergeRanges, rangeAround } from './values/dates.js';
import { constantStep, stepFormula, type Field } from './values/step.js';
import { toInstant, toWall } from './wall-clock.js';

/** An event's own section, and the defaults behind it. */
export type Sections = [own: ReadSection, defaults: ReadSection];

/** The section that decides these keys: the event's own if it has any of them. */
export function deciding([own, defaults]: Sections, ...keys: Key[]): ReadSection {
  return keys.some((key) => own.entries[key]) ? own : defaults;
}

function checkConflict(section: ReadSection, key: Key, other: Key, errors: Problem[]): void {
  if (section.entries[key]?.[0] && section.entries[other]?.[0]) {
    errors.push({ line: lineOf(key, section), code: 'conflict', key, other });
  }
}

function formulaOf(fields: Field[] | undefined, t: number, errors: Problem[]) {
  for (const { evaluate, line, text } of fields ?? []) {
    if (!Number.isFinite(evaluate(t))) errors.push({ line, code: 'formula-value', value: text, t });
  }
  return stepFormula(fields ?? []);
}

type Limits = Pick<Schedule, 'from' | 'until' | 'skip'>;

/** `from`, `until` and `skip`, from their keys or from within `when`. They hold for the whole event. */
function limitsOf(sections: Sections, errors: Problem[]): Limits {
  const source = deciding(sections, 'when');
  const whens = source.values.when ?? [];
  const inWhen = (key: 'from' | 'until', keyed: number | undefined) => {
    const stated = whens.find(({ value }) => value.bounds?.[key] !== undefined);
    if (!stated) return keyed;
    const day = stated.value.bounds?.[key];
    const isOutside = (other: number) =>
      day !== undefined && (key === 'from' ? other < day : other > day);
    const differs = whens.some(({ value }) =>
      value.period === 'once' ? value.days.some(isOutside) : value.bounds?.[key] !== day,
    );
    if (differs || (source.entries[key] && keyed !== day)) {
      errors.push({ line: stated.line, code: 'bounds-differ', value: stated.value.text });
    }
    return day;
  };
  const [first, last] = (['from', 'until'] as const).map(
    (key) => deciding(sections, key).values[key] ?? undefined,
  );
  const keyed = attempt(lineOf('until', ...sections), errors, () => seasonOf(first, last));
  const [from, until] = [inWhen('from', keyed?.from), inWhen('until', keyed?.until)];
  const excepted = whens.flatMap(({ value }) => value.bounds?.skip ?? []);
  return {
    from,
    until,
    skip: mergeRanges([...(deciding(sections, 'skip').values.skip ?? []), ...excepted]),
  };
}

function calendarOf(sections: Sections, limits: Limits, errors: Problem[]): Calendar {
  // A `from` that was refused has its error already, and is not also missing.
  const { entries, values } = deciding(sections, 'from');
  const from = limits.from ?? (values.from === undefined && entries.from ? 0 : undefined);
  const rules = new Map<string, Recurrence>();
  let count = 0;
  for (const { value, line } of deciding(sections, 'when').values.when ?? []) {
    const added = attempt(line, errors, () => recurrencesOf(value, from));
    // Later lines would only repeat that `from` is missing.
    if (!added) break;
    count += added.length;
    if (count > MAX_RULES) {
      errors.push({ line, code: 'too-many-dates', limit: MAX_RULES });
      break;
    }
    for (const rule of added) rules.set(JSON.stringify({ ...rule, end: undefined }), rule);
  }
  // Sorted, so that the order of the lines is no part of the event's key.
  const sorted = [...rules].sort(([a], [b]) => (a < b ? -1 : 1));
  return { kind: 'calendar', rules: sorted.map(([, rule]) => rule) };
}

function steppedOf(sections: Sections, timezone: string, errors: Problem[]): Stepped {
  const { wall = 0, offset } = deciding(sections, 'initial_date').values.initial_date ?? {};
  const timesOccurred = deciding(sections, 'times_occurred').values.times_occurred ?? 0;
  const at = offset === undefined ? toInstant(wall, timezone) : wall - offset;
  const fields = deciding(sections, 'periodicity').values.periodicity;
  return {
    kind: 'stepped',
    at,
    wall: offset === undefined ? wall : toWall(at, timezone),
    timesOccurred,
    periodicity: formulaOf(fields, timesOccurred, errors),
  };
}

function offsetOf(sections: Sections, dates: Schedule['dates'], errors: Problem[]): StepFormula {
  const section = deciding(sections, 'opens', 'offset');
  checkConflict(section, 'offset', 'opens', errors);
  const stepped = dates.kind === 'stepped';
  const opens = section.values.opens ?? { days: stepped ? 0 : 1, ms: 0 };
  return (
    formulaOf(section.values.offset, stepped ? dates.timesOccurred : 0, errors) ??
    constantStep(opens, lineOf('opens', ...sections))
  );
}

export function scheduleOf(
  sections: Sections,
  { name, timezone }: EventSettings,
  { errors }: Findings,
): Schedule {
  const [own, defaults] = sections;
  const source = deciding(sections, 'when', 'initial_date');
  checkConflict(source, 'initial_date', 'when', errors);
  checkConflict(own, 'periodicity', 'when', errors);
  checkConflict(own, 'times_occurred', 'when', errors);
  const limits = limitsOf(sections, errors);
  const { from, until, skip } = limits;
  const dates = source.entries.initial_date
    ? steppedOf(sections, timezone, errors)
    : calendarOf(sections, limits, errors);

  if (from !== undefined && until !== undefined && until < from) {
    const value = `${isoDate(from)}..${isoDate(until)}`;
    errors.push({ line: lineOf('until', ...sections), code: 'backwards', value });
  }
  const isKept = ([first, last]: [number, number]) =>
    (rangeAround(skip, first)?.[1] ?? -Infinity) >= last;
  const replaces = own.values.skip?.length && !own.entries.skip?.some(saysNone);
  if (replaces && defaults.values.skip?.every(isKept) === false) {
    errors.push({ line: lineOf('skip', own), code: 'skip-replaced', key: 'skip', name });
  }
  return { dates, offset: offsetOf(sections, dates, errors), from, until, skip };
}

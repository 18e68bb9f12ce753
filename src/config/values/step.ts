import { HOUR, MINUTE, SECOND } from '../../time.js';
import type { Entry } from './reading.js';
import { compileFormula, type Formula } from '../formula/compile.js';
import { roundHalfEven } from '../formula/python.js';
import { attempt, refuse, type Problem } from '../problem.js';
import type { Lead, Step, StepFormula } from '../value-types.js';

export const UNITS = new Map<string, Step>([
  ['years', { months: 12, days: 0, ms: 0 }],
  ['months', { months: 1, days: 0, ms: 0 }],
  ['weeks', { months: 0, days: 7, ms: 0 }],
  ['days', { months: 0, days: 1, ms: 0 }],
  ['hours', { months: 0, days: 0, ms: HOUR }],
  ['minutes', { months: 0, days: 0, ms: MINUTE }],
  ['seconds', { months: 0, days: 0, ms: SECOND }],
]);

/** One field of a `periodicity` or an `offset`. */
export interface Field extends Entry, Formula {
  unit: Step;
}

export function readFields(entry: Entry, errors: Problem[]): Field[] {
  const { key, text: value, fields } = entry;
  if (!fields || value.startsWith('[')) {
    refuse({ code: 'bad-value', key, value, example: '{"days": 7}' });
  }
  return fields.flatMap((field) => {
    const unit = UNITS.get(field.key);
    if (!unit) return [];
    const formula = attempt(field.line, errors, () =>
      field.text
        ? compileFormula(field.text, field.key)
        : refuse({ code: 'empty-value', key: field.key }),
    );
    return formula ? [{ ...field, ...formula, unit }] : [];
  });
}

export function stepFormula(fields: Field[]): StepFormula | undefined {
  if (!fields[0]) return undefined;
  const { line } = fields[0];
  const at = (t: number): Step | undefined => {
    const step = { months: 0, days: 0, ms: 0 };
    for (const { evaluate, unit } of fields) {
      const count = roundHalfEven(evaluate(t));
      if (!Number.isFinite(count)) return undefined;
      step.months += count * unit.months;
      step.days += count * unit.days;
      step.ms += count * unit.ms;
    }
    return step;
  };
  const varies = fields.some((field) => field.varies);
  const constant = at(0);
  return {
    at: varies ? at : () => constant,
    varies,
    cost: varies ? fields.reduce((sum, field) => sum + field.cost, 0) : 0,
    text: fields.map(({ key, text }) => `${key}: ${text}`).join(', '),
    line,
    source: { line, fields: fields.map(({ key, text }) => ({ key, text })) },
  };
}

export function constantStep(span: Lead, line: number): StepFormula {
  const step = { months: 0, ...span };
  const source = { line, lead: span };
  return { at: () => step, varies: false, cost: 0, text: JSON.stringify(span), line, source };
}

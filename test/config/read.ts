import { readFileSync } from 'node:fs';
import { expect } from 'chai';
import { parseConfig } from '../../src/config/parse.js';
import { unwrap } from '../../src/config/recognise.js';
import { describeProblem } from '../../src/render/problems.js';
import { timings } from '../../src/schedule/series.js';

export function cases(name) {
  const file = new URL(`../fixtures/cases/${name}.json`, import.meta.url);
  return JSON.parse(readFileSync(file, 'utf8')).cases;
}

export const iso = (at) => new Date(at).toISOString().replace('.000', '');

export const told = (problems) =>
  problems.map((problem) => `${problem.line}: ${describeProblem(problem, 'en')}`);

/** Most tests have no use for a zone. One that is asked for is UTC, added so that no line moves. */
function parsed(source, context?) {
  const text = typeof source === 'string' ? source : JSON.stringify(source);
  const result = parseConfig(text, context);
  if (result.ok || result.errors.every(({ code }) => code !== 'no-timezone')) return result;
  const zoned = unwrap(text).json
    ? text.replace('{', '{"timezone": "UTC", ')
    : text.replace(/(\n`+)?\s*$/, '\ntimezone: UTC$1');
  return parseConfig(zoned, context);
}

export function accepted(source, context?) {
  const result = parsed(source, context);
  if (!result.ok) throw new Error(`refused: ${told(result.errors).join('\n')}`);
  return { ...result, warnings: result.warnings.filter(({ code }) => code !== 'in-utc') };
}

export function refused(source, context?) {
  const result = parsed(source, context);
  expect(result.ok, 'the config is accepted').to.equal(false);
  return result.ok ? [] : result.errors;
}

/** A config whose one event is named on line 2, so that the given lines begin at line 3. */
export const plain = (...lines) => ['#queue', 'event: E', ...lines].join('\n');

export const eventOf = (source) => accepted(source).config.events[0];

export function take(event, from, count, cursor?) {
  const taken = [];
  for (const timing of timings(event, typeof from === 'string' ? Date.parse(from) : from, cursor)) {
    if (taken.push(timing) === count) break;
  }
  return taken;
}

export const startsOf = (event, from, count) =>
  take(event, from, count).map(({ starts }) => iso(starts));

export const codes = (problems) => problems.map(({ line, code }) => `${line} ${code}`);

/** A refused config as queuebot would write it. It is only ever shown: nothing runs by it. */
import { SystemZone } from 'luxon';
import type { Language } from '../../languages/index.js';
import { FILL_IN } from '../announcements/index.js';
import { asideIn } from '../forms/asides.js';
import { readTree } from '../forms/json-tree.js';
import { linesOf, valueFor } from '../forms/line.js';
import { parseConfig } from '../parse.js';
import { attempt, type Problem } from '../problem.js';
import { isConfigText, unwrap } from '../recognise.js';
import type { ParseContext } from '../types.js';
import { readTimezone, UTC } from '../values/timezone.js';
import { asPlain, repairJson } from './json.js';
import type { Drafting } from './mend.js';
import { repairPlain, rewritten } from './plain.js';

export interface ConfigDraft {
  text: string;
  /** For a long config: the lines that differ, each with the number that it has in the config. */
  changes?: { line: number; text: string }[];
  /** Something in it is still to be filled in. Otherwise it is valid as it stands. */
  hasBlank: boolean;
}

interface DraftContext extends ParseContext {
  language: Language;
  /** The zone that the group's last config named. */
  lastZone?: string | undefined;
}

/** One repair can bring the next problem to light. JSON takes a round for each. */
const MOST_ROUNDS = { plain: 6, json: 20 };
/** Each round reads the whole config, so a huge one gets fewer. */
const MOST_CHARACTERS_READ = 600_000;
const MOST_LOOSE_CHARACTERS = 4096;
const LONG = { lines: 50, characters: 2000 };
const LINE_END = /\r{0,2}\n|[\r\u2028\u2029\u0085]/;

function zoneNamed(name: string | undefined): string | undefined {
  return (
    name &&
    attempt(0, [], () =>
      readTimezone(name, 'timezone', { key: 'timezone', doubt: () => undefined }),
    )
  );
}

/** The zone of a `timezone` line, or else of `when: Thu 7pm Toronto time`. */
function zoneIn(text: string): string | undefined {
  const lines = linesOf(text);
  const stated = lines.find(({ key }) => key === 'timezone');
  if (stated) return zoneNamed(valueFor('timezone', stated.value));
  const when = lines.find(({ key }) => key === 'when');
  const aside = when && asideIn(when.value, false);
  return aside?.key === 'timezone' ? zoneNamed(aside.text) : undefined;
}

/** A server's UTC says nothing about where a group is. */
export function machineZone(): string | undefined {
  const zone = zoneNamed(SystemZone.instance.name);
  return zone === UTC ? undefined : zone;
}

/** Joins the lines that each line of the config has become, after some of those became several. */
function regrouped(rows: string[], lines: string[]): string[] {
  const rest = [...lines];
  return rows.map((row) => rest.splice(0, row.split('\n').length).join('\n'));
}

/** JSON keeps its lines, but for a zone that is put on one of its own below the first. */
function jsonRows(rows: string[], text: string): string[] {
  const lines = text.split('\n');
  const brace = lines.findIndex((line) => line.includes('{'));
  const extra = lines.length - rows.length;
  return extra > 0
    ? lines.toSpliced(brace, extra + 1, lines.slice(brace, brace + extra + 1).join('\n'))
    : lines;
}

function repaired(
  config: string,
  errors: Problem[],
  context: DraftContext,
): ConfigDraft | undefined {
  const { language, now = Date.now(), lastZone } = context;
  const loose = errors.flatMap(({ code, value }) => (code === 'unclear-line' ? value : []));
  if (loose.join('').length > MOST_LOOSE_CHARACTERS) return undefined;
  const { body, json } = unwrap(config);
  const likelyZone = (lastZone ?? machineZone())?.replace(UTC, 'UTC');
  const stated = json ? zoneNamed(/timezone\W+([^"”']+)/.exec(body)?.[1]) : zoneIn(body);
  const drafting: Drafting = {
    language,
    now,
    likelyZone,
    timezone: stated ?? zoneNamed(likelyZone) ?? UTC,
  };

  let anew = json ? undefined : rewritten(config, body, errors, drafting);
  // A poster's zone is known once it has been read, and says whose dollars it means.
  const named = anew && zoneIn(anew);
  if (named && named !== drafting.timezone) {
    drafting.timezone = named;
    anew = rewritten(config, body, errors, drafting);
  }
  const tree = json ? readTree(body) : undefined;
  const typed = (tree && 'root' in tree ? tree.text : (anew ?? config)).split(
    json ? '\n' : LINE_END,
  );
  const problemsIn = (text: string) => {
    const read = parseConfig(text, { ...context, now });
    return read.ok ? [] : read.errors;
  };
  let rows = typed;
  let text = rows.join('\n');
  let left = anew ? problemsIn(text) : errors;
  const rounds = Math.min(MOST_ROUNDS[json ? 'json' : 'plain'], MOST_CHARACTERS_READ / text.length);
  for (let round = 0; round < rounds && left.length > 0; round++) {
    rows = json
      ? jsonRows(rows, repairJson(text, left, drafting))
      : regrouped(rows, repairPlain(text.split('\n'), unwrap(text).body, left, drafting));
    if (rows.join('\n') === text) break;
    text = rows.join('\n');
    left = problemsIn(text);
  }

  const isBlank = ({ code, value }: Problem) => code === 'fill-in' || value === FILL_IN;
  const hasBlank = left.some(isBlank);
  const isMended = left.every(
    (problem) =>
      isBlank(problem) || (hasBlank && (problem.needs ?? problem.code === 'no-timezone')),
  );
  if (!isMended || (!anew && text === typed.join('\n'))) return undefined;
  const isLong = !anew && (typed.length > LONG.lines || config.length > LONG.characters);
  const changes = rows.flatMap((row, at) => (row === typed[at] ? [] : { line: at + 1, text: row }));
  return {
    text: isConfigText(text) ? text.trim() : `#queue\n${text.trim()}`,
    hasBlank,
    ...(isLong && { changes }),
  };
}

/**
 * Nothing if the config has a mistake that no draft can mend, such as broken JSON. JSON stays JSON,
 * unless it has keys such as `day` and `time`, which only the plain form can take.
 */
export function draftOf(
  config: string,
  errors: Problem[],
  context: DraftContext,
): ConfigDraft | undefined {
  const draft = repaired(config, errors, context);
  const { body, json } = unwrap(config);
  const hasOwnKeys = json && errors.some(({ code }) => code === 'unknown-key');
  if (!hasOwnKeys || draft?.hasBlank === false || config.length > LONG.characters) return draft;
  const tree = readTree(body);
  if (!('root' in tree) || body.includes('initial_date')) return draft;
  const text = asPlain(tree);
  const read = parseConfig(text, context);
  const plain = read.ok ? { text, hasBlank: false } : repaired(text, read.errors, context);
  return plain && (!draft || !plain.hasBlank)
    ? { text: plain.text, hasBlank: plain.hasBlank }
    : draft;
}

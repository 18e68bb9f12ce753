import type { Document, Section } from '../document.js';
import { KEYS, PLAIN_KEYS } from '../keys/index.js';
import type { Findings } from '../problem.js';
import { tokensOf } from '../values/shape.js';
import { has, ofKind, withoutGlue } from '../values/tokens.js';
import { says, wordsIn } from '../words/lookup.js';
import { languageOf } from './keys.js';
import { linesOf, slipIn, valueFor, type Line } from './line.js';
import { arrange } from './loose-lines.js';
import { withPartKeys } from './part-lines.js';
import { joinParts, type WhenPart } from './when-parts.js';

/** Past this many lines with no key, the text is something else and reading on is wasted. */
const MOST_LOOSE_LINES = 200;

/** A title stands above all the keys, or between a gap and an `event`. */
function isTitle(lines: Line[], index: number): boolean {
  const { typed, value } = lines[index] ?? {};
  const isFirst = lines.slice(0, index).every(({ key }) => !key);
  const isSetOff = lines[index - 1]?.text === '' || value === '';
  const isAboveEvent = isSetOff && lines[index + 1]?.key === 'event';
  return !(typed && value) && (isFirst || isAboveEvent);
}

/** `SUNDAY FOOTBALL` only repeats a name, or the day of a `when`. */
function repeatsConfig({ text }: Line, lines: Line[]): boolean {
  const weekdaysIn = (value: string) =>
    ofKind(tokensOf(value), 'weekdays').flatMap((each) => each.weekdays);
  const stated = lines.flatMap(({ key, value }) => (key === 'when' ? weekdaysIn(value) : []));
  const isPlain = withoutGlue(tokensOf(text)).every((token) => has([token], 'unknown', 'weekdays'));
  return (
    lines.some(
      ({ key, value }) => key === 'event' && wordsIn(value).join() === wordsIn(text).join(),
    ) ||
    (isPlain &&
      !/\d/.test(text) &&
      !says(text, 'cancelled', 'holidays') &&
      weekdaysIn(text).every((day) => stated.includes(day)))
  );
}

const isWhen = (line?: Line) => line?.key === 'when' && line.part !== 'time' && line.part !== 'end';

/** The lines up to the one at which the text stops being a config. */
function readable(lines: Line[], { errors }: Findings): Line[] {
  const excess = lines.filter(({ key, comment, text }) => !key && !comment && text)[
    MOST_LOOSE_LINES
  ];
  if (excess) errors.push({ line: excess.line, code: 'ignored-line', value: excess.raw });
  return excess ? lines.slice(0, excess.line - 1) : lines;
}

/**
 * A line with no key is description, unless it `mayBeRule`. A command is given no such test, since
 * each of its lines must have a key.
 */
export function readPlain(
  body: string,
  findings: Findings,
  mayBeRule?: (line: string) => boolean,
): Document {
  const { errors } = findings;
  const all = mayBeRule ? withPartKeys(linesOf(body)) : linesOf(body);
  const typedLines = readable(all, findings);
  const lines = arrange(typedLines, findings, mayBeRule);
  const defaults: Section = { line: 1, entries: {} };
  const events: Section[] = [];
  let section = defaults;
  function describe({ line, raw }: Line): void {
    (section.entries.description ??= []).push({ key: 'description', line, text: raw, extra: true });
  }
  for (const [index, current] of lines.entries()) {
    const { line, key, part, typed, value, text, raw, comment, spelling } = current;
    if (!key && (comment || text === '')) continue;
    const slip = slipIn(current);
    const meant = key ?? PLAIN_KEYS.find((each) => each === slip?.key) ?? (slip && 'when');
    if (key === 'event' || (meant === 'event' && (section === defaults || section.entries.when))) {
      // An event that is only guessed at is not blamed for having no date.
      section = { line, entries: key ? {} : { when: [] } };
      events.push(section);
    }
    if (key) {
      const word = spelling?.word;
      const entry: WhenPart = {
        key,
        word,
        line,
        text: valueFor(key, value),
        ...(part && { part }),
      };
      if (mayBeRule && KEYS[key].isRemark?.(entry)) describe(current);
      else (section.entries[key] ??= []).push(entry);
    } else if (meant) {
      errors.push({ line, code: 'unknown-key', value: typed, suggestion: slip?.word });
      // One slip is one error: the key that was meant is not also reported as missing.
      section.entries[meant] ??= [];
    } else if (!mayBeRule) {
      errors.push(
        typed
          ? { line, code: 'unknown-key', value: typed }
          : { line, code: 'ignored-line', value: raw },
      );
    } else if (current.escaped) describe(current);
    // Between two `when` lines, a name is more likely that of a second event.
    else if (!typed && section.entries.when && section !== defaults && isWhen(lines[index + 1]))
      errors.push({ line, code: 'unclear-line', value: raw, key: 'event' });
    else if (mayBeRule(raw) && !(isTitle(lines, index) && repeatsConfig(current, lines)))
      errors.push({ line, code: 'unclear-line', value: raw });
    else if (!isTitle(lines, index)) describe(current);
  }
  joinParts(defaults, events);
  const language = languageOf(typedLines.flatMap(({ spelling }) => spelling ?? []));
  return { defaults, events, emptyOnPurpose: false, language };
}

import type { Document, Section } from '../document.js';
import { KEYS, PLAIN_KEYS } from '../keys/index.js';
import type { Findings } from '../problem.js';
import { fold } from '../text.js';
import { shapeOf } from '../values/shape.js';
import { means } from '../words/lookup.js';
import { languageOf } from './keys.js';
import { linesOf, slipIn, valueFor, type Line } from './line.js';
import { arrange } from './loose-lines.js';
import { withPartKeys } from './part-lines.js';
import { joinParts, type WhenPart } from './when-parts.js';

/** Past this many lines with no key, the text is something else and reading on is wasted. */
const MOST_LOOSE_LINES = 200;

/** A title or a greeting stands outside the keys of an event, and gives no figure and no rule. */
function isDecoration(lines: Line[], index: number): boolean {
  const { text = '', raw = '', typed, value } = lines[index] ?? {};
  const hasFigure = /\d/.test(text.replace(/\b20\d\d\b/, ''));
  if (hasFigure || (typed && value) || shapeOf(text) !== 'other') return false;
  const isRule = fold(text)
    .split(' ', MOST_LOOSE_LINES)
    .some((word) => word.length > 1 && means(word, 'not', 'no', 'except'));
  if (isRule && !raw.includes('!')) return false;
  const next = lines.find(({ key }, at) => key && at > index);
  return (
    !next || next.key === 'event' || !lines.some(({ key }, at) => key === 'event' && at < index)
  );
}

/** The lines up to the one at which the text stops being a config. */
function readable(lines: Line[], { errors }: Findings): Line[] {
  const excess = lines.filter(({ key, comment, text }) => !key && !comment && text)[
    MOST_LOOSE_LINES
  ];
  if (excess) errors.push({ line: excess.line, code: 'ignored-line', value: excess.raw });
  return excess ? lines.slice(0, excess.line - 1) : lines;
}

/** A command has no titles and no greetings: each of its lines must have a use. */
export function readPlain(
  body: string,
  findings: Findings,
  source: 'config' | 'command' = 'config',
): Document {
  const { errors, warnings } = findings;
  const all = source === 'config' ? withPartKeys(linesOf(body)) : linesOf(body);
  const typedLines = readable(all, findings);
  const lines = arrange(typedLines, findings);
  const defaults: Section = { line: 1, entries: {} };
  const events: Section[] = [];
  let section = defaults;
  function describe({ line, raw }: Line): void {
    (section.entries.description ??= []).push({ key: 'description', line, text: raw, extra: true });
    warnings.push({ line, code: 'as-description', value: raw });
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
      if (source === 'config' && KEYS[key].isRemark?.(entry)) {
        describe(current);
        if (/\d/.test(entry.text))
          warnings.push({ line, code: 'bad-amount', key: word ?? key, value: entry.text });
      } else (section.entries[key] ??= []).push(entry);
    } else if (meant) {
      errors.push({ line, code: 'unknown-key', value: typed, suggestion: slip?.word });
      // One slip is one error: the key that was meant is not also reported as missing.
      section.entries[meant] ??= [];
    } else if (source === 'command') {
      errors.push(
        typed
          ? { line, code: 'unknown-key', value: typed }
          : { line, code: 'ignored-line', value: raw },
      );
    } else if (isDecoration(lines, index)) continue;
    else if (section === defaults && !(typed && value)) {
      warnings.push({ line, code: 'ignored-line', value: raw });
    } else describe(current);
  }
  joinParts(defaults, events);
  const language = languageOf(typedLines.flatMap(({ spelling }) => spelling ?? []));
  return { defaults, events, emptyOnPurpose: false, language };
}

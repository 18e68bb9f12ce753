import type { Problem } from '../problem.js';
import { DOUBLE_QUOTES, SINGLE_QUOTES, tidy, trimBlank } from '../text.js';
import {
  findKey,
  PLAIN_KEYS,
  suggestKey,
  TEXT_KEYS,
  type Document,
  type Key,
  type Section,
} from './document.js';

const QUOTES = DOUBLE_QUOTES + SINGLE_QUOTES;
const QUOTED = new RegExp(`^[${QUOTES}]([^${QUOTES}]*)[${QUOTES}]$`);
/** Past this many unreadable lines, the text is something else and suggestions are wasted. */
const MOST_BAD_LINES = 200;

/** Without a comment after it, quotes around it, or the full stop that a double space types. */
function bare(value: string): string {
  const [uncommented = ''] = value.split(/\s(?:#|\/\/)/, 1);
  return trimBlank(trimBlank(uncommented).replace(/(?<!\.)[.,;]$/, '')).replace(QUOTED, '$1');
}

/** Splits `key: value`. `key` is absent if what was typed is none. */
export function splitLine(line: string): { typed: string; key?: Key | undefined; value: string } {
  const colon = line.search(/[:：]/);
  const typed = colon < 0 ? '' : tidy(line.slice(0, colon)).replace(/^[-•*>] ?/, '');
  return { typed, key: findKey(typed, PLAIN_KEYS), value: trimBlank(line.slice(colon + 1)) };
}

function firstWord(line: string): string {
  return /\p{L}+/u.exec(line)?.[0] ?? '';
}

export function readPlain(body: string, errors: Problem[]): Document {
  const defaults: Section = { line: 1, entries: {} };
  const events: Section[] = [];
  let section = defaults;
  for (const [index, raw] of body.split(/[\n\u2028\u2029\u0085]/).entries()) {
    const line = index + 1;
    // Blank lines, comments, and rules drawn between events.
    if (/^(?:#|\/\/|[-_=*`~ ]*$)/.test(tidy(raw))) continue;
    const { typed, key, value } = splitLine(raw);
    const keyLike = /^[\p{L}\p{M}_ -]{1,30}$/u.test(typed) && !value.startsWith('//');
    const meant =
      key ?? (keyLike ? suggestKey(typed, PLAIN_KEYS) : findKey(firstWord(raw), PLAIN_KEYS));
    if (key === 'event' || (meant === 'event' && (section === defaults || section.entries.when))) {
      // An event that is only guessed at is not blamed for having no date.
      section = { line, entries: key ? {} : { when: [] } };
      events.push(section);
    }
    if (key) {
      const text = TEXT_KEYS.some((textKey) => textKey === key) ? value : bare(value);
      (section.entries[key] ??= []).push({ key, line, text });
      continue;
    }
    errors.push(
      keyLike
        ? { line, code: 'unknown-key', value: typed, suggestion: meant }
        : { line, code: 'not-a-line', value: trimBlank(raw) },
    );
    // One slip is one error: the key that was meant is not also reported as missing.
    if (meant) section.entries[meant] ??= [];
    if (errors.length > MOST_BAD_LINES) break;
  }
  return { defaults, events, emptyOnPurpose: false };
}

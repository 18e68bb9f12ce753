import { DOUBLE_QUOTES, SINGLE_QUOTES, tidy } from '../text.js';

/** What can follow a string in JSON. After a comma, that is a key or a value and not prose. */
const AFTER_STRING = new RegExp(
  `[ \\t\\p{Zs}\\p{Cf}]{0,80}(?:$|[\\n:}\\]]|/[/*]|#|` +
    `,[ \\t\\p{Zs}\\p{Cf}]{0,80}(?:$|[\\n{}[\\]#/${DOUBLE_QUOTES}${SINGLE_QUOTES}]|\\w{1,30} ?:))`,
  'uy',
);
const NEXT_KEY = new RegExp(`^\\s+[${DOUBLE_QUOTES}]\\w+[${DOUBLE_QUOTES}]\\s*:|^\\s*[{[]`);
/** How far past a possible end of a string a better one is looked for. */
const LOOK_PAST = 200;
const LITERALS = new Map([
  ['none', 'null'],
  ['null', 'null'],
  ['true', 'true'],
  ['false', 'false'],
]);

function endsString(text: string, at: number): boolean {
  AFTER_STRING.lastIndex = at + 1;
  return AFTER_STRING.test(text);
}

/** Where the string that opens at `start` closes. Quotes inside it, as in “Lab “A””, are its own. */
function closingQuote(text: string, start: number): number | undefined {
  const opener = text.charAt(start);
  const quotes = DOUBLE_QUOTES.includes(opener) ? DOUBLE_QUOTES : SINGLE_QUOTES;
  let depth = 0;
  let possible: number | undefined;
  for (let at = start + 1; at < text.length && text[at] !== '\n'; at++) {
    const char = text.charAt(at);
    if (possible !== undefined && at > possible + LOOK_PAST) break;
    if (char === '\\') at++;
    if (!quotes.includes(char)) continue;
    if (endsString(text, at)) {
      if (depth === 0 || (opener === '"' && char === '"')) return at;
      possible ??= at;
      depth--;
    } else if (depth === 0 && NEXT_KEY.test(text.slice(at + 1, at + 40))) {
      // A comma or a colon is missing, which is for the parser to say.
      return possible ?? at;
    } else {
      const opens = at === start + 1 || /[\s(]/.test(text.charAt(at - 1));
      depth = Math.max(0, depth + (opens ? 1 : -1));
    }
  }
  return possible;
}

function quoted(inside: string): string {
  const escaped = inside.replace(/\\.|["\t]/g, (part) =>
    part.length === 1 ? JSON.stringify(part).slice(1, -1) : part.replace("\\'", "'"),
  );
  return `"${escaped}"`;
}

/**
 * Undoes what keyboards and habit do to JSON: other quotes, odd spaces, invisible characters, bare
 * keys, Python's literals and comments. What is inside a string stays, and so do line numbers.
 */
export function fixJson(text: string): string {
  const piece = /\/\*[^]*?(?:\*\/|$)|(?:\/\/|#).*|(?<![\w.])([a-z_]\w*)(?=( ?:)?)|[^]/iy;
  const restOfLine = /.*/y;
  let fixed = '';
  for (let match; (match = piece.exec(text));) {
    const [part, word, colon] = match;
    if (word) fixed += colon ? `"${word}"` : (LITERALS.get(word.toLowerCase()) ?? word);
    else if (part.startsWith('/')) fixed += part;
    else if (part.startsWith('#')) continue;
    else if ((DOUBLE_QUOTES + SINGLE_QUOTES).includes(part)) {
      const end = closingQuote(text, match.index);
      restOfLine.lastIndex = match.index;
      const kept = end === undefined ? (restOfLine.exec(text)?.[0] ?? '') : '';
      fixed += kept || quoted(text.slice(match.index + 1, end));
      piece.lastIndex = end === undefined ? match.index + kept.length : end + 1;
    } else fixed += part < '\x7f' ? part : tidy(part) || ' ';
  }
  return fixed;
}

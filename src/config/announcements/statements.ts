/** Parts an announcement into its sentences, rows and lines with keys. */
import { isMarked, readKeyLine, slipIn, valueFor } from '../forms/line.js';
import { tokensOf } from '../values/shape.js';
import { has } from '../values/tokens.js';
import { factsIn, factsWithPayIn, sentencesOf, type Facts } from './facts.js';
import { mendValue } from './mend-value.js';
import { isClear, type Guessing } from './proposal.js';
import { asRows } from './tables.js';

/** A message holds no more than this. */
const LONGEST = 4096;
const MOST_LINES = 150;

/** A sentence, or a line that has a key. */
export interface Statement extends Facts {
  text: string;
  /** It is the first of its paragraph. */
  opens: boolean;
  /** It stands on a line of its own. */
  alone: boolean;
  /** What its `event:` line says. */
  name?: string;
}

function keyedFacts(raw: string, guessing: Guessing): (Facts & { name?: string }) | undefined {
  const typed = readKeyLine(raw);
  const slip = slipIn(typed);
  const line = slip && typed.value ? readKeyLine(`${slip.word}: ${typed.value}`) : typed;
  const { key, value: typedValue, spelling } = line;
  if (!key || !isMarked(line)) return undefined;
  const value = valueFor(key, typedValue);
  const none = { lines: [], runs: [], rest: [], saysMore: false };
  if (value === '') return none;
  if (key === 'event') return { ...none, name: value };
  if (key === 'when') return factsIn(/^\d\d?$/.test(value) ? `${value}:00` : value, guessing, true);
  const word = key === 'cost' ? 'price' : spelling?.word;
  const lines = isClear({ key, value }, guessing, word)
    ? [{ key, value }]
    : mendValue(key, value, guessing, word);
  return lines && { ...none, lines };
}

export function statementsOf(text: string, guessing: Guessing): Statement[] {
  const typed = text
    .slice(0, LONGEST)
    .replace(/#\p{L}[\p{L}\d_]*|^(?:#+|\/\/) |`/gmu, '')
    .split(/\r?\n/);
  const lines = asRows(typed.slice(0, MOST_LINES)).slice(0, MOST_LINES);
  return lines.flatMap((line, at): Statement[] => {
    const opens = !/[\p{L}\d]/u.test(lines[at - 1] ?? '');
    // A key can be a question: "Wann? Dienstags".
    const keyed = keyedFacts(line.replace(/^(\P{L}*\p{L}+)\? /u, '$1: '), guessing);
    if (keyed) return [{ ...keyed, text: line, opens, alone: true }];
    const unlisted = line.replace(/^\s*\d\d?(?:\)|\.(?= \p{L}))(?! ?\p{L}+ 20\d\d)/u, (number) =>
      has(tokensOf(line).slice(1, 2), 'month') ? number : '',
    );
    const sentences = line.includes('|') ? unlisted.split(/(?=📍)/u) : sentencesOf(unlisted);
    const all = sentences.map((sentence, index) => ({
      ...factsWithPayIn(sentence, guessing),
      text: sentence.trim(),
      opens: opens && index === 0,
      alone: sentences.length === 1,
    }));
    // A place or a number after a row belongs to that row.
    const [first, ...others] = all;
    const isOneRow = first && others.every(({ runs, rest }) => runs.length + rest.length === 0);
    return isOneRow ? [{ ...first, alone: true, lines: all.flatMap((each) => each.lines) }] : all;
  });
}

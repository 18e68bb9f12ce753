import type { Problem } from '../config/types.js';
import { WORDS, type Language } from '../languages/index.js';

const LONGEST_QUOTE = 60;
/** The fields that hold what someone typed. */
const QUOTED = new Set(['value', 'name', 'word', 'key']);

/** One short line, with nothing in it that could steer a terminal or turn the text around. */
function quote(typed: string): string {
  const line = typed
    .slice(0, 10 * LONGEST_QUOTE)
    .replace(/[\s\p{Cc}\p{Cs}\p{Bidi_Control}]+/gu, ' ');
  const characters = Array.from(line.trim());
  if (characters.length <= LONGEST_QUOTE) return characters.join('');
  return `${characters.slice(0, LONGEST_QUOTE - 1).join('')}…`;
}

/** One line with the cause and the fix, but not the line number. */
export function describeProblem(problem: Problem, language: Language): string {
  const texts = WORDS[language].problems;
  const fields = new Map<string, unknown>(Object.entries(problem));
  const hint = fields.get('suggestion') ? ` ${texts['did-you-mean']}` : '';
  return (texts[problem.code] + hint).replace(/\{(\w+)\}/g, (_, name: string) => {
    const field = fields.get(name);
    if (typeof field === 'number') return field.toLocaleString(language);
    return QUOTED.has(name) ? quote(String(field)) : String(field);
  });
}

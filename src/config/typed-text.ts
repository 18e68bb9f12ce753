import type { Entity, RichText } from '../chat/message.js';
import { MAX_FORMULA } from './limits.js';
import { DOUBLE_QUOTES, SINGLE_QUOTES } from './text.js';

const QUOTES = DOUBLE_QUOTES + SINGLE_QUOTES;
const AFTER_OPERAND = new RegExp(
  `(?:years|months|weeks|days|hours|minutes|seconds)[${QUOTES}]?\\s*:\\s*[${QUOTES}]` +
    `[^${QUOTES}\\n]*[\\dtn).]\\s*$`,
  'i',
);

/** How much it looks as if a marker had been taken out at one edge of a span. */
type Sign = 'certain' | 'possible' | 'none';

function signAt(text: string, at: number, type: Entity['type']): Sign {
  const before = text.slice(Math.max(0, at - 2 * MAX_FORMULA), at);
  const after = text.slice(at, at + 20);
  if (type === 'bold' && AFTER_OPERAND.test(before)) {
    if (/^\s*[\w(.]/.test(after)) return 'certain';
    if (/^\s*[+−-]/.test(after)) return 'possible';
  }
  if (type === 'italic' && /(?:@|t\.me\/\+?)[\w-]+$/.test(before)) {
    return /^\w/.test(after) ? 'certain' : 'possible';
  }
  return /\w$/.test(before) && /^\w/.test(after) ? 'possible' : 'none';
}

/**
 * Puts back each `**` and `__` that an app took for formatting: `2**t + 2**n` arrives as `2t + 2n`
 * with a bold span. Formatting that was meant begins and ends between words, and is left out.
 */
export function restoreTypedText({ text, entities }: RichText): string {
  const markers = entities.flatMap(({ type, offset, length }) => {
    if (type !== 'bold' && type !== 'italic') return [];
    const edges = [offset, offset + length];
    const signs = edges.map((at) => signAt(text, at, type));
    if (signs.includes('none') && !signs.includes('certain')) return [];
    return edges.map((at) => ({ at, marker: type === 'bold' ? '**' : '__' }));
  });
  return markers
    .sort((a, b) => b.at - a.at)
    .reduce((typed, { at, marker }) => typed.slice(0, at) + marker + typed.slice(at), text);
}

import type { Content, Span } from './text.js';

const MARKUP = /```(?:(\w*)\n)?([^]+?)\n?```|`([^`\n]+)`|\*\*([^]+?)\*\*|__([^]+?)__/g;

/** What a keyboard does, before the app sees the text. */
function smartPunctuation(text: string): string {
  return text
    .replace(/(?<=^|[\s([{])"/g, '“')
    .replaceAll('"', '”')
    .replaceAll('--', '—')
    .replaceAll('<<', '«')
    .replaceAll('>>', '»')
    .replace(/^ +| {2,}/gm, (spaces) => '\u00a0'.repeat(spaces.length));
}

/** What is left of a text that a person types into a Telegram app. */
export function asTyped(typed: string): Content {
  const entities: Span[] = [];
  const source = smartPunctuation(typed);
  let text = '';
  let done = 0;
  for (const match of source.matchAll(MARKUP)) {
    const [whole, language, pre, code, bold, italic] = match;
    const inner = pre ?? code ?? bold ?? italic ?? '';
    const type = pre ? 'pre' : code ? 'code' : bold ? 'bold' : 'italic';
    text += source.slice(done, match.index);
    entities.push({
      type,
      offset: text.length,
      length: inner.length,
      ...(language && { language }),
    });
    text += inner;
    done = match.index + whole.length;
  }
  return { text: text + source.slice(done), entities };
}

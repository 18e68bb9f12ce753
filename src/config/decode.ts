import { legacyHookDecode } from '@exodus/bytes/encoding-lite.js';
import { MAX_CONFIG_BYTES } from './limits.js';
import type { Problem } from './problem.js';

export { MAX_CONFIG_BYTES };

/** How files begin that people take for text. */
const SIGNATURES: [start: string, format: string][] = [
  ['{\\rtf', 'RTF'],
  ['PK\x03\x04', 'DOCX/ODT/ZIP'],
  ['\xd0\xcf\x11\xe0', 'DOC/XLS'],
  ['%PDF', 'PDF'],
  ['\x89PNG', 'PNG'],
  ['\xff\xd8\xff', 'JPEG'],
  ['\xff\xfe\0\0', 'UTF-32'],
  ['\0\0\xfe\xff', 'UTF-32'],
];

export function tooLargeProblem(): Problem {
  return { line: 1, code: 'too-large', limit: MAX_CONFIG_BYTES / 1024 };
}

/** A code page cannot be told from the bytes, and a wrong guess would garble names: it is refused. */
export function decodeFile(bytes: Uint8Array): { text: string } | { problem: Problem } {
  if (bytes.length > MAX_CONFIG_BYTES) return { problem: tooLargeProblem() };
  const head = String.fromCharCode(...bytes.subarray(0, 8));
  const format = SIGNATURES.find(([start]) => head.startsWith(start))?.[1];
  if (format) return { problem: { line: 1, code: 'file-format', format } };

  // UTF-8, unless a byte-order mark says UTF-16: https://encoding.spec.whatwg.org/#decode
  const decoded = legacyHookDecode(bytes);
  // Old Windows tools end a file with Ctrl+Z.
  const text = decoded.endsWith('\x1a') ? decoded.slice(0, -1) : decoded;
  const control = text.search(/(?![\s\u0085])\p{Cc}/u);
  const garbled = control < 0 ? text.indexOf('\ufffd') : control;
  if (garbled < 0) return { text };
  const line = text.slice(0, garbled).split(/\r\n?|\n/).length;
  return { problem: { line, code: control < 0 ? 'file-encoding' : 'file-binary' } };
}

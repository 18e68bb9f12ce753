import { parseTree, printParseErrorCode, visit, type Node, type ParseError } from 'jsonc-parser';
import { MAX_DEPTH } from '../limits.js';
import type { Problem } from '../problem.js';
import { fixJson } from './fix-json.js';

export interface Tree {
  root: Node;
  /** What was parsed: the text, with its quotes and the like put right. */
  text: string;
  lineOf: (node: Node) => number;
  sourceOf: (node: Node) => string;
}

const EXPECTED: Partial<Record<string, string>> = {
  CommaExpected: ',',
  ColonExpected: ':',
  CloseBraceExpected: '}',
  CloseBracketExpected: ']',
  UnexpectedEndOfString: '"',
  UnexpectedEndOfComment: '*/',
};

function lineFinder(text: string): (offset: number) => number {
  const lines = new Uint32Array(text.length + 1);
  for (let at = 0, line = 1; at <= text.length; at++) {
    lines[at] = line;
    if (text[at] === '\n') line++;
  }
  return (offset) => lines[offset] ?? 1;
}

class TooDeep extends Error {
  constructor(readonly line: number) {
    super();
  }
}

/** The parser recurses, so it is stopped on the way down. */
function lineTooDeep(text: string): number | undefined {
  let depth = 0;
  const enter = (_offset: number, _length: number, line: number) => {
    if (++depth > MAX_DEPTH) throw new TooDeep(line + 1);
  };
  const leave = () => {
    depth--;
  };
  try {
    visit(text, {
      onObjectBegin: enter,
      onArrayBegin: enter,
      onObjectEnd: leave,
      onArrayEnd: leave,
    });
    return undefined;
  } catch (error) {
    if (error instanceof TooDeep) return error.line;
    throw error;
  }
}

/** Only the first: after one slip in the syntax, the parser's other complaints are its echoes. */
function syntaxProblem(text: string, typed: string, error: ParseError | undefined): Problem {
  const expected = error && EXPECTED[printParseErrorCode(error.error)];
  let offset = error?.offset ?? 0;
  // A missing mark belongs after what came before it, which can be lines above.
  const missing = expected !== undefined && !['"', '*/'].includes(expected);
  if (missing || offset >= text.length) offset = text.slice(0, offset).trimEnd().length;
  const line = lineFinder(text)(offset);
  const source = typed.split('\n')[line - 1] ?? '';
  const column = offset - text.lastIndexOf('\n', offset - 1) - 1;
  const value = (source.length > 60 ? source.slice(Math.max(0, column - 30)) : source).trim();
  return expected
    ? { line, code: 'json-missing', value, expected }
    : { line, code: 'json-syntax', value };
}

function parse(text: string, typed: string): Tree | Problem {
  const line = lineTooDeep(text);
  if (line) return { line, code: 'too-deep', limit: MAX_DEPTH };
  const errors: ParseError[] = [];
  const root = parseTree(text, errors, { allowTrailingComma: true });
  if (!root || errors.length > 0) return syntaxProblem(text, typed, errors[0]);
  const lineAt = lineFinder(text);
  return {
    root,
    text,
    lineOf: (node) => lineAt(node.offset),
    sourceOf: (node) => text.slice(node.offset, node.offset + node.length),
  };
}

/** The text is fixed only if it does not parse as it is, so a valid value is never touched. */
export function readTree(text: string): Tree | Problem {
  const strict = parse(text, text);
  return 'root' in strict ? strict : parse(fixJson(text), text);
}

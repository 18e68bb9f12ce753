import { existsSync, readFileSync } from 'node:fs';
import { legacyHookDecode } from '@exodus/bytes/encoding-lite.js';
import { parse } from 'dotenv';
import { OwnerError, messageOf } from '../../errors.js';
import { writePrivateFile } from './private-file.js';

/** The file is UTF-8, unless a byte-order mark says UTF-16, as from Notepad and PowerShell. */
function readText(path: string): string {
  let text;
  try {
    text = existsSync(path) ? legacyHookDecode(readFileSync(path)) : '';
  } catch (error) {
    throw new OwnerError(`Cannot read ${path} (${messageOf(error)}). Make it a readable file.`, 2);
  }
  if (!text.includes('\0')) return text.replace(/\r\n?/g, '\n');
  throw new OwnerError(
    `Cannot read ${path}: it has zero bytes in it, as UTF-16 with no byte-order mark does. Save it as plain text in UTF-8.`,
    2,
  );
}

/** Invisible characters come along when a value is copied from a web page. */
const readVisible = (path: string) =>
  readText(path).replace(/[\u200B\u200E\u200F\u2060\uFEFF]/g, '');

function variablesIn(text: string): Record<string, string> {
  return Object.fromEntries(
    Object.entries(parse(text)).map(([name, value]) => [name.toUpperCase(), value]),
  );
}

export const readEnvFile = (path: string) => variablesIn(readVisible(path));

export interface EnvLine {
  number: number;
  text: string;
  /** Both are absent if the line cannot be read. */
  name?: string | undefined;
  value?: string | undefined;
}

/** One line, or several if a quoted value runs over them. */
const ENTRY = /^[^\n=#]*=[ \t]*(["'`])(?:(?!\1)[^])*\1[ \t]*(?:#.*)?$|^.+$/gm;

/** Every line but blank ones and comments. dotenv itself skips what it cannot read, in silence. */
export function readEnvLines(path: string): EnvLine[] {
  const whole = readVisible(path);
  return [...whole.matchAll(ENTRY)].flatMap(({ 0: text, index }) => {
    if (/^\s*(#|$)/.test(text)) return [];
    const [name, value] = Object.entries(variablesIn(text))[0] ?? [];
    return { number: whole.slice(0, index).split('\n').length, text, name, value };
  });
}

/** Sets these variables, each on its own line if it has one, and keeps the other lines. */
export function saveToEnvFile(path: string, values: Record<string, string>): void {
  let text = readText(path).replace(/(?<=[^\n])$/, '\n');
  for (const [name, value] of Object.entries(values)) {
    const line = new RegExp(`^[ \\t]*(export[ \\t]+)?${name}[ \\t]*=.*$`, 'gim');
    text = line.test(text)
      ? text.replace(line, () => `${name}=${value}`)
      : `${text}${name}=${value}\n`;
  }
  writePrivateFile(path, text);
}

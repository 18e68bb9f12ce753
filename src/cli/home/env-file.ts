import { existsSync, readFileSync } from 'node:fs';
import { parse } from 'dotenv';
import { OwnerError, messageOf } from '../../errors.js';
import { writePrivateFile } from './private-file.js';

/** Notepad and PowerShell write UTF-16, with a byte-order mark or without. */
function decode(bytes: Buffer): string {
  const bigEndian = bytes[0] === 0xfe || bytes[0] === 0;
  const littleEndian = bytes[0] === 0xff || bytes[1] === 0;
  const encoding = bigEndian ? 'utf-16be' : littleEndian ? 'utf-16le' : 'utf-8';
  return new TextDecoder(encoding).decode(bytes).replace(/\r\n?/g, '\n');
}

function readText(path: string): string {
  try {
    return existsSync(path) ? decode(readFileSync(path)) : '';
  } catch (error) {
    throw new OwnerError(`Cannot read ${path} (${messageOf(error)}). Make it a readable file.`, 2);
  }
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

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

export function readEnvFile(path: string): Record<string, string> {
  // Invisible characters come along when a value is copied from a web page.
  const text = readText(path).replace(/[\u200B\u200E\u200F\u2060\uFEFF]/g, '');
  return Object.fromEntries(
    Object.entries(parse(text)).map(([name, value]) => [name.toUpperCase(), value]),
  );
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

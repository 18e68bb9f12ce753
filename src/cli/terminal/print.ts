import { spellHints } from '../../command-spelling.js';
import { command } from '../home/command.js';

/** Titles and names come from strangers, and must not steer the terminal. */
const harmless = (text: string) => text.replace(/[^\P{Cc}\n]|[\u202A-\u202E\u2066-\u2069]/gu, ' ');

/** All text for the terminal goes through here. */
export const printable = (text: string): string => spellHints(harmless(text), command);

export function print(...lines: string[]): void {
  process.stdout.write(`${printable(lines.join('\n'))}\n`);
}

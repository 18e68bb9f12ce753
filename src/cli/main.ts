#!/usr/bin/env node
import '../telegram/no-web-storage.js';
import { CommanderError } from 'commander';
import { explain } from './terminal/explain.js';
import { printable } from './terminal/print.js';
import { runCommand } from './program.js';
import { redact } from './home/secrets.js';

function report(error: unknown): number {
  // Commander has printed its own message.
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
  const known = explain(error);
  const text =
    known?.message ?? (error instanceof Error ? error.stack : undefined) ?? String(error);
  process.stderr.write(`queuebot: ${printable(redact(text))}\n`);
  return known?.exitCode ?? 1;
}

/** Exits without waiting for a socket that is still dialling, but only after the output is flushed. */
async function exit(code: number): Promise<never> {
  await new Promise(setImmediate);
  for (const stream of [process.stdout, process.stderr]) {
    await new Promise((resolve) => stream.write('', resolve));
  }
  process.exit(code);
}

// Every file that queuebot writes holds a login or people's names, so keep them all private.
process.umask(0o077);
process.on('uncaughtException', (error) => void exit(report(error)));
// A reader such as `head` may leave early, and a lost log must not stop the lists.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') process.exit(report(error));
});
process.stderr.on('error', () => undefined);

await exit(await runCommand(process.argv.slice(2)).catch(report));

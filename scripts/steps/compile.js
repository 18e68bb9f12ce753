/** Compiling src/ into dist/, with the files that the compiler does not carry over. */
import { createHash } from 'node:crypto';
import { chmodSync, cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { install } from './install.js';
import { fail, inCheckout, runNode, say } from './shell.js';

const STAMP = inCheckout('dist', '.built');

/** By content, since git and copies change a file's date at will. */
function fingerprint() {
  const sources = readdirSync(inCheckout('src'), { recursive: true })
    .map((name) => join('src', name))
    .filter((path) => statSync(inCheckout(path)).isFile())
    .sort();
  const hash = createHash('sha256');
  for (const path of [...sources, 'tsconfig.json']) {
    hash.update(`\0${path}\0`).update(readFileSync(inCheckout(path)));
  }
  return hash.digest('hex');
}

export const isCompiled = () => existsSync(STAMP) && readFileSync(STAMP, 'utf8') === fingerprint();

export function compile() {
  install({ withTools: true });
  say('building.');
  const source = fingerprint();
  rmSync(inCheckout('dist'), { recursive: true, force: true });
  const compiled = runNode('node_modules/typescript/bin/tsc');
  cpSync(inCheckout('src'), inCheckout('dist'), {
    recursive: true,
    filter: (path) => !path.endsWith('.ts'),
  });
  if (!compiled) fail('the build failed. Fix the error above and try again.');
  chmodSync(inCheckout('dist', 'cli', 'main.js'), 0o755);
  writeFileSync(STAMP, source);
}

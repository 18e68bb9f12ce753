import { writeFileSync } from 'node:fs';
import { compile, isCompiled } from './compile.js';
import { provideDriver } from './driver.js';
import { install } from './install.js';
import { inCheckout } from './shell.js';

/** The npm scripts that need no development dependency once dist/ is built. */
const RUN_ONLY = ['start', 'demo', 'prepare'];

export function makeReady() {
  const { npm_lifecycle_event: script, npm_command: command } = process.env;
  const compiled = isCompiled();
  install({ withTools: !compiled || !RUN_ONLY.includes(script) });
  if (!compiled) compile();
  if (command !== 'pack' && command !== 'publish') provideDriver();
  // npm signals only its shell, so scripts hand over to the program with "exec", which cmd lacks.
  if (process.platform === 'win32') writeFileSync(inCheckout('node_modules/.bin/exec.cmd'), '@%*');
}

/** Running commands in the checkout. All output goes to stderr: stdout is the program's. */
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const inCheckout = (...parts) =>
  join(fileURLToPath(new URL('../..', import.meta.url)), ...parts);

export const say = (text) => console.error(`queuebot: ${text}`);

export function fail(text) {
  say(text);
  process.exit(1);
}

/** npm hands its flags down, and these would turn an inner npm away from the checkout. */
const OUTER_FLAGS = /^npm_config_(global|location|dry_run|json|package_lock|allow_scripts)$/i;

/** Returns whether the command succeeded. */
export function run(command, { env = {}, quiet = false } = {}) {
  const inherited = Object.entries(process.env).filter(([name]) => !OUTER_FLAGS.test(name));
  const { status } = spawnSync(command, {
    shell: true,
    cwd: inCheckout(),
    env: { ...Object.fromEntries(inherited), ...env },
    stdio: quiet ? 'ignore' : ['ignore', 2, 2],
  });
  return status === 0;
}

export const runNode = (args, options) => run(`"${process.execPath}" ${args}`, options);

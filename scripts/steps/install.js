/** Bringing node_modules in line with the lock file. */
import { existsSync, readFileSync } from 'node:fs';
import { fail, inCheckout, run, say } from './shell.js';

function read(...path) {
  try {
    return JSON.parse(readFileSync(inCheckout(...path), 'utf8'));
  } catch {
    return undefined;
  }
}

function lockedAreThere(withTools) {
  const packages = read('package-lock.json')?.packages;
  if (!packages) fail('package-lock.json is missing or damaged. Restore it with git.');
  return Object.entries(packages)
    .filter(([path, { optional }]) => path !== '' && !optional)
    .filter(([, { dev, devOptional }]) => withTools || !(dev || devOptional))
    .every(([path, { version }]) => read(path, 'package.json')?.version === version);
}

/** `withTools`: the development dependencies must be there too. No install script is run. */
export function install({ withTools }) {
  // npm writes this file last, so without it an install may have been cut short.
  const whole = existsSync(inCheckout('node_modules', '.package-lock.json'));
  if (whole && lockedAreThere(withTools)) return;
  say('installing dependencies.');
  // "npm ci" starts from nothing, which would throw a compiled SQLite driver away.
  const command = `npm ${whole ? 'install --no-save' : 'ci'} --include=dev --ignore-scripts`;
  if (!run(command)) fail(`"${command}" failed. Fix the error above and try again.`);
}

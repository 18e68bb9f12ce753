/** What the owner has to type to run this copy of queuebot. */
import { existsSync, realpathSync } from 'node:fs';
import { delimiter, join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

const ROOT = fileURLToPath(new URL('../../..', import.meta.url));

/** npm and npx add `node_modules/.bin` to the PATH for as long as they run, so that does not count. */
function isOnPath(root: string, path: string): boolean {
  return path
    .split(delimiter)
    .filter((folder) => !folder.includes('node_modules'))
    .map((folder) => join(folder, 'queuebot'))
    .some((file) => existsSync(file) && realpathSync(file).startsWith(join(root, sep)));
}

/** `root` is the folder of queuebot's own package.json. */
export function commandFor(root: string, { PATH = '', npm_command }: NodeJS.ProcessEnv): string {
  if (isOnPath(root, PATH)) return 'queuebot';
  const isClone = existsSync(join(root, 'src'));
  return isClone || npm_command !== undefined ? 'npx queuebot' : 'queuebot';
}

export const command = commandFor(ROOT, process.env);

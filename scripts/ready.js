// Installs and builds when needed, so that each npm script works alone on a fresh clone.
import { spawnSync } from 'node:child_process';
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
const changedAt = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

function run(news, command) {
  console.error(`queuebot: ${news}`);
  // stdout belongs to the command that the person asked for.
  const { status } = spawnSync(command, { shell: true, stdio: ['ignore', 2, 2] });
  if (status === 0) return;
  console.error(`queuebot: "${command}" failed. Mend the error above and try again.`);
  process.exit(1);
}

if (changedAt('node_modules/.package-lock.json') < changedAt('package-lock.json')) {
  run(
    'installing dependencies. If SQLite has to be compiled, this takes about five minutes.',
    'npm ci --include=dev',
  );
}

const sources = readdirSync('src', { recursive: true }).map((name) => join('src', name));
const builtAt = changedAt('dist/.built');
if ([...sources, 'tsconfig.json'].some((path) => changedAt(path) > builtAt)) {
  run('building.', 'npm run build');
}

/** A clone of the checkout as it is now, and commands run as a person outside it would run them. */
import { execFileSync, spawn } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { expect } from 'chai';
import { until } from '../e2e/support/until.js';

export const CHECKOUT = fileURLToPath(new URL('../..', import.meta.url));

const scratch = mkdtempSync(join(tmpdir(), 'queuebot-package-'));
const running = new Set<number>();
after(function () {
  // Several whole installations take a slow disk a while to remove.
  this.timeout(600_000);
  for (const pid of running) process.kill(-pid, 'SIGKILL');
  rmSync(scratch, { recursive: true, force: true });
});

export const newFolder = () => mkdtempSync(join(scratch, 'f'));

function once(make) {
  let made;
  return () => (made ??= make());
}

/** A repository of all that git tracks or would track, so that uncommitted work is tested too. */
export const repository = once(() => {
  const folder = newFolder();
  const git = (cwd, command) => execFileSync('git', command.split(' '), { cwd, encoding: 'utf8' });
  for (const path of git(CHECKOUT, 'ls-files -z -co --exclude-standard').split('\0')) {
    if (path && existsSync(join(CHECKOUT, path))) cpSync(join(CHECKOUT, path), join(folder, path));
  }
  git(folder, 'init -q');
  git(folder, 'add .');
  git(folder, '-c user.name=test -c user.email= commit -q --no-gpg-sign --no-verify -m test');
  return folder;
});

function clone() {
  const folder = newFolder();
  execFileSync('git', ['clone', '-q', repository(), folder]);
  return folder;
}

/**
 * The variable that has sqlite3's install script take the driver in `folder` for its download.
 * The script still has to run, but no install spends minutes on compiling.
 */
export function driverFrom(folder) {
  const manifest = join(CHECKOUT, 'node_modules/sqlite3/package.json');
  const { version, binary } = JSON.parse(readFileSync(manifest, 'utf8'));
  const napi = Math.max(...binary.napi_versions);
  const name = `sqlite3-v${version}-napi-v${napi}-${process.platform}-${process.arch}.tar.gz`;
  const shelf = newFolder();
  execFileSync('tar', ['czf', join(shelf, name), '-C', folder, 'build/Release/node_sqlite3.node']);
  return { npm_config_sqlite3_local_prebuilds: shelf };
}

/** Without what the npm that runs these tests has added, and without the developer's settings. */
const outside = once(() => {
  const ours = /^(npm_(?!config_)|npm_config_local_prefix|INIT_CWD|TELEGRAM_|QUEUEBOT_|LOG_)/i;
  const path = process.env.PATH.split(delimiter).filter((part) => !/node_modules.\.bin/.test(part));
  return {
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !ours.test(name))),
    ...driverFrom(join(CHECKOUT, 'node_modules/sqlite3')),
    PATH: path.join(delimiter),
    npm_config_prefer_offline: 'true',
  };
});

/** Starts a command in a process group of its own, as a terminal would. */
export function start([command, ...args], cwd, env = {}) {
  mkdirSync(cwd, { recursive: true });
  const child = spawn(command, args, {
    cwd,
    env: { ...outside(), ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
    detached: true,
  });
  running.add(child.pid);
  const program = {
    pid: child.pid,
    stdout: '',
    output: '',
    /** The exit code, or the name of the signal that killed it. */
    code: undefined,
    exited: new Promise((resolve) =>
      child.on('exit', (code, signal) => resolve((program.code = code ?? signal))),
    ),
    /** Resolves once it and all that it started have ended. */
    ended: new Promise((resolve) =>
      child.on('close', () => (running.delete(child.pid), resolve(program))),
    ),
    until: (condition) => until(condition, { timeout: 60_000, explain: () => program.output }),
  };
  child.stdout.setEncoding('utf8').on('data', (text) => (program.stdout += text));
  child.stderr.setEncoding('utf8');
  for (const stream of [child.stdout, child.stderr]) {
    stream.on('data', (text) => (program.output += text));
  }
  return program;
}

/** Runs a command to its end, which must be `code`. */
export async function run(command, cwd, { env = {}, code = 0 } = {}) {
  const program = await start(command, cwd, env).ended;
  expect(program.code, `${command.join(' ')}\n${program.output}`).to.equal(code);
  return program;
}

/** Confines the queuebot in `folder` to the sandbox. Its own preload knows its own GramJS. */
export const preloadOf = (folder) =>
  `--import=${pathToFileURL(join(folder, 'dist/trial/sandbox/preload.js')).href}`;

/** A clone after its first `npm start`, as a server would run it, and what that printed. */
export const startedClone = once(async () => {
  const folder = clone();
  const first = await start(['npm', 'start'], folder, { NODE_ENV: 'production' }).ended;
  return { folder, first };
});

/** The SQLite driver is native code, which sqlite3's install script downloads or else compiles. */
import { fail, run, runNode, say } from './shell.js';

const REBUILD = 'npm rebuild sqlite3';

const WHERE_TO_GET_TOOLS = {
  linux: 'Install what is missing (on Debian or Ubuntu: sudo apt install g++ make python3)',
  darwin: 'Run "xcode-select --install"',
};

const loads = () => runNode(`-e "require('sqlite3')"`, { quiet: true });

function missingTools() {
  const { CXX = 'g++', MAKE = 'make', PYTHON = 'python3' } = process.env;
  return [CXX, MAKE, PYTHON].filter((tool) => !run(`${tool} --version`, { quiet: true }));
}

function fix() {
  const where = WHERE_TO_GET_TOOLS[process.platform];
  if (!where) return 'Compiling it takes Python 3 and a C++ compiler (on Windows, Visual Studio).';
  const missing = missingTools();
  if (missing.length === 0) return 'Fix the error above and try again.';
  return `It has to be compiled, and this machine lacks ${missing.join(', ')}. ${where}, then try again.`;
}

export function provideDriver() {
  if (loads()) return;
  if (process.env.npm_config_ignore_scripts === 'true') {
    fail(
      `npm is set to ignore scripts, and SQLite needs one. Run "${REBUILD} --ignore-scripts=false".`,
    );
  }
  say('fetching the SQLite driver. If it has to be compiled, this takes about five minutes.');
  const env = { JOBS: process.env.JOBS ?? 'max' };
  if (run(REBUILD, { env }) && !loads()) {
    say('the ready-made driver does not load on this system, so it is compiled instead.');
    run(REBUILD, { env: { ...env, npm_config_build_from_source: 'true' } });
  }
  if (!loads()) fail(`there is no working SQLite driver. ${fix()}`);
}

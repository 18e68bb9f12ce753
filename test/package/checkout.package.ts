import { appendFileSync, mkdirSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { MINUTE } from '../../src/time.js';
import { useStages } from '../e2e/support/program.js';
import { CHECKOUT, driverFrom, newFolder, preloadOf, run, start, startedClone } from './support.js';

describe('a fresh clone', function () {
  this.timeout(10 * MINUTE);
  const createStage = useStages();
  let folder, first;
  before(async () => ({ folder, first } = await startedClone()));

  const newsIn = ({ output }) => output.match(/(?<=^queuebot: )(installing|building|fetching)/gm);
  /** With no settings, a start that got as far as the program exits 2. */
  const npmStart = (options = {}) => run(['npm', 'start'], folder, { code: 2, ...options });

  it("installs and builds once on npm start, says so, and keeps the program's exit code", async () => {
    expect(first.code, first.output).to.equal(2);
    expect(newsIn(first)).to.eql(['installing', 'building', 'fetching']);
    expect(first.output).to.include('TELEGRAM_API_ID is not set');
    expect((await run(['git', 'status', '--porcelain'], folder)).stdout).to.equal('');
  });

  it('does neither again when only the dates of files have changed', async () => {
    for (const path of ['package-lock.json', 'src/time.ts']) {
      utimesSync(join(folder, path), new Date(), new Date());
    }
    expect(newsIn(await npmStart())).to.equal(null);
  });

  it('puts a missing package back and builds changed source, keeping the driver', async () => {
    rmSync(join(folder, 'node_modules/luxon'), { recursive: true });
    appendFileSync(join(folder, 'src/time.ts'), 'export const ADDED = 1;\n');
    expect(newsIn(await npmStart())).to.eql(['installing', 'building']);
    expect(readFileSync(join(folder, 'dist/time.js'), 'utf8')).to.include('ADDED');
  });

  const stops = {
    'SIGTERM to npm': (pid) => process.kill(pid, 'SIGTERM'),
    'Ctrl-C': (pid) => process.kill(-pid, 'SIGINT'),
  };
  for (const [name, stop] of Object.entries(stops)) {
    it(`stops cleanly on ${name}`, async () => {
      const { world, server, home } = await createStage();
      const env = { ...server.env, QUEUEBOT_HOME: home, QUEUEBOT_GROUPS: world.group('Lab').id };
      const bot = start(['npm', 'start', `--node-options=${preloadOf(folder)}`], folder, env);
      await bot.until(() => bot.output.includes('serving Lab'));
      stop(bot.pid);
      expect(await bot.exited, 'the start script must "exec" the program').to.equal(0);
      expect((await bot.ended).output).to.include('Stopped.');
    });
  }

  it('names the missing compiler when the downloaded driver does not load', async () => {
    const [build, aside] = [join(folder, 'node_modules/sqlite3/build'), join(newFolder(), 'build')];
    const foreign = newFolder();
    mkdirSync(join(foreign, 'build/Release'), { recursive: true });
    writeFileSync(join(foreign, 'build/Release/node_sqlite3.node'), 'for another system');
    renameSync(build, aside);
    try {
      const env = { ...driverFrom(foreign), CC: 'no-such-cc', CXX: 'no-such-c++' };
      const { output } = await npmStart({ env, code: 1 });
      expect(output).to.include('compiled instead');
      expect(output.trim().split('\n').at(-1)).to.include('lacks no-such-c++');
    } finally {
      rmSync(build, { recursive: true, force: true });
      renameSync(aside, build);
    }
  });

  for (const version of ['8.17.0', '18.20.8', '20.9.0']) {
    it(`tells Node ${version} that it is too old`, async () => {
      const pretend = `Object.defineProperty(process.versions, 'node', { value: '${version}' })`;
      const command = ['node', '--import', `data:text/javascript,${pretend}`, 'scripts/ready.js'];
      expect((await run(command, folder, { code: 1 })).output).to.include('needs 20.19 or newer');
    });
  }
});

describe('the lock file', () => {
  const read = (name) => JSON.parse(readFileSync(join(CHECKOUT, name), 'utf8'));
  const packages = Object.entries(read('package-lock.json').packages).slice(1);
  const namesOf = (test) =>
    packages.filter(([, it]) => test(it)).map(([path]) => path.split('node_modules/').at(-1));

  it('names no registry', () => {
    const fix = 'run "npm install --omit-lockfile-registry-resolved"';
    const resolved = namesOf((it) => it.resolved);
    expect(resolved, fix).to.eql([]);
  });

  it('has each install script approved or denied', () => {
    const decided = Object.keys(read('package.json').allowScripts);
    expect(decided).to.include.members(namesOf((it) => it.hasInstallScript));
  });
});

import { mkdirSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect } from 'chai';
import { MINUTE } from '../../src/time.js';
import { useStages } from '../e2e/support/program.js';
import { newFolder, preloadOf, repository, run, start, startedClone } from './support.js';

const PRIVATE = ['.env', 'sessions/queuebot.session', 'data/queuebot.sqlite'];

describe('the package', function () {
  this.timeout(10 * MINUTE);
  const createStage = useStages();
  let tarball;

  before(async () => {
    const { folder } = await startedClone();
    mkdirSync(join(folder, 'data'), { recursive: true });
    for (const path of PRIVATE) writeFileSync(join(folder, path), '');
    const shelf = newFolder();
    const { stdout } = await run(['npm', 'pack', '--pack-destination', shelf], folder);
    tarball = join(shelf, stdout.trim().split('\n').at(-1));
  });

  it('holds the program and its manual, and no test, login or data', async () => {
    const { stdout } = await run(['tar', 'tzf', tarball], newFolder());
    const paths = stdout.trim().replaceAll('package/', '').split('\n');
    expect(paths).to.include.members(['dist/cli/main.js', 'docs/operating.md', 'LICENSE']);
    const wanted =
      /^((dist|migrations|docs|examples|deploy)\/|(package\.json|LICENSE|README\.md|CHANGELOG\.md|CONTRIBUTING\.md|\.env\.example)$)/;
    expect(paths.filter((path) => !wanted.test(path))).to.eql([]);
    expect(paths.filter((path) => /\.(ts|session|sqlite)$/.test(path))).to.eql([]);
  });

  /** Each installs as docs/operating.md says, and returns the command. */
  const ways = {
    'globally, from the tarball': async (prefix) => {
      const flags = ['--global', '--prefix', prefix, '--allow-scripts=sqlite3'];
      await run(['npm', 'install', ...flags, tarball], prefix);
      return join(prefix, 'bin/queuebot');
    },
    'as a dependency, from a git URL': async (project) => {
      writeFileSync(join(project, 'package.json'), '{}');
      await run(['npm', 'pkg', 'set', '--json', 'allowScripts.sqlite3=true'], project);
      await run(['npm', 'install', `git+${pathToFileURL(repository()).href}`], project);
      return join(project, 'node_modules/.bin/queuebot');
    },
  };

  for (const [way, install] of Object.entries(ways)) {
    describe(`installed ${way}`, () => {
      let queuebot, folder;
      before(async () => {
        queuebot = await install(newFolder());
        folder = join(realpathSync(queuebot), '../../..');
      });

      it('gives its version', async () => {
        const { version } = JSON.parse(readFileSync(join(repository(), 'package.json'), 'utf8'));
        expect((await run([queuebot, '--version'], newFolder())).stdout).to.equal(`${version}\n`);
      });

      it('creates its database, posts for a pinned config, and keeps the list', async () => {
        const { world, server, home } = await createStage();
        const lab = world.group('Lab');
        lab.say(world.owner, '#queue\ntimezone: UTC\nevent: Optics\nwhen: 2027-01-04 12:30').pin();
        const env = { ...server.env, NODE_OPTIONS: preloadOf(folder) };
        await run([queuebot, 'groups', 'add', 'Lab'], home, { env });

        const bot = start([queuebot, 'start'], home, env);
        const post = await bot.until(() => lab.sent.find(({ text }) => text.includes('👍')));
        for (const name of ['Ann', 'Bohdan']) post.react(world.user(name), '👍');
        await bot.until(() => /1\. Ann.*\n2\. Bohdan/.test(post.text));
        process.kill(bot.pid, 'SIGTERM');
        expect((await bot.ended).code, bot.output).to.equal(0);

        expect((await run([queuebot, 'export'], home, { env })).stdout).to.include('Bohdan');
        expect(world.journal.violations).to.eql([]);
      });

      it('serves the demo page, and all that the page loads', async () => {
        const demo = start([queuebot, 'demo'], newFolder());
        const [url] = await demo.until(() => /http:\/\/127\.0\.0\.1:\d+\S*/.exec(demo.output));
        const page = await fetch(url);
        expect(page.headers.get('content-type')).to.include('text/html');
        const parts = [...(await page.text()).matchAll(/(?:src|href)="([\w./-]+\.(?:js|css))"/g)];
        expect(parts).not.to.eql([]);
        for (const [, path] of parts) {
          expect((await fetch(new URL(path, url))).status, path).to.equal(200);
        }
        process.kill(demo.pid, 'SIGTERM');
        expect((await demo.ended).code, demo.output).to.equal(0);
      });
    });
  }
});

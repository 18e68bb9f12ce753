import { copyFileSync, existsSync, readFileSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { openStore } from '../../src/store/store.js';
import { SECOND } from '../../src/time.js';
import { useStages } from './support/program.js';

const CONFIG = '#queue\ntimezone: UTC\nevent: Lab\nwhen: 2027-01-04 12:30';

describe('the process', () => {
  const createStage = useStages();

  /** A stage whose one group is due a post at once. */
  async function withLab() {
    const env = {};
    const stage = await createStage({ env });
    const lab = stage.world.group('Lab');
    env.QUEUEBOT_GROUPS = lab.id;
    lab.say(stage.world.owner, CONFIG).pin();
    const posts = () => lab.sent.filter(({ text }) => text.includes('👍'));
    async function signUp(bot, name) {
      (await bot.until(() => posts()[0])).react(stage.world.user(name), '👍');
      await bot.until(() => posts()[0].text.includes(name));
    }
    return { ...stage, posts, signUp, database: join(stage.home, 'data', 'queuebot.sqlite') };
  }

  it('gives help and its version, and exits 2 on wrong usage', async () => {
    const { run } = await createStage({ loggedIn: false });
    const commands = ['--help', '--version', 'strat', 'groups ad Lab', 'backup', []];
    const results = await Promise.all(commands.map((command) => run(command)));
    expect(results.map(({ code }) => code)).to.eql([0, 0, 2, 2, 2, 2]);
    expect(results[0].stdout).to.include('Examples:');
    expect(results[1].stdout.trim()).to.equal(JSON.parse(readFileSync('package.json')).version);
    expect(results[2].stderr).to.include('Did you mean start');
  });

  it('names all that is missing or wrong at once when it has no terminal', async () => {
    const { home, run } = await createStage({ loggedIn: false });
    const { code, stderr } = await run('start', { env: { QUEUEBOT_HTTP: '0.0.0.0:8080' } });
    expect(code).to.equal(2);
    const names = ['API_ID', 'API_HASH', 'queuebot login', 'QUEUEBOT_GROUPS', 'HTTP_TOKEN'];
    for (const name of names) expect(stderr).to.include(name);
    expect(stderr).not.to.match(/^\s+at /m);
    expect(readdirSync(home)).to.eql([]);
  });

  it('heals after an offline start, a cut and a silence, and exits 3 on a revoked login', async () => {
    const { world, server, start, signUp, posts } = await withLab();
    world.network.offline();
    const bot = start('start', { env: { LOG_FORMAT: 'json' } });
    await bot.says(/No connection/);
    world.network.restore();
    await bot.says(/Connected/);
    await bot.until(() => posts()[0]);
    server.cut();
    await bot.says(/Connected/);
    server.silence();
    await server.advance(11 * SECOND);
    await server.advance(16 * SECOND);
    await bot.says(/Connected/);
    await signUp(bot, 'Ann');
    expect(posts()).to.have.length(1);

    world.logins.revoke();
    server.cut();
    expect((await bot.ended).code).to.equal(3);
    const log = bot.stderr
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
    expect(log.at(-1).message).to.include('queuebot login');
    expect(bot.stdout).to.equal('');
  });

  it('refuses a second process, but not one after a crash, and stops on a logout', async () => {
    const { world, home, start, run } = await withLab();
    const first = start();
    await first.says(/serving Lab/);
    for (const { code, stderr } of await Promise.all([run('start'), run('login')])) {
      expect(code).to.equal(1);
      expect(stderr).to.include('already running');
    }
    await first.stop('SIGKILL');
    expect((await run('status')).stdout).to.include('not running');

    const second = start();
    await second.says(/serving Lab/);
    expect((await run('logout')).code).to.equal(0);
    expect((await second.ended).code).to.equal(3);
    expect(world.logins.active).to.eql([]);
    expect(existsSync(join(home, 'sessions', 'queuebot.session'))).to.equal(false);
  });

  it('backs up while running, and carries on from that backup with every place', async () => {
    const { home, start, run, signUp, posts, database } = await withLab();
    const bot = start();
    await signUp(bot, 'Ann');
    const [backup, status, resume] = await Promise.all(
      ['backup copy.sqlite', 'status --json', 'resume'].map((command) => run(command)),
    );
    expect([backup.code, resume.code]).to.eql([0, 0]);
    expect(JSON.parse(status.stdout)).to.nested.include({
      running: true,
      connected: true,
      'groups[0].lists[0].people': 1,
    });
    await signUp(bot, 'Bohdan');
    expect((await bot.stop()).code).to.equal(0);

    for (const suffix of ['-wal', '-shm']) rmSync(database + suffix, { force: true });
    copyFileSync(join(home, 'copy.sqlite'), database);
    await signUp(start(), 'Chen');
    expect(posts()).to.have.length(1);
    expect(posts()[0].text).to.match(/1\. Ann.*\n2\. Bohdan.*\n3\. Chen/);
  });

  it('exits 0 on SIGTERM while the network is silent', async () => {
    const { world, server, start } = await withLab();
    world.network.silent();
    const bot = start();
    await bot.until(() => server.connections() > 0);
    expect((await bot.stop()).code).to.equal(0);
  });

  it("leaves another account's database untouched", async () => {
    const { world, run, database } = await withLab();
    const store = await openStore(database);
    const state = await store.load();
    await store.save(state, { ...state, account: { ...state.account, ownerId: '999' } });
    await store.close();
    const before = readFileSync(database);
    for (const command of ['start', 'groups add Lab']) {
      const { code, stderr } = await run(command);
      expect(code).to.equal(2);
      expect(stderr).to.include('another');
    }
    expect(readFileSync(database).equals(before)).to.equal(true);
    expect(world.journal.writes).to.eql([]);
  });
});

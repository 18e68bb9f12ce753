import { existsSync, readFileSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { API_HASH, useStages } from './support/program.js';

const PAIR = { TELEGRAM_API_ID: '1', TELEGRAM_API_HASH: API_HASH };
const sessionIn = (home) => join(home, 'sessions', 'queuebot.session');

describe('logging in', () => {
  const createStage = useStages();

  it('says to update queuebot when Telegram refuses its layer, in a command and at the start', async () => {
    const { world, run, start } = await createStage();
    world.faults.refuseLayer();
    const { code, output } = await run('groups');
    expect(output).to.match(/layer 198.*Update queuebot/);
    expect(code).to.equal(1);
    await start('start', { env: { QUEUEBOT_GROUPS: world.group('Lab').id } }).says(
      /Update queuebot/,
    );
  });

  it('takes a first start from nothing to a served group, through every typo', async () => {
    const account = { dc: 2, password: 'open sesame' };
    const { world, home, terminal } = await createStage({ loggedIn: false, account });
    world.group('Physics');
    const program = await terminal('start', { env: { LOG_LEVEL: 'debug' } });
    await program.answer(/"ERROR"[^]*VPN[^]*API id:/, 'abc');
    await program.answer(/must be the number[^]*API id:/, ' 12345 ');
    await program.answer(/API hash:/, API_HASH);
    await program.answer(/Phone number/, '0555 555 0100');
    await program.answer(/Start with \+[^]*Phone number/, '+1 (555) 555-01-00');
    await program.answer(/in the Telegram app[^]*Code:/, '11111');
    await program.answer(/code is wrong[^]*Code:/, '24 680');
    await program.answer(/password:/, 'open barley');
    await program.answer(/password is wrong[^]*password:/, account.password);
    await program.answer(/1\. Physics[^]*Which group/, 'Chemistry');
    await program.answer(/in no group[^]*Which group/, '1');
    await program.says(/serving Physics/);
    program.press('\x03');
    expect((await program.ended).code).to.equal(0);

    const session = readFileSync(sessionIn(home), 'utf8').trim();
    for (const secret of [API_HASH, 'sesame', session])
      expect(program.output).not.to.include(secret);
    expect(readFileSync(join(home, '.env'), 'utf8')).to.include('TELEGRAM_API_ID=12345\n');
    expect(readdirSync(join(home, 'sessions'))).to.have.length(1);
    const modes = [sessionIn(home), join(home, '.env'), join(home, 'data')].map(
      (path) => statSync(path).mode & 0o777,
    );
    expect(modes).to.eql([0o600, 0o600, 0o700]);
    expect(world.logins.active).to.have.length(1);
    expect(world.journal.violations).to.eql([]);
  });

  it('follows a moved account, and saves the login of its new data centre', async () => {
    const { world, run } = await createStage();
    world.group('Lab');
    world.account.dc = 2;
    for (let i = 0; i < 2; i++) expect((await run('groups')).stdout).to.include('Lab');
    const moves = world.journal.calls.filter(({ method }) => method === 'auth.importAuthorization');
    expect([moves.length, world.logins.active.length]).to.eql([1, 1]);
  });

  it('does not look at the web storage that newer Nodes warn of', async () => {
    const { run } = await createStage();
    const warns = `Object.defineProperty(globalThis, 'localStorage', { configurable: true, get() { console.error('looked') } })`;
    const { code, stderr } = await run('groups', {
      nodeArgs: ['--import', `data:text/javascript,${warns}`],
    });
    expect([code, stderr]).to.eql([0, '']);
  });

  it('draws a QR code, and does not log in twice', async () => {
    const { world, terminal, run } = await createStage({ loggedIn: false, env: PAIR });
    const program = await terminal('login --qr');
    await program.says(/Link Desktop Device[^]*[▀▄█]{8}/);
    world.logins.scanQr();
    expect((await program.ended).code).to.equal(0);
    expect((await run('login')).stdout).to.include('Already logged in');
    expect(world.logins.active).to.have.length(1);
  });

  for (const [name, key] of Object.entries({ 'Ctrl+C': '\x03', 'Ctrl+D': '\x04' })) {
    it(`fails, and saves nothing, on ${name} at a question`, async () => {
      const { home, terminal } = await createStage({ loggedIn: false, env: PAIR });
      const program = await terminal('login');
      await program.says(/Phone number/);
      program.press(key);
      expect((await program.ended).code).to.equal(1);
      expect(existsSync(sessionIn(home))).to.equal(false);
    });
  }

  it('says so when the input runs out, and replaces a revoked login when it does not', async () => {
    const { world, run } = await createStage();
    world.logins.revoke();
    const short = await run('login', { input: '+15555550100\n' });
    expect(short.code).to.equal(2);
    expect(short.stderr).to.include('Run this in a terminal');
    expect((await run('login', { input: '+15555550100\n24680\n' })).code).to.equal(0);
    expect(world.logins.active).to.have.length(1);
  });

  it('starts no new login over a flood wait', async () => {
    const { world, home, run } = await createStage();
    const before = readFileSync(sessionIn(home), 'utf8');
    world.faults.flood(60_000, { method: 'getUsers' });
    const { code, output } = await run('login');
    expect(code).to.equal(1);
    expect(output).to.include('60 s').and.not.include('Phone');
    expect(readFileSync(sessionIn(home), 'utf8')).to.equal(before);
  });

  it('logs out at Telegram and deletes the file, a damaged one too', async () => {
    const { world, home, run } = await createStage();
    expect((await run('logout')).code).to.equal(0);
    expect(world.logins.active).to.eql([]);
    expect(existsSync(sessionIn(home))).to.equal(false);
    writeFileSync(sessionIn(home), '1half');
    expect((await run('logout')).stdout).to.include('damaged');
    expect(existsSync(sessionIn(home))).to.equal(false);
  });
});

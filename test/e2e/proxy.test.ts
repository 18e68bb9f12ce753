import { appendFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { ROUTE_VARIABLE } from '../../src/trial/sandbox/lead.js';
import { useStages } from './support/program.js';
import { serveSocks } from './support/socks.js';

describe('TELEGRAM_PROXY', () => {
  const createStage = useStages();
  let socks;
  afterEach(() => socks?.close());

  it('never connects directly when the proxy is mistyped, and warns of other typos', async () => {
    const { world, home, run, start } = await createStage();
    const env = { QUEUEBOT_GROUPS: world.group('Lab').id };
    appendFileSync(join(home, '.env'), 'LOG_LEVL=debug\n');
    const proxy = 'socks5://ann:hunter2@127.0.0.1:1';
    const mistyped = await run('start', { env: { ...env, TELEGRAM_PROXI: proxy } });
    expect([mistyped.code, world.journal.calls]).to.eql([2, []]);
    expect(mistyped.output).to.include('Did you mean TELEGRAM_PROXY').and.not.include('hunter2');

    const bot = start('start', { env });
    await bot.says(/warn.*Did you mean LOG_LEVEL[^]*serving Lab/);
    await bot.stop();
    appendFileSync(join(home, '.env'), `TELEGRAM_PROXY ${proxy}\n`);
    const { code, output } = await run('groups');
    expect(output).to.include('Line 4 of .env').and.not.include('hunter2');
    expect(code).to.equal(2);
  });

  it('leads a login and its move through SOCKS5, and never goes round a proxy that refuses', async () => {
    const { world, server, run, start } = await createStage({ account: { dc: 2 } });
    const lab = world.group('Lab');
    socks = await serveSocks(server, { username: 'olga', password: 'p@ss word' });
    const address = `127.0.0.1:${socks.port}`;
    const through = (password) => ({ TELEGRAM_PROXY: `socks5://olga:${password}@${address}` });

    const refused = start('start', { env: { ...through('hunter2'), QUEUEBOT_GROUPS: lab.id } });
    await refused.says(/No connection.*Authentication failed/i);
    expect((await refused.stop()).output).not.to.include('hunter2');
    expect(world.journal.calls).to.eql([]);

    world.logins.revoke();
    const input = '+15555550100\n24680\n';
    expect((await run('login', { env: through('p%40ss%20word'), input })).code).to.equal(0);
    // The old login, the first data centre, and the account's own.
    expect(socks.asked).to.have.length(3);
  });

  it('remembers over a restart which port works, and leaves the login file alone', async () => {
    const { server, home, run } = await createStage();
    const login = () => readFileSync(join(home, 'sessions', 'queuebot.session'), 'utf8');
    const before = login();
    socks = await serveSocks(server);
    socks.fate = (_, port) => (port === 5222 ? 'passed' : 'refused');
    const env = { TELEGRAM_PROXY: `socks5://127.0.0.1:${socks.port}` };
    for (let i = 0; i < 2; i++) expect((await run('groups', { env })).code).to.equal(0);
    expect(socks.asked).to.eql([443, 80, 5222, 5222].map((port) => `192.0.2.4 ${port}`));
    expect(login()).to.equal(before);
  });

  it('speaks to an MTProxy', async () => {
    const { world, server, run } = await createStage();
    world.group('Lab');
    // With no data centre to be led to, only the proxy can answer.
    const route = JSON.stringify({ ...server.route, ports: [] });
    const env = { TELEGRAM_PROXY: server.proxyLink, [ROUTE_VARIABLE]: route };
    expect((await run('groups', { env })).stdout).to.include('Lab');
  });
});

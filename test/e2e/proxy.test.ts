import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { Socks5Server } from '@pondwader/socks5-server';
import { expect } from 'chai';
import { ROUTE_VARIABLE } from '../../src/sandbox/lead.js';
import { useStages } from './support/program.js';

describe('TELEGRAM_PROXY', () => {
  const createStage = useStages();
  let listener;
  afterEach(() => listener?.close());

  /** Whatever address is asked for, the proxy connects to the sandbox. */
  async function serveSocks(server, asked) {
    const socks = new Socks5Server()
      .setAuthHandler(({ username, password }) => username === 'olga' && password === 'p@ss word')
      .setConnectionHandler(({ socket, destAddress }, sendStatus) => {
        asked.push(destAddress);
        const onward = connect(server.portFor(destAddress), '127.0.0.1', () => {
          sendStatus('REQUEST_GRANTED');
          socket.pipe(onward).pipe(socket);
        });
        onward.on('error', () => socket.destroy());
        socket.on('close', () => onward.destroy());
      });
    listener = createServer((socket) => socks._handleConnection(socket));
    await once(listener.listen(0, '127.0.0.1'), 'listening');
    return `127.0.0.1:${listener.address().port}`;
  }

  it('leads a login and its move through SOCKS5, and never goes round a proxy that refuses', async () => {
    const { world, server, run, start } = await createStage({ account: { dc: 2 } });
    const lab = world.group('Lab');
    const asked = [];
    const address = await serveSocks(server, asked);
    const through = (password) => ({ TELEGRAM_PROXY: `socks5://olga:${password}@${address}` });

    const refused = start('start', { env: { ...through('hunter2'), QUEUEBOT_GROUPS: lab.id } });
    await refused.says(/No connection.*Authentication failed/i);
    expect((await refused.stop()).output).not.to.include('hunter2');
    expect(world.journal.calls).to.eql([]);

    world.logins.revoke();
    const input = '+15555550100\n24680\n';
    expect((await run('login', { env: through('p%40ss%20word'), input })).code).to.equal(0);
    // The old login, the first data centre, and the account's own.
    expect(asked).to.have.length(3);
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

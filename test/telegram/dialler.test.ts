// Every connection here ends on loopback: at the sandbox, or at a proxy that leads only there.
import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { expect } from 'chai';
import { Api } from 'telegram';
import { createWorld, leadToSandbox, serve, virtualClock } from '../../src/trial/sandbox/index.js';
import { createDialler } from '../../src/telegram/dialler.js';
import { parseProxy } from '../../src/telegram/proxy.js';
import { parseSession } from '../../src/telegram/session.js';
import { SECOND } from '../../src/time.js';
import { serveSocks } from '../e2e/support/socks.js';
import { until } from '../e2e/support/until.js';
import { failure } from '../trial/sandbox/support.js';

const quiet = () => undefined;
const log = { error: quiet, warn: quiet, info: quiet, debug: quiet };

describe('the dialler', () => {
  let world, server, undoLead, clock, socks, dialler, session;
  const dialThrough = (proxy) =>
    (dialler = createDialler({ apiId: 1, version: '0', clock, log, proxy }));
  const dialThroughSocks = () =>
    dialThrough({ kind: 'socks5', host: '127.0.0.1', port: socks.port });

  async function visit(to = session) {
    (await dialler.open(to)).close();
    await until(() => server.connections() === 0);
    return socks.asked.splice(0);
  }

  beforeEach(async () => {
    world = createWorld();
    server = await serve(world, { paddedProxy: true });
    undoLead = leadToSandbox(server);
    socks = await serveSocks(server);
    session = await parseSession(server.session());
    clock = virtualClock();
  });

  afterEach(async () => {
    dialler.close();
    socks.close();
    await server.close();
    undoLead();
    expect(world.journal.violations).to.eql([]);
  });

  it('tries 443, 80 and 5222, then the other addresses, and keeps to what worked', async () => {
    dialThroughSocks();
    expect(await visit()).to.eql(['192.0.2.4 443']);
    socks.fate = (address, port) =>
      address === '198.51.100.4' && port === 80 ? 'passed' : 'refused';
    expect(await visit()).to.eql([
      ...['192.0.2.4', '2001:db8::4'].flatMap((it) => [`${it} 443`, `${it} 80`, `${it} 5222`]),
      '198.51.100.4 443',
      '198.51.100.4 80',
    ]);
    expect(await visit()).to.eql(['198.51.100.4 80']);
  });

  it('gives a silent route 5 s, and a proxy 15 s', async () => {
    dialThrough(undefined);
    world.network.silent();
    const direct = visit();
    await until(() => server.connections() === 1);
    world.network.state = 'up';
    await clock.advance(5 * SECOND);
    await direct;

    dialThroughSocks();
    socks.fate = (_, port) => (port === 443 ? 'swallowed' : 'passed');
    const proxied = visit();
    await until(() => socks.asked.length === 1);
    await clock.advance(15 * SECOND);
    expect(await proxied).to.eql(['192.0.2.4 443', '192.0.2.4 80']);
  });

  it('tries no other route once Telegram has answered, and none once it is closed', async () => {
    dialThroughSocks();
    world.faults.refuseLayer();
    expect((await failure(visit())).errorMessage).to.equal('CONNECTION_LAYER_INVALID');
    socks.fate = () => (dialler.close(), 'refused');
    expect((await failure(visit())).kind).to.equal('offline');
    expect(socks.asked).to.eql(['192.0.2.4 443', '192.0.2.4 443']);
  });

  it('connects over IPv6', async function () {
    dialThrough(undefined);
    const relay = createServer((socket) => {
      const onward = connect(server.port, '127.0.0.1').on('error', quiet);
      socket
        .on('error', quiet)
        .on('close', () => onward.destroy())
        .pipe(onward)
        .pipe(socket);
    });
    await once(relay.listen(0, '::1'), 'listening').catch(() => this.skip());
    try {
      await visit({ ...session, address: '::1', port: relay.address().port });
    } finally {
      relay.close();
    }
    expect(world.journal.calls.map(({ outcome }) => outcome)).to.eql(['ok']);
  });

  it('pads for a dd proxy: a key exchange, requests, and an error code', async () => {
    const proxy = parseProxy(server.proxyLink);
    dialThrough({ ...proxy, padded: false });
    expect((await failure(visit())).kind).to.equal('offline');
    const link = await dialThrough(proxy).open({ ...session, key: undefined });
    for (let i = 0; i < 16; i++) {
      expect((await link.invoke(new Api.help.GetNearestDc())).thisDc).to.equal(4);
    }
    world.faults.keysDenied = true;
    expect((await failure(visit())).code).to.equal('AUTH_KEY_UNKNOWN');
  });
});

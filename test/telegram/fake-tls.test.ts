import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:tls';
import { expect } from 'chai';
import { SAVED_MESSAGES } from '../../src/chat/group.js';
import { createWorld, leadToSandbox, serve, skewedClock } from '../../src/trial/sandbox/index.js';
import { createConnection } from '../../src/telegram/connection.js';
import { createGateway } from '../../src/telegram/create-gateway.js';
import { parseProxy } from '../../src/telegram/proxy.js';
import { parseSession } from '../../src/telegram/session.js';
import { MINUTE, systemClock } from '../../src/time.js';
import { draft, until } from '../trial/sandbox/support.js';

const DOMAIN = 'www.example.test';
const log = { error() {}, warn() {}, info() {}, debug() {} };

describe('a fake-TLS proxy', () => {
  let world, server, undoLead, connection;
  beforeEach(async () => {
    world = createWorld();
    server = await serve(world, { proxyDomain: DOMAIN });
    undoLead = leadToSandbox(server);
  });
  afterEach(async () => {
    connection.close();
    await server.close();
    undoLead();
    expect(world.journal.violations).to.eql([]);
  });

  async function dial(changes = {}, clock = systemClock) {
    const proxy = { ...parseProxy(server.proxyLink), ...changes };
    const dialling = { apiId: 1, version: '0', proxy, clock, log };
    connection = createConnection(dialling, await parseSession(server.session()));
    connection.open();
    await until(() => connection.connected() || connection.trouble());
    return createGateway(connection);
  }

  it('carries requests, pushes and large files, to another data centre too', async () => {
    const gateway = await dial();
    await gateway.me();
    const file = { name: 'a', mimeType: 'application/gzip', content: randomBytes(200_000) };
    const sent = await gateway.send(SAVED_MESSAGES, draft('Near', { file }));
    const heard = new Promise(gateway.listen);
    const far = world.saved.say(world.owner, 'Far', { file: { ...file, dc: 2 } });
    expect(await heard).to.include({ kind: 'step', pushed: true });
    const messages = await gateway.messages(SAVED_MESSAGES, [sent.id, far.id]);
    expect(messages).to.have.length(2);
    for (const message of messages)
      expect(file.content.equals(await gateway.download(message.file))).to.equal(true);
  });

  const refusals = {
    'another secret': () => dial({ secret: '00'.repeat(16) }),
    'another website': () => dial({ domain: 'other.test' }),
    'a wrong clock': () => dial({}, skewedClock(systemClock, 30 * MINUTE)),
  };
  for (const [cause, attempt] of Object.entries(refusals)) {
    it(`says what to check when it refuses ${cause}`, async () => {
      await attempt();
      expect(connection.trouble()).to.include({ kind: 'offline' });
      expect(connection.trouble().code).to.match(/secret.*clock/);
      expect(world.journal.calls).to.eql([]);
    });
  }

  it('is greeted in a way that a real TLS server reads as a visit to the website', async () => {
    const names = [];
    const SNICallback = (name, done) => (names.push(name), done(new Error('no certificate')));
    const website = createServer({ SNICallback }).listen(0, '127.0.0.1');
    await once(website, 'listening');
    await dial({ port: website.address().port }).finally(() => website.close());
    expect(names[0]).to.equal(DOMAIN);
    expect(connection.trouble().code).to.include('refused');
  });
});

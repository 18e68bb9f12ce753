import { spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { connect } from 'node:net';
import { createInterface } from 'node:readline';
import { expect } from 'chai';
import { Api, Logger, sessions, TelegramClient } from 'telegram';
import { IGE } from 'telegram/crypto/IGE.js';
import { FullPacketCodec } from 'telegram/network/connection/TCPFull.js';
import { addressOf } from '../../../src/trial/sandbox/data-centres.js';
import {
  createWorld,
  leadToSandbox,
  serve,
  ShiftableClock,
} from '../../../src/trial/sandbox/index.js';
import { confined } from '../../../src/trial/sandbox/lead.js';
import { decryptIge, encryptIge } from '../../../src/trial/sandbox/tcp/cipher.js';
import { HOUR } from '../../../src/time.js';
import { failure, until } from './support.js';

describe('the TCP door', () => {
  let world, server, undo, clients;

  async function start(options) {
    world = createWorld(options);
    server = await serve(world);
    undo = leadToSandbox(server);
    clients = [];
  }

  async function stockClient(text, options = {}) {
    const session = new sessions.StringSession(text);
    if (!text) session.setDC(4, addressOf(4), 80);
    const baseLogger = new Logger('none');
    const client = new TelegramClient(session, 1, 'hash', {
      baseLogger,
      retryDelay: 0,
      ...options,
    });
    clients.push(client);
    await client.connect();
    return client;
  }

  afterEach(async () => {
    await Promise.all(clients.map((client) => client.destroy()));
    undo();
    await server.close();
    expect(world.journal.violations).to.eql([]);
  });

  it("serves GramJS's own login: a spoilt key, a move, a code and a password", async () => {
    await start({ account: { dc: 2, password: 'sésame' } });
    server.spoilNextKey();
    const client = await stockClient('');
    const passwords = ['wrong', 'sésame'];
    const errors = [];
    await client.start({
      phoneNumber: world.account.phone,
      phoneCode: async () => world.account.code,
      password: async () => passwords.shift(),
      onError: async (error) => errors.push(error.errorMessage) > 1,
    });
    expect(errors).to.eql(['PASSWORD_HASH_INVALID']);
    expect(world.logins.all.filter(({ dc }) => dc === 4).length).to.be.at.least(2);
    expect(world.logins.active.map(({ dc }) => dc)).to.eql([2]);
    expect((await client.getMe()).firstName).to.equal('Olive');
  });

  it("serves GramJS's own helpers through an MTProxy, with a clock far from its own", async () => {
    await start({ account: { dc: 5 }, clock: new ShiftableClock('2031-01-01') });
    const lab = world.group('Lab');
    const proxy = {
      MTProxy: true,
      ip: '127.0.0.1',
      port: server.portFor(addressOf(1)),
      secret: server.proxySecret,
    };
    const client = await stockClient(server.session(), { proxy });
    const [dialog] = await client.getDialogs({});
    const text = 'long '.repeat(800).trim();
    await client.sendMessage(dialog.entity, { message: text });
    expect(lab.sent[0].text).to.equal(text);
    expect((await client.getMessages(dialog.entity, { limit: 1 }))[0].message).to.equal(text);
  });

  it('ends a login that two connections use at once, but not one that moves on', async () => {
    await start();
    const session = server.session();
    const ask = (client) => client.invoke(new Api.updates.GetState());
    await (await stockClient(session)).destroy();
    await ask(await stockClient(session));
    server.silence();
    const third = await stockClient(session);
    await ask(third);
    expect((await failure(stockClient(session))).errorMessage).to.equal('AUTH_KEY_DUPLICATED');
    expect((await failure(ask(third))).errorMessage).to.equal('AUTH_KEY_DUPLICATED');
  });

  it('answers an unknown key with -404, and hangs up on a broken frame', async () => {
    await start();
    const socket = connect(server.port, '127.0.0.1');
    const frame = new FullPacketCodec(undefined).encodePacket(Buffer.alloc(64, 1));
    socket.write(frame.subarray(0, 5));
    socket.write(frame.subarray(5));
    const [answer] = await once(socket, 'data');
    expect(answer.readInt32LE(8)).to.equal(-404);
    socket.write(Buffer.from(frame).fill(0, 20, 24));
    await once(socket, 'close');
    expect(world.journal.violations.splice(0).join()).to.include('wrong checksum');
  });

  it('leads a preloaded child here, and moves its time', async () => {
    await start({ clock: new ShiftableClock('2031-01-01') });
    const script = `
      const { connect } = await import('node:net');
      const socket = connect(80, '${addressOf(2)}', () => {
        const began = performance.now();
        const report = (what) => console.log(JSON.stringify(
          [what, new Date().toISOString().slice(0, 13), Math.floor((performance.now() - began) / ${HOUR})]));
        setTimeout(() => { report('third'); socket.destroy(); }, ${3 * HOUR});
        setTimeout(report, ${2 * HOUR}, 'second');
        setTimeout(report, ${HOUR}, 'first');
        clearTimeout(setTimeout(report, ${HOUR}, 'cancelled'));
        report(socket.remotePort);
      });`;
    const child = spawn(
      process.execPath,
      [...server.nodeArgs, '--input-type=module', '-e', script],
      {
        env: { ...process.env, ...server.env },
        stdio: ['ignore', 'pipe', 'inherit'],
      },
    );
    const lines = [];
    createInterface(child.stdout).on('line', (line) => lines.push(JSON.parse(line)));
    const closed = once(child, 'close');
    try {
      await until(() => lines.length === 1);
      await server.advance(2 * HOUR);
      await until(() => lines.length === 3);
      await server.advance(HOUR);
      await until(() => child.exitCode === 0);
    } finally {
      child.kill();
      await closed;
    }
    expect(lines).to.eql([
      [server.portFor(addressOf(2)), '2031-01-01T00', 0],
      ['first', '2031-01-01T02', 2],
      ['second', '2031-01-01T02', 2],
      ['third', '2031-01-01T03', 3],
    ]);
  });
});

describe("the TCP door's parts", () => {
  it('encrypts as GramJS does', () => {
    const [key, iv, plain] = [32, 32, 160].map((size) => randomBytes(size));
    const encrypted = new IGE(key, iv).encryptIge(plain);
    expect(encryptIge(plain, { key, iv })).to.eql(encrypted);
    expect(decryptIge(encrypted, { key, iv })).to.eql(plain);
  });

  it('confines every form of connect to loopback', () => {
    let route = { ports: [11, 12, 13, 14, 15] };
    const guarded = confined(
      (...args) => args,
      () => route,
    );
    const socket = { destroy: (error) => error.code };
    const done = () => {};
    const led = (port) => ({ host: '127.0.0.1', port, family: 4 });
    expect(guarded.call(socket, 80, addressOf(1), done)).to.eql([led(11), done]);
    expect(guarded.call(socket, 5222, '2001:db8::2')).to.eql([led(12)]);
    expect(guarded.call(socket, { host: addressOf(5), port: 443 })).to.eql([led(15)]);
    expect(guarded.call(socket, [{ host: 'proxy.example', port: 1 }, done])).to.eql([
      led(14),
      done,
    ]);
    for (const args of [
      [1080, '127.0.0.1'],
      [1080, done],
      ['a.sock'],
      [{ path: 'a.sock' }],
      [{ host: '::1' }],
    ]) {
      expect(guarded.call(socket, ...args)).to.eql(args);
    }
    route = undefined;
    expect(guarded.call(socket, 80, addressOf(1))).to.equal('ECONNREFUSED');
  });
});

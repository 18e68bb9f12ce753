import { mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect } from 'chai';
import { TelegramError } from '../../../src/chat/failure.js';
import { reachRunning } from '../../../src/cli/control/client.js';
import { serveControl } from '../../../src/cli/control/server.js';
import { OwnerError } from '../../../src/errors.js';

const failureOf = (promise) =>
  promise.then(
    () => expect.fail('it worked'),
    (error) => error,
  );

describe('the control channel', () => {
  let file, stop, push;
  beforeEach(async () => {
    file = join(mkdtempSync(join(tmpdir(), 'queuebot-')), 'control.json');
    const gateway = {
      connected: () => true,
      listen: (listener) => ((push = listener), () => undefined),
      groups: async (cursor = 'first page') => ({ cursor }),
      download: async () => Buffer.from([0, 255]),
      me: () => Promise.reject(new TelegramError('flood', 'FLOOD_WAIT', 7000)),
    };
    const actions = {
      release: () => Promise.reject(new OwnerError('No such group.', 2)),
      resume: () => new Promise(() => undefined),
    };
    stop = await serveControl({ actions, gateway }, file);
  });
  afterEach(() => {
    stop();
    rmSync(join(file, '..'), { recursive: true });
  });

  it('carries results, bytes, omitted arguments, errors and hints', async () => {
    const { gateway, actions } = await reachRunning(file);
    const hints = [];
    gateway.listen((hint) => hints.push(hint));
    push({ kind: 'command', message: { text: '/q me' } });
    push({ kind: 'pins', chatId: '-1' });
    expect(await gateway.groups(undefined)).to.eql({ cursor: 'first page' });
    expect([...(await gateway.download())]).to.eql([0, 255]);
    expect(await failureOf(gateway.me()))
      .to.be.instanceOf(TelegramError)
      .include({ wait: 7000 });
    expect(await failureOf(actions.release('x'))).to.include({ exitCode: 2 });
    expect(hints).to.eql([{ kind: 'pins', chatId: '-1' }]);
  });

  it('fails a call when the running process stops', async () => {
    const { actions } = await reachRunning(file);
    const call = failureOf(actions.resume());
    stop();
    expect((await call).message).to.include('stopped');
  });

  it('answers only the token in its private file', async () => {
    expect(statSync(file).mode & 0o777).to.equal(0o600);
    const address = JSON.parse(readFileSync(file, 'utf8'));
    for (const token of ['short', '0'.repeat(address.token.length)]) {
      writeFileSync(file, JSON.stringify({ ...address, token }));
      expect(await reachRunning(file)).to.equal(undefined);
    }
  });

  it('finds nobody behind a file that a crash left, whole or not', async () => {
    const left = readFileSync(file, 'utf8');
    stop();
    for (const content of [left, left.slice(0, 9)]) {
      writeFileSync(file, content);
      expect(await reachRunning(file)).to.equal(undefined);
    }
  });
});

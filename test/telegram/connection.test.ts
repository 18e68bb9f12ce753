// The real GramJS over TCP. Only the deadlines and pauses run on a virtual clock.
import { expect } from 'chai';
import { createWorld, leadToSandbox, serve, virtualClock } from '../../src/trial/sandbox/index.js';
import { createConnection } from '../../src/telegram/connection.js';
import { createGateway } from '../../src/telegram/create-gateway.js';
import { parseSession } from '../../src/telegram/session.js';
import { MINUTE, SECOND, systemClock } from '../../src/time.js';
import { until } from '../e2e/support/until.js';

const DRAFT = { text: 'Lab', entities: [], randomId: '7' };
const outcomeOf = (promise) =>
  promise.then(
    () => 'worked',
    (error) => error.kind,
  );

describe('the connection', () => {
  let world, server, undoLead, clock, connection, gateway, lab, hints, logged, moves;
  const callsOf = (method) => world.journal.calls.filter((call) => call.method.endsWith(method));
  const warnings = () => logged.filter(({ level }) => level === 'warn').map(({ text }) => text);
  /** Lets the pauses between attempts pass, a little at a time. */
  const passTimeUntil = (condition) =>
    until(async () => {
      if (server.connections() === 0) await clock.advance(SECOND / 4);
      return condition();
    });
  const connected = () => passTimeUntil(() => gateway.connected());

  async function prepare(session) {
    const log = Object.fromEntries(
      ['error', 'warn', 'info', 'debug'].map((level) => [
        level,
        (text) => logged.push({ level, text }),
      ]),
    );
    const dialling = { apiId: 1, version: '0', clock, log };
    connection = createConnection(dialling, await parseSession(session), (to) =>
      moves.push(to.dcId),
    );
    gateway = createGateway(connection);
    gateway.listen((hint) => hint.kind === 'step' || hints.push(hint.kind));
  }

  beforeEach(async () => {
    world = createWorld({ clock: systemClock, reactionNotifications: 'everyone' });
    lab = world.group('Lab');
    server = await serve(world);
    undoLead = leadToSandbox(server);
    [clock, hints, logged, moves] = [virtualClock(), [], [], []];
    await prepare(server.session());
  });

  afterEach(async () => {
    connection.close();
    await until(() => server.connections() === 0);
    await server.close();
    undoLead();
    expect(clock.untilNext(), 'a timer is left').to.equal(undefined);
    expect(world.journal.violations).to.eql([]);
  });

  it('waits while offline, warns once, and connects when the network is back', async () => {
    world.network.offline();
    connection.open();
    await passTimeUntil(() => clock.monotonic() > 30 * SECOND);
    expect(await outcomeOf(gateway.send(lab, DRAFT))).to.equal('offline');
    world.network.restore();
    await connected();
    expect(warnings()).to.have.length(1);
    expect(hints).to.eql(['connected']);
    expect(lab.sent).to.eql([]);
  });

  it('does not take a flood wait at the start for a lost login', async () => {
    world.faults.flood(10 * MINUTE, { method: 'getState' });
    connection.open();
    await connected();
    server.cut();
    await passTimeUntil(() => hints.length === 2);
    expect(hints).to.eql(['connected', 'connected']);
  });

  it('ends the login once Telegram keeps denying its key', async () => {
    const bytes = Buffer.from(server.session().slice(1), 'base64');
    await prepare(`1${bytes.fill(7, bytes.length - 9).toString('base64')}`);
    connection.open();
    await passTimeUntil(() => hints.length > 0);
    expect(hints).to.eql(['logged-out']);
  });

  it('outlasts a passing denial of its key', async () => {
    world.faults.keysDenied = true;
    connection.open();
    await passTimeUntil(() => clock.monotonic() > 20 * SECOND || hints.length > 0);
    world.faults.clear();
    await passTimeUntil(() => hints.length > 0);
    expect(hints).to.eql(['connected']);
  });

  it('says what to do when Telegram asks to start the login over', async () => {
    world.faults.refuse('AUTH_RESTART_3', { times: 2 });
    connection.open();
    await connected();
    expect(warnings()).to.have.length(1);
    expect(warnings()[0]).to.include('queuebot login');
  });

  describe('once open', () => {
    beforeEach(() => {
      connection.open();
      return connected();
    });

    const losses = {
      'a cut': () => server.cut(),
      'the deadline': () => clock.advance(15 * SECOND),
    };
    for (const [loss, happen] of Object.entries(losses)) {
      it(`never sends again a request that it gave up on at ${loss}`, async () => {
        world.faults.ignore({ method: 'sendMessage' });
        const sending = outcomeOf(gateway.send(lab, DRAFT));
        await until(() => callsOf('sendMessage').length === 1);
        await happen();
        expect(await sending).to.equal('unsure');
        await connected();
        await gateway.me();
        expect(callsOf('sendMessage')).to.have.length(1);
        expect(world.logins.active).to.have.length(1);
      });
    }

    it('notices a silent connection by itself, and gets pushes on the next one', async () => {
      server.silence();
      await clock.advance(25 * SECOND);
      expect(gateway.connected()).to.equal(false);
      await connected();
      lab.say(world.owner, '/q on');
      await until(() => hints.includes('command'));
    });

    it('loses no answer and no push that shares a container with a refusal', async () => {
      world.faults.refuse('CHAT_RESTRICTED', { method: 'sendMessage' });
      world.faults.after(() => lab.say(world.owner, `/q on ${'long '.repeat(300)}`), {
        method: 'sendMessage',
      });
      let outcomes;
      const requests = [gateway.send(lab, DRAFT), gateway.send(lab, DRAFT), gateway.me()];
      world.faults.before(() => lab.say(world.owner, '/q off'), { method: 'getUsers' });
      void Promise.all(requests.map(outcomeOf)).then((all) => (outcomes = all));
      await until(() => outcomes);
      expect(outcomes).to.eql(['muted', 'worked', 'worked']);
      expect(hints.filter((kind) => kind === 'command')).to.have.length(2);
    });

    const unreadable = {
      'an answer': async () => expect(await outcomeOf(gateway.me())).to.equal('unsure'),
      'a push': () => lab.say(world.owner, 'Hello'),
      'a gzipped push': () => lab.say(world.owner, 'long '.repeat(300)),
      'a push in a container': () => lab.say(world.owner, 'Hello').edit('Hello all'),
    };
    for (const [what, happen] of Object.entries(unreadable)) {
      it(`greets Telegram anew after ${what} that it cannot read`, async () => {
        server.forgetLayer();
        await happen();
        await until(() => !gateway.connected());
        await connected();
        expect(await outcomeOf(gateway.me())).to.equal('worked');
        expect(callsOf('getConfig')).to.have.length(2);
        expect(hints).to.eql(['connected', 'connected']);
      });
    }

    it('follows the account to another data centre and back, with its pushes', async () => {
      for (const dc of [2, 4]) {
        world.account.dc = dc;
        const draft = { ...DRAFT, randomId: String(dc) };
        expect(await outcomeOf(gateway.send(lab, draft))).to.equal('offline');
        await connected();
        expect(await outcomeOf(gateway.send(lab, draft))).to.equal('worked');
        hints.length = 0;
        lab.say(world.owner, '/q on');
        await until(() => hints.includes('command'));
      }
      expect([moves, lab.sent.length]).to.eql([[2, 4], 2]);
      expect(world.logins.active.map(({ dc }) => dc)).to.eql([4]);
    });

    it('tries a move again that failed on the way', async () => {
      world.account.dc = 2;
      world.faults.refuse('AUTH_BYTES_INVALID', { method: 'importAuthorization' });
      world.faults.refuse('AUTH_KEY_UNREGISTERED', { method: 'importAuthorization' });
      await outcomeOf(gateway.me());
      await connected();
      expect([moves, await outcomeOf(gateway.me())]).to.eql([[2], 'worked']);
    });

    it('asks for a new login if the old data centre will not hand it over', async () => {
      world.account.dc = 2;
      world.faults.refuse('USER_MIGRATE_2', { method: 'exportAuthorization' });
      await outcomeOf(gateway.me());
      await passTimeUntil(() => hints.includes('logged-out'));
      expect(moves).to.eql([]);
    });

    it('passes on word that updates were missed', async () => {
      const heard = new Promise(connection.listen);
      world.pushTooLong();
      expect((await heard).update.className).to.equal('UpdatesTooLong');
    });

    it('explains a refused layer once, and asks again only once a minute', async () => {
      world.faults.refuseLayer();
      expect(await outcomeOf(gateway.me())).to.equal('offline');
      await passTimeUntil(() => callsOf('getConfig').length === 2 && warnings().length === 2);
      world.faults.clear();
      await connected();
      expect(clock.monotonic()).to.be.at.least(MINUTE);
      expect(warnings().filter((text) => /layer 198.*Update queuebot/.test(text))).to.have.length(
        1,
      );
    });

    it('greets Telegram anew when it has forgotten the connection', async () => {
      world.faults.refuse('CONNECTION_NOT_INITED', { method: 'sendMessage' });
      expect(await outcomeOf(gateway.send(lab, DRAFT))).to.equal('offline');
      await connected();
      expect(await outcomeOf(gateway.send(lab, DRAFT))).to.equal('worked');
    });

    it('neither repeats nor sleeps on a 500, a duplicate or a short flood wait', async () => {
      world.faults.failAfter({ method: 'sendMessage' });
      expect(await outcomeOf(gateway.send(lab, DRAFT))).to.equal('unsure');
      world.switches.repeatIsError = true;
      expect(await outcomeOf(gateway.send(lab, DRAFT))).to.equal('duplicate');
      world.faults.flood(SECOND, { method: 'sendMessage' });
      expect(await outcomeOf(gateway.send(lab, DRAFT))).to.equal('flood');
      expect(callsOf('sendMessage')).to.have.length(3);
      expect(hints).to.eql(['connected']);
    });

    for (const code of ['SESSION_REVOKED', 'AUTH_KEY_DUPLICATED']) {
      it(`stops for good on ${code}, and tells a late listener too`, async () => {
        world.logins.revoke(code);
        expect(await outcomeOf(gateway.me())).to.equal('logged-out');
        expect(await outcomeOf(gateway.me())).to.equal('logged-out');
        expect(await new Promise(gateway.listen)).to.eql({ kind: 'logged-out', code });
        expect(hints).to.eql(['connected', 'logged-out']);
      });
    }

    it('fetches files from another data centre with one key, after a spoiled one', async () => {
      const content = 'ї'.repeat(300_000);
      const { id } = lab.say(world.owner, '#queue', { file: { name: 'a.txt', content, dc: 2 } });
      const [{ file }] = await gateway.messages(lab, [id]);
      server.spoilNextKey();
      expect(Buffer.from(await gateway.download(file)).toString()).to.equal(content);
      expect(callsOf('importAuthorization')).to.have.length(1);
      await until(() => server.connections() === 1);
    });
  });
});

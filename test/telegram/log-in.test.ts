import { expect } from 'chai';
import { createWorld, leadToSandbox, serve } from '../../src/trial/sandbox/index.js';
import { parsePhone } from '../../src/telegram/login/by-code.js';
import { logIn } from '../../src/telegram/login/log-in.js';
import { parseSession } from '../../src/telegram/session.js';
import { HOUR, systemClock } from '../../src/time.js';

const PHONE = '+1 555 555 0100';

describe('parsePhone', () => {
  it('reads a number as people type it', () => {
    const typed = ['+44 7700 900123', '0044-7700-900123', '+44 (0) 7700.900.123', '447700900123'];
    for (const text of [...typed, '\u202A＋４４ 7700\u00A0900123\u202C', 'tel:+447700900123']) {
      expect(parsePhone(text), text).to.equal('447700900123');
    }
  });

  it('does not guess at a local number or at a bot token', () => {
    for (const text of ['07700 900123', '', '123', '123456789:AAE']) {
      expect(parsePhone(text), text).to.equal(undefined);
    }
  });
});

describe('logIn', () => {
  let world, server, undoLead, told;
  beforeEach(async () => {
    world = createWorld({ clock: systemClock });
    server = await serve(world);
    undoLead = leadToSandbox(server);
    told = '';
  });
  afterEach(async () => {
    await server.close();
    undoLead();
    expect(world.journal.violations).to.eql([]);
  });

  /** An answer can be a function, for what happens while the owner types. */
  function attempt(answers, qr = false) {
    const ask = async (question) => {
      const answer = answers.shift() ?? expect.fail(`Asked once more: ${question}`);
      return typeof answer === 'function' ? answer() : answer;
    };
    const quiet = () => undefined;
    const log = { error: quiet, warn: quiet, info: quiet, debug: quiet };
    return logIn(
      { apiId: 1, version: '0', clock: systemClock, log },
      { apiHash: 'a'.repeat(32), qr },
      {
        ask,
        askHidden: ask,
        tell: (news) => (told += news),
        showQr: (url) => world.logins.scanQr(url),
      },
    );
  }
  const refusalOf = (answers) =>
    attempt(answers).then(
      () => expect.fail('logged in'),
      (error) => error,
    );

  it('follows a QR code to another data centre, and asks for the password', async () => {
    Object.assign(world.account, { dc: 2, password: 'пароль 1' });
    const { session, owner } = await attempt(['пароль 1'], true);
    expect(owner.id).to.equal(world.owner.id);
    expect((await parseSession(session)).dcId).to.equal(2);
    expect(world.logins.active).to.have.length(1);
  });

  const turns = {
    'at once': () => [' QR '],
    'when no code comes': () => [PHONE, '', 'qr'],
    'rather than give an e-mail address': () => ((world.account.email = 'set-up'), [PHONE, '"qr"']),
    'when Telegram will send no code': () => {
      world.faults.refuse('SEND_CODE_UNAVAILABLE', { method: 'sendCode' });
      return [PHONE, 'qr'];
    },
  };
  for (const [when, answers] of Object.entries(turns)) {
    it(`turns to a QR code ${when}`, async () => {
      Object.assign(world.account, { dc: 2, password: 'secret' });
      const { session } = await attempt([...answers(), 'secret']);
      expect((await parseSession(session)).dcId).to.equal(2);
      expect(world.logins.active).to.have.length(1);
      expect(told).to.include('type qr');
    });
  }

  it('sets up a login e-mail where Telegram demands one', async () => {
    world.account.email = 'set-up';
    await attempt([PHONE, 'no address', 'olga@example.test', '1', '135 790', '24680']);
    expect(told).to.include('e-mail address').and.include('type qr').and.include('wrong');
    expect(world.logins.active).to.have.length(1);
  });

  it('takes a code by e-mail, though the connection dropped while it was awaited', async () => {
    world.account.email = 'code';
    const late = async () => {
      server.cut();
      await new Promise((resolve) => setTimeout(resolve, 20));
      return '135790';
    };
    await attempt([PHONE, late]);
    expect(told).to.include('by e-mail');
    expect(world.logins.active).to.have.length(1);
  });

  it('never signs up an unknown number', async () => {
    const { message } = await refusalOf(['+1 555 555 0199', '24680']);
    expect(message).to.include('never creates').and.not.include('0199');
  });

  it('explains a code that was pasted into a chat', async () => {
    const pasted = () => world.saved.say(world.owner, '24680').text;
    expect((await refusalOf([PHONE, pasted])).message).to.include('pasted into');
  });

  it('names the settings for a wrong API pair, and the wait for a flood', async () => {
    world.faults.refuse('API_ID_INVALID', { method: 'sendCode' });
    const wrongPair = await refusalOf([PHONE]);
    expect(wrongPair.message).to.include('TELEGRAM_API_HASH');
    expect(wrongPair.exitCode).to.equal(2);
    world.faults.flood(5 * HOUR, { method: 'sendCode' });
    expect((await refusalOf([PHONE])).message).to.include('5 hours');
  });

  it('starts over once by itself when Telegram asks, and otherwise says how to', async () => {
    world.faults.refuse('AUTH_RESTART_5', { method: 'sendCode' });
    world.faults.refuse('AUTH_RESTART_2', { method: 'signIn' });
    expect((await refusalOf([PHONE, '24680'])).message).to.include('start the login over');
  });

  it('says to update when Telegram refuses its layer', async () => {
    world.faults.refuseLayer();
    expect((await refusalOf([PHONE])).message).to.match(/layer 198.*Update queuebot/);
  });

  it('names the network when there is none', async () => {
    world.network.offline();
    expect((await refusalOf([PHONE])).message).to.include('Check the network');
  });
});

import { expect } from 'chai';
import { Api } from 'telegram';
import { createWorld, openDoor, virtualClock } from '../../../src/trial/sandbox/index.js';
import { MINUTE } from '../../../src/time.js';
import { failure } from './support.js';

const api = { apiId: 1, apiHash: 'hash' };

function visitor(account = {}) {
  const world = createWorld({ clock: virtualClock(), account });
  const at = (dc) => openDoor(world, { login: world.logins.add('anonymous', dc) });
  const door = at(4);
  const refusal = async (request) => (await failure(door.invoke(request))).errorMessage;
  const sendCode = async (phoneNumber = world.account.phone) => {
    const { type, phoneCodeHash } = await door.invoke(
      new Api.auth.SendCode({ ...api, phoneNumber }),
    );
    return { type: type.className, step: { phoneNumber, phoneCodeHash } };
  };
  return { world, at, door, refusal, sendCode };
}

describe('logging in to the sandbox', () => {
  it('refuses a wrong code, and one that was written in a chat', async () => {
    const { world, door, refusal, sendCode } = visitor();
    const { step } = await sendCode();
    expect(await refusal(new Api.updates.GetState())).to.equal('AUTH_KEY_UNREGISTERED');
    expect(await refusal(new Api.auth.SignIn({ ...step, phoneCode: '1' }))).to.equal(
      'PHONE_CODE_INVALID',
    );
    const { type } = await door.invoke(new Api.auth.ResendCode(step));
    expect(type.className).to.equal('auth.SentCodeTypeSms');
    world.saved.say(world.owner, 'My code is 24680');
    expect(await refusal(new Api.auth.SignIn({ ...step, phoneCode: '24680' }))).to.equal(
      'PHONE_CODE_EXPIRED',
    );
  });

  it('asks an unknown number to sign up', async () => {
    const { world, door, sendCode } = visitor();
    const { step } = await sendCode('+1 555 555 0199');
    const answer = await door.invoke(new Api.auth.SignIn({ ...step, phoneCode: '24680' }));
    expect([answer.className, world.logins.active]).to.eql([
      'auth.AuthorizationSignUpRequired',
      [],
    ]);
  });

  it('has an e-mail set up, and sends later codes there', async () => {
    const { door, refusal, sendCode } = visitor({ email: 'set-up' });
    const first = await sendCode();
    expect(first.type).to.equal('auth.SentCodeTypeSetUpEmailRequired');
    const purpose = new Api.EmailVerifyPurposeLoginSetup(first.step);
    const verify = (code) =>
      new Api.account.VerifyEmail({
        purpose,
        verification: new Api.EmailVerificationCode({ code }),
      });
    await door.invoke(new Api.account.SendVerifyEmailCode({ purpose, email: 'olive@example.org' }));
    expect(await refusal(verify('1'))).to.equal('CODE_INVALID');
    expect((await door.invoke(verify('135790'))).sentCode.type.className).to.equal(
      'auth.SentCodeTypeApp',
    );

    const { type, step } = await sendCode();
    expect(type).to.equal('auth.SentCodeTypeEmailCode');
    const emailVerification = new Api.EmailVerificationCode({ code: '135790' });
    expect(
      (await door.invoke(new Api.auth.SignIn({ ...step, emailVerification }))).user.self,
    ).to.equal(true);
    await door.invoke(new Api.auth.LogOut());
    expect(await refusal(new Api.updates.GetState())).to.equal('AUTH_KEY_UNREGISTERED');
  });

  it('carries a scanned QR code to the home data centre', async () => {
    const { world, at, door, refusal } = visitor({ dc: 2 });
    const pushes = [];
    door.listen(({ update }) => pushes.push(update.className));
    const ask = () => door.invoke(new Api.auth.ExportLoginToken({ ...api, exceptIds: [] }));
    const link = async () => `tg://login?token=${(await ask()).token.toString('base64url')}`;
    const stale = await link();
    await world.clock.advance(MINUTE);
    expect([world.logins.scanQr(stale), world.logins.scanQr(await link())]).to.eql([false, true]);
    const { dcId, token } = await ask();
    expect([pushes, dcId]).to.eql([['UpdateLoginToken'], 2]);
    expect(await refusal(new Api.auth.ImportLoginToken({ token }))).to.equal('AUTH_TOKEN_INVALID');
    await at(2).invoke(new Api.auth.ImportLoginToken({ token }));
    expect(world.logins.active.map(({ dc }) => dc)).to.eql([2]);
  });
});
